import { expect, it } from "vitest";
import { faults, figure, nodesOf } from "./support.ts";

const rows = ["a F", "a M", "b M"].flatMap((group) => [1, 2, 2.5, 4, 7].map((v) => [...group.split(" "), v]));
const data = { columns: Object.fromEntries(["day", "sex", "v"].map((name, at) => [name, rows.map((row) => row[at])])) };
const violin = { type: "violin", value: "v", by: "sex", split: true, points: true };

/** The sides of its category that each shape's ink lies on. */
const sidesOf = (series, axis = 0) =>
  series
    .filter(({ paths, points }) => paths.length > 0 || points?.length)
    .map(({ paths, points }) => [...paths.flat(), ...points].map((point) => point[axis]))
    .map((places) => [...new Set(places.map((at) => Math.sign(at - Math.round(at))))].join());

it.each(["x", "y"])("each series keeps to its half, also where the other is missing: along %s", async (key) => {
  const { series } = await figure({ data, layers: [{ ...violin, [key]: "day" }] });
  expect(sidesOf(series, key === "x" ? 0 : 1)).toEqual(["-1", "1", "1"]);
});

it("a facet that lacks a series keeps the other, and its points, on their side", async () => {
  const points = { type: "points", x: "day", y: "v", by: "sex", jitter: true };
  const { panels } = await figure({ data, facet: "day", layers: [{ ...violin, x: "day" }, points] });
  expect(panels[1].layers.map(({ series }) => sidesOf(series))).toEqual([["1"], ["1"]]);
});

it("needs series, and no more than two", async () => {
  const codeOf = async (by) => (await faults({ data, layers: [{ ...violin, x: "day", by }] })).join();
  expect(await codeOf("v")).toMatch(/^\S+ conflicting-keys$/);
  expect(await codeOf(undefined)).toMatch(/^\S+ unused-key$/);
});

it("a median is painted again over later points, and only then", async () => {
  const box = { type: "box", x: "day", value: "v" };
  const points = { type: "points", x: "day", y: "v", jitter: "swarm" };
  const orderOf = async (layers) =>
    nodesOf((await figure({ data, layers })).scene).flatMap(({ name }) =>
      /^(box|points|medians)$/.test(name) ? name : [],
    );
  expect(await orderOf([box, points])).toEqual(["box", "points", "medians"]);
  expect(await orderOf([points, box])).toEqual(["points", "box"]);
});
