import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { renderFigure } from "../src/index.ts";

const root = mkdtempSync(join(tmpdir(), "plotwright-html-"));
afterAll(() => rmSync(root, { recursive: true }));

async function pageIn(name, text, options = {}) {
  const folder = join(root, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "runs.csv"), "a,b\n1,2\n2,3\n");
  writeFileSync(join(folder, "other.csv"), "a,b\n5,6\n7,9\n");
  const { bytes } = await renderFigure(
    { file: join(folder, "a.plot.yaml"), text },
    { format: "html", root, ...options },
  );
  const html = Buffer.from(bytes).toString();
  return { html, payload: JSON.parse(/id="payload">(.*?)<\/script>/.exec(html)[1]) };
}
const unpack = (packed) => inflateSync(Buffer.from(packed, "base64")).toString();

test("a page is the same from any folder, and holds only the files that were read", async () => {
  const text = "data: {runs: runs.csv}\nlayers: [{type: points, data: runs, x: a, y: b}]";
  const inFolder = (name) => pageIn(name, text, { data: { runs: join(root, name, "other.csv") } });
  const [one, two] = [await inFolder("one"), await inFolder("two")];
  expect(one.html === two.html).toBe(true);
  expect(unpack(one.payload.figure)).not.toContain("plotwright-html-");
  expect(one.payload.files.map(([name, packed]) => [name, unpack(packed)])).toEqual([
    ["1/other.csv", "a,b\n5,6\n7,9\n"],
  ]);
});

test("a page holds only the fonts and code that its figure needs", async () => {
  const text = "x: {range: [0, 1]}\nlayers: [{type: function, y: x}]";
  const [plain, maths] = [await pageIn("plain", text), await pageIn("maths", `title: $\\sum x$\n${text}`)];
  expect(plain.payload.assets.map(([name]) => name)).toEqual(["Arimo-Regular.digest"]);
  expect(maths.payload.scripts.length).toBeGreaterThan(plain.payload.scripts.length);
  expect(plain.html.length).toBeLessThan(1_100_000);
});

test("a page holds a typed pattern's matches, without the folder that they were in", async () => {
  const text = "data: runs.csv\nlayers: [{type: points, x: a, y: b, by: name}]";
  const inFolder = (name) => pageIn(name, text, { data: { data: join(root, name, "{name}.csv") } });
  const [one, two] = [await inFolder("three"), await inFolder("four")];
  expect(one.html === two.html).toBe(true);
  expect(one.payload.files).toHaveLength(2);
  expect(unpack(one.payload.figure)).not.toContain("plotwright-html-");
});
