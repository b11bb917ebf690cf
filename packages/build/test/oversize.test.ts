import { expect, test } from "vitest";
import { renderFigure } from "../src/index.ts";

async function hintFor(size) {
  const source = { file: "a.plot.yaml", text: `${size}\nlayers: [{type: function, y: x}]` };
  const { diagnostics } = await renderFigure(source, { format: "png", dpi: 1200, limits: { pixels: 1000 } });
  expect(diagnostics.map(({ code }) => code)).toEqual(["image-too-large"]);
  return diagnostics[0].hint;
}

test("a raster that is too large says so when the figure is larger than any page", async () => {
  expect(await hintFor("width: 1920\nheight: 1080")).toMatch(/26\.7 x 15 in.*points.*`1920 px`/);
  expect(await hintFor("width: 1920 px\nheight: 1080 px")).not.toContain("points");
});
