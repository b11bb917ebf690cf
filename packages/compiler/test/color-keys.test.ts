import { describe, expect, it } from "vitest";
import { faults, figure, labelsOf, nodesOf, run, textsOf } from "./support.ts";

const points = (values, channel = "colorBy") => [
  { type: "points", x: values.map((_, index) => index), y: values.map(() => 1), [channel]: values },
];
const barOf = ({ panels }) => panels[0].colorBar;
const stampsOf = ({ scene }) => nodesOf(scene).find(({ kind }) => kind === "symbols");
const barFills = ({ scene }) =>
  nodesOf(scene)
    .find(({ name }) => name === "colour bar")
    .children.filter(({ fill }) => fill);

describe("colour bars", () => {
  it("spans the data, and takes its label and unit from the column", async () => {
    const spec = {
      data: "d.csv",
      layers: [{ type: "points", x: "x", y: "x", colorBy: "depth" }],
      colorScale: { unit: "km" },
    };
    const drawn = await figure(spec, { "d.csv": "x,depth\n1,2\n2,9\n" });
    expect(barOf(drawn)).toMatchObject({ range: [2, 9], unit: "km" });
    expect(textsOf(drawn, "axis-label")).toContain("depth (km)");
    expect(stampsOf(drawn).fills).toEqual([
      { r: 68, g: 1, b: 84, a: 1 },
      { r: 253, g: 231, b: 37, a: 1 },
    ]);
  });

  it("shows each mark's colour at its value's place", async () => {
    const drawn = await figure({ layers: points([1, 10, 1000]), colorScale: { scale: "log", position: "bottom" } });
    const { box } = barOf(drawn);
    const { fill } = barFills(drawn).findLast(({ path }) => path.coordinates[0] <= box.x + box.width / 3);
    for (const part of "rgb") expect(Math.abs(fill[part] - stampsOf(drawn).fills[1][part])).toBeLessThanOrEqual(2);
  });

  it("is symmetric about a centre, which is pale", async () => {
    const drawn = await figure({ layers: points([-1, 0, 4]), colorScale: { center: 0 } });
    expect(barOf(drawn).range).toEqual([-4, 4]);
    expect(stampsOf(drawn).fills[1].g).toBeGreaterThan(235);
  });

  it("is pointed towards a pole, whatever its range", async () => {
    const barOver = async (z) => {
      const layers = [{ type: "heatmap", z, samples: 20 }];
      return barFills(await figure({ colorScale: { scale: "log", range: [1e-3, 500] }, layers }));
    };
    expect((await barOver("x^2 + y^2")).length).toBe((await barOver("x^2 + y^2 + 1")).length + 1);
  });

  it("labels uneven edges, and points where the data go beyond them", async () => {
    const drawn = await figure({ layers: points([-5, 5, 500]), colorScale: { levels: [0, 1, 10, 100], under: "red" } });
    expect(labelsOf(barOf(drawn))).toEqual(["0", "1", "10", "100"]);
    const fills = barFills(drawn).map(({ fill }) => fill);
    expect(stampsOf(drawn).fills).toEqual([{ r: 255, g: 0, b: 0, a: 1 }, fills[3], fills[4]]);
    expect(fills.slice(0, 2)).toEqual([stampsOf(drawn).fills[0], fills[4]]);
  });

  it("takes its own ticks and dates, or hides", async () => {
    const ticked = await figure({
      layers: points([0, 1]),
      colorScale: { ticks: { values: [0, 1], labels: ["low", "high"] } },
    });
    expect(labelsOf(barOf(ticked))).toEqual(["low", "high"]);
    const dated = await figure({ layers: points(["2020-06-01", "2024-03-01"]), colorScale: { range: [2020, "auto"] } });
    expect(barOf(dated).range).toEqual([Date.UTC(2020, 0), Date.UTC(2024, 2)]);
    expect(barOf(await figure({ layers: points([0, 1]), colorScale: { visible: false } }))).toBeNull();
  });

  it.each([[[2.5, 2.5]], [[0, 0]], [[-1e308, 1e308]], [[5e9, 5e9 + 2]]])(
    "has ascending bands for %j",
    async (values) => {
      const { range } = barOf(await figure({ layers: points(values), colorScale: { levels: 5 } }));
      expect(range[0] < range[1] && range[0] <= values[0] && range[1] >= values[1]).toBe(true);
    },
  );

  it.each([
    ["virdis", "`viridis`"],
    ["RdBu", "`red-blue`"],
    ["magma_r", "`magma`, with `reverse: true`"],
  ])("suggests a scheme for %s", async (colorScale, hint) => {
    const { diagnostics } = await run({ layers: points([0, 1]), colorScale });
    expect(diagnostics).toMatchObject([{ code: "unknown-scheme", hint: `Did you mean ${hint}?` }]);
  });

  it.each([
    ["colorScale: {scale: log, range: [0, 1]}", "1:34 bad-range"],
    ["colorScale: {levels: [0, 2, 1]}", "1:29 bad-range"],
    ["colorScale: {range: [0, 1], levels: [0, 1]}", "1:14 conflicting-keys"],
    ["sizeScale: {sizes: 9}", "1:1 unused-key"],
  ])("reports %s", async (line, fault) => {
    expect(await faults(`${line}\nlayers: ${JSON.stringify(points([1, 2]))}`)).toEqual([fault]);
  });
});

describe("size keys", () => {
  it("makes area proportional to value, with a key of round values", async () => {
    const drawn = await figure({ layers: points([30, 120, 1080], "sizeBy") });
    const [large, middle, small] = stampsOf(drawn).scales;
    expect([middle / small, large / small].map((ratio) => ratio.toFixed(6))).toEqual(["2.000000", "6.000000"]);
    expect(textsOf(drawn, "legend-label")).toEqual(["50", "200", "500", "1000"]);
  });

  it("warns of values that have no area", async () => {
    await figure({ layers: points([-3, 4], "sizeBy") }, {}, ["size-out-of-range"]);
  });
});
