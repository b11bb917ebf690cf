import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../../../scripts/workspaces.js";
import { launchChromium, pixelsOf, worstDifference } from "./pictures.ts";
import { BIN } from "./project.ts";

const DPI = 288;
/** Of 255. The last test shows that one missing tick label is well over it. */
const TOLERANCE = 70;

const names = readdirSync(join(ROOT, "fixtures")).flatMap((name) => /^(.*)\.plot\./.exec(name)?.[1] ?? []);
const folder = mkdtempSync(join(tmpdir(), "plotwright-"));
const output = (name, format) => join(folder, `${name}.${format}`);
let browser = null;
let page = null;

beforeAll(async () => {
  const flags = ["--root", ROOT, "-o", folder, "-f", "svg,pdf,png", "--dpi", String(DPI)];
  execFileSync(process.execPath, [BIN, "build", join(ROOT, "fixtures"), ...flags], { stdio: "pipe" });
  browser = await launchChromium();
  page = await browser.newPage({ deviceScaleFactor: DPI / 96 });
}, 300_000);

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function inChromium(svg) {
  await page.setContent(`<body style="margin: 0">${svg}</body>`);
  return pixelsOf(await page.locator("svg").first().screenshot());
}

test.each(names)("%s: the PDF (by poppler) and the PNG agree with the SVG (by Chromium)", async (name) => {
  execFileSync("xmllint", ["--noout", "--huge", output(name, "svg")]);
  execFileSync("qpdf", ["--check", output(name, "pdf")]);
  const svg = await inChromium(readFileSync(output(name, "svg"), "utf8"));
  const pdf = execFileSync("pdftocairo", ["-png", "-singlefile", "-r", String(DPI), output(name, "pdf"), "-"], {
    maxBuffer: 1 << 28,
  });
  for (const [format, image] of Object.entries({ pdf, png: output(name, "png") })) {
    const pixels = await pixelsOf(image);
    expect(Math.abs(pixels.width - svg.width) + Math.abs(pixels.height - svg.height), format).toBeLessThanOrEqual(6);
    expect(worstDifference(svg, pixels), format).toBeLessThan(TOLERANCE);
  }
});

test("the comparison notices one missing tick label", async () => {
  const svg = readFileSync(output("damped", "svg"), "utf8").replace('aria-label="2"', 'display="none"');
  expect(worstDifference(await inChromium(svg), await pixelsOf(output("damped", "png")))).toBeGreaterThan(
    1.5 * TOLERANCE,
  );
});
