import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { renderFigure } from "../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "plotwright-limits-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, "a.csv"), "a,b\n1,2\n3,4\n");
writeFileSync(join(folder, "plotwright.config.yaml"), "limits: {cells: 3}");
const source = { file: join(folder, "a.plot.yaml"), text: "data: a.csv\nlayers: [{type: line, x: a, y: b}]" };
const codes = async (options) => (await renderFigure(source, options)).diagnostics.map(({ code }) => code);

test("the config sets a limit, and an option wins", async () => {
  expect(await codes({ config: folder })).toEqual(["data-too-large"]);
  expect(await codes({ config: folder, limits: { cells: 4 } })).toEqual([]);
});

test("a cached figure does not get past a lower limit", async () => {
  const cache = join(folder, "cache");
  await renderFigure(source, { cache });
  expect((await renderFigure(source, { cache })).cached).toBe(true);
  expect(await codes({ cache, limits: { dataSize: 1e-5 } })).toEqual(["data-too-large"]);
});

test("`pixels` limits a raster", async () => {
  const render = (pixels) => codes({ format: "png", dpi: 10, limits: { pixels } });
  expect(await render(60 * 40)).toEqual([]);
  expect(await render(60 * 40 - 1)).toEqual(["image-too-large"]);
});

test.each([
  [{ panel: 1 }, "Did you mean `panels`?"],
  [{ constructor: 1 }, "The limits are"],
  [{ panels: 0 }, "--limit panels=800"],
  [{ panels: Number.NaN }, "--limit panels=800"],
])("%j is refused", async (limits, hint) => {
  await expect(codes({ limits })).rejects.toMatchObject({
    code: "invalid-option",
    hint: expect.stringContaining(hint),
  });
});
