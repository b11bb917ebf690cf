import { expect, test } from "vitest";
import { render } from "../dist/index.mjs";
import { BROKEN, CSV, pngSize, project, reading } from "./project.ts";

test("gives the command's bytes", async () => {
  const { run, at } = project({ "a.plot.yaml": reading("d.csv"), "d.csv": CSV });
  const { bytes, diagnostics } = await render(reading("d.csv"), { file: at("a.plot.yaml") });
  expect(Buffer.from(bytes).toString()).toBe(run("build . -o -").stdout);
  expect(diagnostics).toEqual([]);
});

test("takes an object and options", async () => {
  const spec = { define: { k: 1 }, layers: [{ type: "line", y: new Float64Array([1, 3, 2]) }] };
  const { bytes } = await render(spec, { format: "png", dpi: 72, set: { k: 2 } });
  expect(pngSize(Buffer.from(bytes))).toEqual([432, 288]);
});

test("rejects with the diagnostics", async () => {
  await expect(render(BROKEN)).rejects.toMatchObject({
    message: expect.stringContaining("<spec>:1:1: error[unknown-key]"),
    diagnostics: [{ code: "unknown-key", line: 1 }],
  });
});
