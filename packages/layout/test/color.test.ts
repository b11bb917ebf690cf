import { PathBuilder } from "@plotwright/scene";
import * as d3 from "d3-scale-chromatic";
import { describe, expect, it } from "vitest";
import { evenLevels, roundLevels } from "../src/color/levels.ts";
import { createColorScale } from "../src/color/scale.ts";
import { schemeNamed } from "../src/color/schemes.ts";
import { spread } from "../src/keys/legend/spread.ts";
import { Occupancy } from "../src/occupancy.ts";

const rgb = (r, g, b, a = 1) => ({ r, g, b, a });
const [black, white, red] = [rgb(0, 0, 0), rgb(255, 255, 255), rgb(255, 0, 0)];
const scaleOf = (options) =>
  createColorScale({ kind: "linear", min: 0, max: 1, scheme: schemeNamed("viridis"), ...options });

describe("colour scales", () => {
  it("gives all 256 colours of viridis exactly", () => {
    const { colorOf } = scaleOf({ max: 255 });
    for (let index = 0; index < 256; index++) {
      const { r, g, b } = colorOf(index);
      expect(`#${Buffer.from([r, g, b]).toString("hex")}`).toBe(d3.interpolateViridis(index / 255));
    }
  });

  it("follows a smooth scheme to within two levels of a channel", () => {
    const { colorOf } = scaleOf({ scheme: schemeNamed("blue-red") });
    for (let step = 0; step <= 200; step++) {
      const { r, g, b } = colorOf(step / 200);
      const truth = d3.interpolateRdBu(1 - step / 200).match(/\d+/g);
      expect(Math.max(...[r, g, b].map((part, index) => Math.abs(part - truth[index])))).toBeLessThanOrEqual(2);
    }
  });

  it("mixes in Oklab, and fades to transparent without turning grey", () => {
    // A lightness of 1/2 is a luminance of 1/8, which is 99 in sRGB.
    expect(scaleOf({ scheme: { stops: [black, white] } }).colorOf(0.5)).toEqual(rgb(99, 99, 99));
    expect(scaleOf({ scheme: { stops: [rgb(0, 0, 0, 0), red] } }).colorOf(0.5)).toEqual(rgb(255, 0, 0, 0.5));
  });

  it("diverges at one rate on both sides of its centre", () => {
    const scheme = schemeNamed("blue-red");
    const [lopsided, even] = [-1, -5].map((min) => scaleOf({ scheme, min, max: 5, center: 0 }));
    for (const value of [-1, 0, 2, 5]) expect(lopsided.colorOf(value)).toEqual(even.colorOf(value));
  });

  it("puts a log scale's middle at the geometric mean", () => {
    expect(scaleOf({ kind: "log", min: 1, max: 1e4 }).colorOf(100)).toEqual(scaleOf({}).colorOf(0.5));
  });

  it("gives bands a list's own colours, and each band its lower edge", () => {
    const { colorOf } = scaleOf({
      max: 100,
      levels: [0, 1, 10, 100],
      scheme: { stops: [black, red, white] },
      under: white,
      missing: red,
    });
    expect([0, 0.99, 1, 10, 100, -1, 101, NaN].map(colorOf)).toEqual([
      black,
      black,
      red,
      white,
      white,
      white,
      white,
      red,
    ]);
  });

  it("chooses round edges that hold the range", () => {
    expect(roundLevels({ kind: "linear", min: -0.27, max: 0.29 }, 6)).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
    expect(roundLevels({ kind: "log", min: 2, max: 900 }, 4)).toEqual([1, 10, 100, 1000]);
    expect(evenLevels({ kind: "linear", min: -0.1, max: 0.2 }, 3)).toEqual([-0.1, 0, 0.1, 0.2]);
  });
});

describe("occupancy", () => {
  const region = { x: 0, y: 0, width: 100, height: 100 };
  const square = (x, y, size) => ({ x, y, width: size, height: size });

  it("counts fills, by their rule", () => {
    const path = new PathBuilder().circle(50, 50, 45).circle(50, 50, 20).build();
    const [ring, disc] = ["evenodd", "nonzero"].map(
      (fillRule) => new Occupancy(region, [{ kind: "path", path, fill: red, fillRule }]),
    );
    expect([ring.isFree(square(45, 45, 10)), disc.isFree(square(45, 45, 10)), ring.isFree(square(15, 45, 5))]).toEqual([
      true,
      false,
      false,
    ]);
    expect(disc.coverage(region)).toBeCloseTo(Math.PI * 0.45 ** 2, 1);
  });

  it("counts scaled stamps and far-reaching lines, and nothing that lies outside", () => {
    const stamp = {
      kind: "symbols",
      shape: new PathBuilder().circle(0, 0, 1).build(),
      positions: Float64Array.of(20, 20, 500, 50),
      scales: Float64Array.of(10, 1),
    };
    const line = {
      kind: "path",
      path: new PathBuilder().polyline([-1e9, 80, 1e9, 80]).build(),
      stroke: { color: red, width: 1 },
    };
    const ink = new Occupancy(region, [stamp, line]);
    expect([square(27, 20, 1), square(50, 78, 4), square(90, 45, 10)].map((box) => ink.isFree(box))).toEqual([
      false,
      false,
      true,
    ]);
  });
});

it("spreads labels about where they want to be, within limits", () => {
  const items = (...places) => places.map((at) => ({ at, size: 10 }));
  expect(spread(items(49, 50, 51, 90), 0, 100)).toEqual([40, 50, 60, 90]);
  expect(spread(items(0, 1, 99), 0, 100)).toEqual([5, 15, 95]);
});
