import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, onTestFinished, test, vi } from "vitest";
import { sourceAliases } from "../../../scripts/workspaces.js";
import { corruptImages, images } from "../../emit-svg/test/gallery.ts";
import { label, picture, rect, red, sampler, sceneOf, scenesHolding } from "../../emit-svg/test/sampler.ts";
import { emitPdf } from "../src/index.ts";

const sourceOf = async (scene, options) => Buffer.from(await emitPdf(scene, options)).toString("latin1");

test("gives the same bytes at another time, with no date", async () => {
  const first = await sourceOf(sampler);
  vi.setSystemTime(0);
  onTestFinished(() => vi.useRealTimers());
  await emitPdf(sceneOf(label("other", 0, 0)));
  expect(await sourceOf(sampler)).toBe(first);
  expect(first).not.toMatch(/Date|Helvetica/);
});

test("records a given date in UTC, and refuses an invalid one", async () => {
  expect(await sourceOf(sceneOf(), { creationDate: new Date(86_400_000) })).toContain("(D:19700102000000Z)");
  await expect(emitPdf(sceneOf(), { creationDate: new Date(NaN) })).rejects.toThrow(RangeError);
});

test("different figures have different file ids and subset tags", async () => {
  const [a, b] = await Promise.all(["a", "b"].map((text) => sourceOf(sceneOf(label(text, 0, 9)))));
  for (const pattern of [/\/ID \[<\w{32}>/, /\/[A-Z]{6}\+/]) expect(a.match(pattern)[0]).not.toBe(b.match(pattern)[0]);
});

test("a stamp costs a few bytes", async () => {
  const positions = Float64Array.from({ length: 20_000 }, (_, index) => 100 + 100 * Math.sin(index * index));
  const bytes = await emitPdf(sceneOf({ kind: "symbols", shape: rect(0, 0, 1, 1), positions, fill: red }));
  expect(bytes.length).toBeLessThan(100_000);
});

test.each([NaN, Infinity, -Infinity])("rejects %d", async (value) => {
  for (const scene of scenesHolding(value)) await expect(emitPdf(scene)).rejects.toThrow("cannot be drawn");
});

test("gives the same bytes from a bundle, far from its libraries", async () => {
  const folder = mkdtempSync(join(tmpdir(), "plotwright-pdf-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const scene = sceneOf(label("Bundled", 9, 20));
  const contents = `
    import { readFileSync } from "node:fs";
    import { emitPdf } from "../src/index.ts";
    const scene = ${JSON.stringify(scene, (key, value) => (key === "face" ? { name: value.name } : value))};
    scene.children[0].runs[0].face.bytes = () => readFileSync(0);
    process.stdout.write(await emitPdf(scene));`;
  const outfile = join(folder, "bundle.mjs");
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const alias = sourceAliases();
  await build({ stdin: { contents, resolveDir }, alias, outfile, bundle: true, format: "esm", platform: "node" });
  const input = scene.children[0].runs[0].face.bytes();
  expect(execFileSync(process.execPath, [outfile], { input }).toString("latin1")).toBe(await sourceOf(scene));
});

test("stores equal images once, and refuses corrupt ones", async () => {
  const source = await sourceOf(sceneOf(picture(images[0], 0, 0, 9), picture({ ...images[0] }, 9, 9, 20)));
  expect(source.match(/\/Subtype \/Image/g)).toHaveLength(1);
  for (const image of corruptImages)
    await expect(emitPdf(sceneOf(picture(image, 0, 0, 9)))).rejects.toThrow(RangeError);
});
