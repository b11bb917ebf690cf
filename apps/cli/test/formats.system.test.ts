import { execFile, execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../../../scripts/workspaces.js";
import { launchChromium, pixelsOf, worstDifference } from "./pictures.ts";
import { BIN, project } from "./project.ts";

const DPI = 288;
/** Of 255, in any channel of any pixel after a blur. A test below shows that one missing tick label is well over it. */
const TOLERANCE = 90;

const names = readdirSync(join(ROOT, "fixtures")).flatMap((name) => /^(.*)\.plot\./.exec(name)?.[1] ?? []);
const folder = mkdtempSync(join(tmpdir(), "plotwright-"));
const output = (name, format) => join(folder, `${name}.${format}`);
const start = async (program, args) =>
  (await promisify(execFile)(program, args, { encoding: "buffer", maxBuffer: 1 << 28 })).stdout;
let browser = null;
let page = null;

beforeAll(async () => {
  const flags = ["--root", ROOT, "-o", folder, "-f", "svg,pdf,eps,png", "--dpi", String(DPI)];
  await start(process.execPath, [BIN, "build", join(ROOT, "fixtures"), ...flags]);
  browser = await launchChromium();
  page = await browser.newPage({ deviceScaleFactor: DPI / 96 });
}, 600_000);

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function inChromium(svg) {
  await page.setContent(`<body style="margin: 0">${svg}</body>`);
  return pixelsOf(await page.locator("svg").first().screenshot());
}

const byPoppler = (path) => start("pdftocairo", ["-png", "-singlefile", "-r", String(DPI), path, "-"]);

/** Ghostscript's own smoothing leaves seams, so it draws at four times the size without, and scales down. */
const byGhostscript = (path) =>
  start("gs", [
    "-q",
    "-dSAFER",
    "-dBATCH",
    "-dNOPAUSE",
    "-dEPSCrop",
    "-sDEVICE=png16m",
    `-r${4 * DPI}`,
    "-dDownScaleFactor=4",
    "-sOutputFile=-",
    path,
  ]);

test.each(names)("%s: PDF by poppler, EPS by Ghostscript and PNG agree with SVG by Chromium", async (name) => {
  const [svg, pdf, eps] = await Promise.all([
    inChromium(readFileSync(output(name, "svg"), "utf8")),
    byPoppler(output(name, "pdf")),
    byGhostscript(output(name, "eps")),
    start("xmllint", ["--noout", "--huge", output(name, "svg")]),
    start("qpdf", ["--check", output(name, "pdf")]),
  ]);
  for (const [format, image] of Object.entries({ pdf, eps, png: output(name, "png") })) {
    const pixels = await pixelsOf(image);
    expect(Math.abs(pixels.width - svg.width) + Math.abs(pixels.height - svg.height), format).toBeLessThanOrEqual(6);
    expect.soft(worstDifference(svg, pixels), format).toBeLessThan(TOLERANCE);
  }
});

test("the comparison notices one missing tick label", async () => {
  const svg = readFileSync(output("damped", "svg"), "utf8").replace('aria-label="2"', 'display="none"');
  expect(worstDifference(await inChromium(svg), await pixelsOf(output("damped", "png")))).toBeGreaterThan(
    1.5 * TOLERANCE,
  );
});

test.each([
  ["a heatmap of one dark value", { layers: [{ type: "heatmap", z: Array(40).fill(Array(40).fill(1)) }] }],
  ["filled contours", { layers: [{ type: "contour", z: "sin(x) * cos(y)", filled: true }] }],
  ["a surface", { view: { elevation: 90 }, layers: [{ type: "surface", z: "sin(x/3) * cos(y/3)", samples: 30 }] }],
])("%s has no pale seams in any format", async (_, spec) => {
  const colorScale = { scheme: ["#101040", "#104010"], visible: false };
  const { at, run } = project({ "a.plot.json": JSON.stringify({ ...spec, colorScale }) });
  expect(run(`build a.plot.json -f svg,pdf,eps,png --dpi ${DPI}`).status).toBe(0);
  await page.setContent(`<body style="margin: 0">${readFileSync(at("a.svg"), "utf8")}</body>`);
  const images = [
    await page.locator("svg").screenshot(),
    await byPoppler(at("a.pdf")),
    await byGhostscript(at("a.eps")),
    at("a.png"),
  ];
  for (const image of images) {
    const { data, width, height } = await pixelsOf(image, false);
    let palest = 0;
    for (let row = Math.round(0.35 * height); row < 0.55 * height; row++) {
      for (let column = Math.round(0.45 * width); column < 0.6 * width; column++)
        palest = Math.max(palest, data[3 * (row * width + column)]);
    }
    expect(palest).toBeLessThan(40);
  }
});

test("the bytes don't change with the fonts that are installed", () => {
  const { at, run } = project({ "a.plot.yaml": "title: Δλ 温度\nlayers: [{type: function, y: x}]" });
  writeFileSync(at("fonts.conf"), "<fontconfig/>");
  for (const format of ["svg", "pdf", "eps", "png"]) {
    const [usual, bare] = [{}, { FONTCONFIG_FILE: at("fonts.conf") }].map(
      (env) => run(`build a.plot.yaml -f ${format} -o -`, { env }).bytes,
    );
    expect(usual.length).toBeGreaterThan(1000);
    expect(bare.equals(usual), format).toBe(true);
  }
});

test("labels stay text through PDF and PostScript", () => {
  const labels = ["</text><script>", "this & that", ") Tj (", "%n", "::error::", "Δλ (μm) 温度"];
  const layers = labels.map((label, index) => ({ type: "function", y: `x + ${index}`, label }));
  const { at, run } = project({ "a.plot.json": JSON.stringify({ legend: "outside-right", layers }) });
  expect(run("build a.plot.json -f pdf,eps").status).toBe(0);
  execFileSync("ps2pdf", ["-dEPSCrop", at("a.eps"), at("b.pdf")]);
  for (const name of ["a.pdf", "b.pdf"]) {
    const text = execFileSync("pdftotext", [at(name), "-"], { encoding: "utf8" });
    for (const label of [...labels, "−10"]) expect(text, name).toContain(label);
    expect(execFileSync("pdffonts", [at(name)], { encoding: "utf8" })).not.toMatch(/Type 3| no +\w+ +\w+ +\d/);
  }
});

test("several specs make the pages of one PDF", () => {
  const { at, run } = project({
    "a.plot.yaml": "layers: [{type: function, y: x}]",
    "b.plot.yaml": "width: 700\nlayers: [{type: function, y: x}]",
  });
  expect(run("build . -o all.pdf --page a4").status).toBe(0);
  const sizes = execFileSync("pdfinfo", ["-f", "1", "-l", "9", at("all.pdf")], { encoding: "utf8" }).match(
    /(?<= )\d+(?=[\d.]* x [\d.]+ pts)/g,
  );
  expect(sizes).toEqual(["595", "841"]);
});
