import { existsSync, readFileSync } from "node:fs";
import sharp from "sharp";
import { expect, test } from "vitest";
import { BROKEN, project, SINE } from "./project.ts";

test("85 x 60 mm at 300 dpi is 1004 x 709 pixels in every raster format", async () => {
  const { at, run } = project({ "a.plot.yaml": `width: 85 mm\nheight: 60 mm\n${SINE}` });
  expect(run("build a.plot.yaml -f png,jpg,webp,gif,tiff,bmp").status).toBe(0);
  for (const ending of ["png", "jpg", "webp", "gif", "tiff"]) {
    expect(await sharp(at(`a.${ending}`)).metadata(), ending).toMatchObject({ width: 1004, height: 709 });
  }
  expect((await sharp(at("a.png")).metadata()).density).toBe(300);
  expect(readFileSync(at("a.bmp")).readInt32LE(18)).toBe(1004);
});

test("flags win over the spec's output and theme", async () => {
  const { run } = project({ "a.plot.yaml": `output: {formats: pdf, dpi: 300}\n${SINE}` });
  const corner = async (flags) => [
    ...(
      await sharp(run(`build a.plot.yaml -f png --dpi 20 -o - ${flags}`).bytes)
        .ensureAlpha()
        .raw()
        .toBuffer()
    ).subarray(0, 4),
  ];
  expect((await corner("--transparent"))[3]).toBe(0);
  expect((await corner("--theme dark"))[0]).toBeLessThan(60);
  expect(run("build a.plot.yaml --theme drak")).toMatchObject({ status: 2, stderr: expect.stringContaining("`dark`") });
});

test("a figure too large for its page is refused, never scaled", () => {
  const { run } = project({ "a.plot.yaml": `width: 400 mm\noutput: {formats: pdf, page: a4}\n${SINE}` });
  expect(run("build a.plot.yaml").stderr).toContain("a.plot.yaml:2:30: error[page-too-small]");
});

test("a file of pages is written only if every figure builds", () => {
  const { at, run } = project({ "a.plot.yaml": BROKEN, "b.plot.yaml": SINE });
  expect(run("build . -o all.pdf").status).toBe(1);
  expect(existsSync(at("all.pdf"))).toBe(false);
});
