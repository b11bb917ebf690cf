import sharp from "sharp";
import { expect, test } from "vitest";
import { emitSvg } from "../../emit-svg/src/index.ts";
import { paintSolids } from "../src/space/paint.ts";

const [CELLS, SIZE] = [48, 300];

function seenFrom(turn, rise) {
  const [c, s, level, up] = [Math.cos(turn), Math.sin(turn), Math.cos(rise), Math.sin(rise)];
  const toPage = (box) =>
    Float64Array.from({ length: box.length }, (_, at) => {
      const [x, y, z] = [0, 1, 2].map((axis) => box[at - (at % 3) + axis]);
      const towards = c * x + s * y;
      return [150 - s * x + c * y, 150 + up * towards - level * z, level * towards + up * z][at % 3];
    });
  return { toPage, camera: { back: [level * c, level * s, up] } };
}

function field(heightOf, fillOf, isHole = () => false) {
  const places = Array.from({ length: CELLS + 1 }, (_, at) => 4 * at - 2 * CELLS);
  const vertices = Float64Array.from(places.flatMap((y) => places.flatMap((x) => [x, y, heightOf(x, y)])));
  const cells = Array.from({ length: CELLS ** 2 }, (_, at) => at + Math.floor(at / CELLS)).filter((at) => !isHole(at));
  const corners = Int32Array.from(cells.flatMap((at) => [at, at + 1, at + CELLS + 2, at + CELLS + 1]));
  return { kind: "mesh", vertices, corners, fills: cells.map(fillOf) };
}

function reds(mesh, space) {
  const pixels = { width: 2 * SIZE, height: 2 * SIZE };
  const svg = emitSvg({ width: SIZE, height: SIZE, children: paintSolids([mesh], space) }, { pixels });
  return sharp(Buffer.from(svg)).flatten({ background: "white" }).extractChannel(0).raw().toBuffer();
}

test.each([
  [-1, 0.5],
  [2.4, -0.3],
])("a fine height field looks as it does when every face is ordered, from %d and %d", async (turn, rise) => {
  const fillOf = (at) => ({ r: 2 * (at % (CELLS + 1)) + Math.floor(at / 30), g: 0, b: 0, a: 1 });
  const mesh = field(
    (x, y) => 25 * Math.sin(x / 14) * Math.cos(y / 17),
    fillOf,
    (at) => at % 29 === 0,
  );
  const space = seenFrom(turn, rise);
  const [quick, general] = await Promise.all([reds({ ...mesh, isHeightField: true }, space), reds(mesh, space)]);
  const drawn = general.filter((red) => red < 255).length;
  expect(drawn).toBeGreaterThan(50_000);
  expect(quick.filter((red, at) => Math.abs(red - general[at]) > 30).length / drawn).toBeLessThan(0.005);
});

test("translucent faces together tint as much as one would", async () => {
  const mesh = field(
    () => 0,
    (at) => ({ r: 0, g: at % 256, b: 0, a: 0.5 }),
  );
  const pixels = await reds(mesh, seenFrom(0.3, 1.2));
  const middle = pixels.filter((_, at) => Math.abs((at % 600) - 300) < 80 && Math.abs(at / 600 - 300) < 80);
  expect(Math.abs(middle.reduce((sum, red) => sum + red, 0) / middle.length - 127.5)).toBeLessThan(1.2);
});
