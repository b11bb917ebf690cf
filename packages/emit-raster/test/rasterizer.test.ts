// The pure rasteriser, against librsvg and against closed forms.
import { emitSvg } from "@plotwright/emit-svg";
import { PathBuilder } from "@plotwright/scene";
import { rasterize } from "@plotwright/scene/internal/raster";
import sharp from "sharp";
import { expect, test } from "vitest";
import { seededRandom } from "../../compiler/test/support.ts";
import { black, failedProbes, line, picture, rect, red, rgb, sampler, white } from "../../emit-svg/test/sampler.ts";

const square = (size) => ({ x: 0, y: 0, width: size, height: size });
const draw = (nodes, size) => rasterize(nodes, square(size), square(size)).bytes;
const inkOf = (bytes) => bytes.reduce((sum, value, at) => (at % 4 === 3 ? sum + value / 255 : sum), 0);

async function compare({ width, height, children }, zoom) {
  const pixels = { width: width * zoom, height: height * zoom };
  const paper = { kind: "path", path: rect(0, 0, width, height), fill: white };
  const { bytes } = rasterize([paper, ...children], { x: 0, y: 0, width, height }, pixels);
  const svg = Buffer.from(emitSvg({ width, height, background: white, children }, { pixels }));
  const truth = await sharp(svg).raw().toBuffer();
  let [sum, worst] = [0, 0];
  for (let at = 0; at < truth.length; at++) {
    sum += Math.abs(truth[at] - bytes[at]);
    worst = Math.max(worst, Math.abs(truth[at] - bytes[at]));
  }
  return { mean: sum / truth.length, worst, data: bytes, info: { ...pixels, channels: 4 } };
}

test("draws every kind of node as librsvg does", async () => {
  const result = await compare(sampler, 3);
  expect(failedProbes(result)).toEqual([]);
  expect(result.mean).toBeLessThan(0.15);
  expect(result.worst).toBeLessThan(64);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9])("tangled paths that run off the page match librsvg, seed %d", async (seed) => {
  const random = seededRandom(seed);
  const path = new PathBuilder().polyline(Array.from({ length: 16 }, () => Math.round(80 * random()) - 10));
  const stroke = {
    color: rgb(0, 0, 255, 0.6),
    width: 3,
    cap: ["butt", "round", "square"][seed % 3],
    join: ["miter", "round", "bevel"][Math.floor(seed / 3) % 3],
    dash: seed % 4 === 0 ? [7.3, 4.1, 2.2] : undefined,
  };
  if (seed % 2) path.closePath();
  const node = { kind: "path", path: path.build(), fill: red, fillRule: seed > 4 ? "evenodd" : "nonzero", stroke };
  const { mean, worst } = await compare({ width: 60, height: 60, children: [node] }, 2);
  expect(mean).toBeLessThan(0.5);
  expect(worst).toBeLessThan(64);
});

test("a scribble of hundreds of crossing strokes matches librsvg", async () => {
  const random = seededRandom(1);
  const path = line(...Array.from({ length: 600 }, (_, at) => (at % 2 ? 15 * (at % 4) : Math.round(60 * random()))));
  const children = [{ kind: "path", path, stroke: { color: black, width: 0.2, join: "bevel" } }];
  expect((await compare({ width: 60, height: 60, children }, 2)).mean).toBeLessThan(2);
});

test.each(["one colour", "many colours", "many sizes"])("stamps of %s match librsvg", async (kind) => {
  const random = seededRandom(7);
  const each = (make) => Array.from({ length: 150 }, make);
  const node = {
    kind: "symbols",
    shape: new PathBuilder().circle(0, 0, 2).build(),
    positions: Float64Array.from(each(() => [70 * random() - 5, 70 * random() - 5]).flat()),
    fill: rgb(0, 90, 160, 0.4),
    stroke: { color: rgb(0, 90, 160, 0.8), width: 0.5 },
    fills: kind === "many colours" ? each(() => rgb(Math.floor(255 * random()), 0, 0, 0.5)) : undefined,
    scales: kind === "many sizes" ? Float64Array.from(each(() => 0.3 + 1.5 * random())) : undefined,
  };
  const clip = new PathBuilder().circle(30, 30, 35).build();
  const { mean, worst } = await compare(
    { width: 60, height: 60, children: [{ kind: "group", clip, children: [node] }] },
    2,
  );
  expect(mean).toBeLessThan(2);
  expect(worst).toBeLessThan(64);
});

test.each([false, true])("2,000 stamps too faint for a byte add up truly (own colours: %s)", (own) => {
  const fill = rgb(10, 120, 250, 0.0005);
  const positions = new Float64Array(4000).fill(4);
  const fills = own ? Array(2000).fill(fill) : undefined;
  const bytes = draw([{ kind: "symbols", shape: rect(-2, -2, 4, 4), positions, fill, fills }], 8);
  expect([...bytes.subarray(4 * 36, 4 * 37)]).toEqual([10, 120, 250, Math.round(255 * (1 - 0.9995 ** 2000))]);
});

test.each([0.4, 1, 3])("dots of radius %d px keep their area wherever they fall", (radius) => {
  const random = seededRandom(3);
  const places = Array.from({ length: 100 }, (_, at) => [at % 10, Math.floor(at / 10)]).flat();
  const positions = Float64Array.from(places, (place) => 10 * place + 4 + random());
  const shape = new PathBuilder().circle(0, 0, radius).build();
  const ink = inkOf(draw([{ kind: "symbols", shape, positions, fill: black }], 100));
  expect(Math.abs(ink / (100 * Math.PI * radius ** 2) - 1)).toBeLessThan(0.015);
});

test("an image on the grid is copied, and a finer one is averaged", () => {
  const bytes = Uint8Array.of(200, 0, 0, 255, 0, 100, 0, 255, 0, 0, 40, 255, 9, 9, 9, 51);
  const image = { format: "rgba", width: 2, height: 2, bytes };
  expect(draw([picture(image, 0, 0, 2, { smooth: true })], 2)).toEqual(bytes);
  expect([...draw([picture(image, 0, 0, 1)], 1)]).toEqual([63, 32, 13, 204]);
});

test("bands meet without a seam", () => {
  const pixels = { width: 50_000, height: 90 };
  const node = { kind: "path", path: rect(0, 0, 1, 90), fill: rgb(0, 0, 0, 0.4) };
  const { bytes } = rasterize([node], { x: 0, y: 0, ...pixels }, pixels);
  expect(Array.from({ length: 90 }, (_, y) => bytes[4 * 50_000 * y + 3])).toEqual(Array(90).fill(102));
});

test("refuses what it cannot draw", () => {
  expect(() => draw([], 1.5)).toThrow("whole pixels");
  expect(() => draw([picture({ format: "png" }, 0, 0, 1)], 1)).toThrow("decoded");
  expect(() => draw([{ kind: "path", path: line(0, 0, NaN, 1, 1, 1), fill: red }], 2)).toThrow("cannot be drawn");
});

test("thousands of like stamps, some over the edges, equal the same stamps coloured one by one", () => {
  const random = seededRandom(3);
  const color = rgb(0, 90, 200, 0.15);
  const positions = Float64Array.from({ length: 6000 }, () => 110 * random() - 5);
  const node = { kind: "symbols", shape: rect(-1, -2, 3, 2.5), positions, fill: color, stroke: { color, width: 0.7 } };
  const alike = draw([node], 100);
  const varied = draw([{ ...node, fills: Array(3000).fill(color) }], 100);
  expect(inkOf(alike)).toBeGreaterThan(1000);
  expect(alike.filter((value, at) => Math.abs(value - varied[at]) > 1)).toHaveLength(0);
});
