import { expect, test } from "vitest";
import { readBundledAsset } from "../../text/src/node.ts";
import { typesetterFor } from "../src/load/fonts.ts";
import { faults, nodesOf, run } from "./support.ts";

const LAYERS = "\nlayers: [{type: function, y: x}]";
const files = {
  "a.ttf": readBundledAsset("DejaVuSans.ttf"),
  "b.ttf": readBundledAsset("DejaVuSans-Bold.ttf"),
  "bad.ttf": "hello",
};

async function titleFaces(head) {
  const { scene, diagnostics } = await run(head + LAYERS, files);
  expect(diagnostics).toEqual([]);
  return nodesOf(scene)
    .find(({ text }) => text === "T")
    .runs.map(({ face }) => face.name);
}

test.each([
  ["font: serif", "Tinos-Bold"],
  ["font: Times-Roman", "Tinos-Regular"],
  ["font: Courier-Oblique", "Cousine-Italic"],
  ["font: Helvetica-Bold, style: italic", "Arimo-BoldItalic"],
])("a title with %s is in %s", async (keys, face) => {
  expect(await titleFaces(`title: {text: T, ${keys}}`)).toEqual([face]);
});

test("`fonts` takes a path or a path for each face, and they are dependencies", async () => {
  expect(await titleFaces("fonts: {Own: a.ttf}\ntitle: {text: T, font: Own}")).toEqual(["DejaVuSans"]);
  const head = "fonts: {sans: {regular: a.ttf, bold: b.ttf}}\ntitle: T";
  expect(await titleFaces(head)).toEqual(["DejaVuSans-Bold"]);
  expect((await run(head + LAYERS, files)).dependencies).toEqual(expect.arrayContaining(["a.ttf", "b.ttf"]));
});

test.each([
  ["title: {text: T, font: Tims}", "1:24 unknown-font"],
  ["fonts: {Own: bad.ttf}\ntitle: {text: T, font: Own}", "1:14 bad-font"],
  ["fonts: {Own: {regular: a.ttf, bold: gone.ttf}}", "1:37 file-not-found"],
  ["title: ก", "1:8 missing-glyph"],
])("%s is reported once, at its place", async (head, fault) => {
  expect(await faults(head + LAYERS, files)).toEqual([fault]);
});

test.each([
  [{ $schema: "$a$", title: { text: "10⁻³, $5 and $10" }, data: { a: ["$x$"] }, layers: [] }, false],
  [{ panels: [{ layers: [{ type: "function", label: { text: "$x$" } }] }] }, true],
])("TeX is loaded only for maths in a label: %j", async (spec, isLoaded) => {
  const typesetter = await typesetterFor(spec, { readAsset: (name) => readBundledAsset(name) });
  const style = { size: 9, weight: "normal", style: "normal", color: { r: 0, g: 0, b: 0, a: 1 } };
  expect(typesetter.set("$x$", style, { markup: true }).problems.length === 0).toBe(isLoaded);
});
