import sharp from "sharp";
import { expect, test } from "vitest";
import { emitRaster } from "../../emit-raster/src/index.ts";
import { figure, nodesOf, seededRandom } from "./support.ts";

const SIZE = { width: "85 mm", height: "60 mm", output: { dpi: 100 } };
const kindsIn = ({ scene }, kind) => nodesOf(scene).filter((node) => node.kind === kind);
const few = { type: "points", x: [4, 5, 6], y: [4, 6, 5], text: ["a", "b", "c"] };
const framed = (layer) => figure({ ...SIZE, x: { range: [0, 10] }, y: { range: [0, 10] }, layers: [layer] });

function cloud(count, more) {
  const random = seededRandom(1);
  const csv = `x,y\n${Array.from({ length: count }, () => `${random()},${random()}`).join("\n")}`;
  const layers = [{ type: "points", x: "x", y: "y", opacity: 0.2, ...more }];
  return figure({ ...SIZE, data: "cloud.csv", layers }, { "cloud.csv": csv });
}

test("a rasterized layer is one image, cropped to its ink and on the figure's grid; text stays text", async () => {
  const [vector, raster] = [await framed(few), await framed({ ...few, rasterize: true })];
  expect([kindsIn(vector, "image"), kindsIn(raster, "symbols")]).toEqual([[], []]);
  expect(kindsIn(raster, "text").map(({ text }) => text)).toEqual(kindsIn(vector, "text").map(({ text }) => text));
  const [{ box, image }, ...others] = kindsIn(raster, "image");
  expect(others).toEqual([]);
  expect(box.width).toBeLessThan(0.25 * raster.scene.width);
  const [across, down] = [335 / raster.scene.width, 236 / raster.scene.height];
  expect(box.width * across).toBeCloseTo(image.width, 9);
  expect(box.height * down).toBeCloseTo(image.height, 9);
  for (const edge of [box.x * across, box.y * down]) expect(edge).toBeCloseTo(Math.round(edge), 9);
  expect(image.bytes.subarray(0, 4 * image.width).some((value, at) => at % 4 === 3 && value > 0)).toBe(true);
  // The clear pixel before the first ink has its colour, so that smoothing leaves no dark fringe.
  const first = image.bytes.findIndex((value, at) => at % 4 === 3 && value > 0) - 3;
  expect([...image.bytes.subarray(first - 4, first)]).toEqual([...image.bytes.subarray(first, first + 3), 0]);
});

test.each([
  ["points", few],
  ["a clipped curve", { type: "function", y: "tan(x)" }],
  ["a surface", { type: "surface", z: "x*y", samples: 8 }],
])("the PNG of %s looks the same rasterized", async (_, layer) => {
  const pictures = [];
  for (const rasterize of [false, true]) {
    const drawn = await figure({ ...SIZE, layers: [{ ...layer, rasterize }] });
    expect(kindsIn(drawn, "image").some(({ image }) => image.width > 100)).toBe(rasterize);
    pictures.push(
      await sharp(await emitRaster(drawn.scene, { format: "png", dpi: 100 }))
        .raw()
        .toBuffer(),
    );
  }
  const worst = pictures[0].reduce((most, value, at) => Math.max(most, Math.abs(value - pictures[1][at])), 0);
  expect(worst).toBeLessThan(64);
});

test("only a very dense layer is rasterized unasked, and it can refuse", async () => {
  expect(kindsIn(await cloud(10_001), "image")).toHaveLength(1);
  expect(kindsIn(await cloud(10_001, { rasterize: false }), "image")).toEqual([]);
  expect(kindsIn(await cloud(9000), "image")).toEqual([]);
  expect(kindsIn(await cloud(11_000, { type: "line" }), "image")).toEqual([]);
});

test("a layer with too many pixels is coarsened, with a warning", async () => {
  const layers = [{ type: "line", x: [0, 1], y: [1, 1], lineWidth: 0.01, rasterize: true }];
  const drawn = await figure({ ...SIZE, output: { dpi: 20_000 }, layers }, {}, ["raster-coarsened"]);
  expect(kindsIn(drawn, "image")[0].image.width).toBeLessThanOrEqual(32_767);
});
