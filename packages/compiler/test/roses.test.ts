import { expect, test } from "vitest";
import { figure, run } from "./support.ts";

const rose = (keys, rest = {}) => ({ angles: "degrees", layers: [{ type: "bar", ...keys }], ...rest });
const geometry = async (spec) => (await figure(spec)).series.map(({ paths }) => paths);
const reaches = (paths) => paths.map((path) => Math.max(...path.map(([, r]) => r)));

test.each([
  [[360, 0, 90, -360, 720], {}],
  [[360, 0, 45, -360, 720], { theta: { range: [-90, 90] } }],
  [[360, 0, 45, -360, 720], { theta: { range: [270, 450] } }],
  [[0.1, 360.1, 90, 720.1, -359.9], {}],
  [[0, 2 * Math.PI, 1, 6.2832, -1e-16], { angles: "radians" }],
])("bars at %j are counted together, with no `r`", async (theta, rest) => {
  const [paths] = await geometry(rose({ theta, aggregate: "count" }, rest));
  expect(reaches(paths)).toEqual([4, 1]);
});

test("bars a turn apart stack, and clash", async () => {
  const data = { columns: { a: [0, 90, 360], n: [1, 1, 2], kind: ["p", "p", "q"] } };
  const keys = { data, theta: "a", r: "n" };
  expect((await geometry(rose({ ...keys, by: "kind", stack: true }))).map(reaches)).toEqual([[1, 1], [3]]);
  expect((await run(rose(keys))).diagnostics.map(({ code }) => code)).toEqual(["duplicate-position"]);
});

test("neighbours on both sides of north don't overlap", async () => {
  const [[first]] = await geometry(rose({ theta: [10, 180, 350], r: [1, 1, 1] }));
  expect(Math.max(...first.map(([angle]) => angle))).toBeCloseTo(18);
});

test.each([
  [{ value: [1, 2] }, {}],
  [{ value: [1, 2] }, { coordinates: "polar" }],
  [{ theta: [1, 2] }, {}],
])("a histogram of angles %j %j gets one error, with a recipe that works", async (keys, rest) => {
  const { diagnostics } = await run({ theta: { scale: "compass" }, ...rest, layers: [{ type: "histogram", ...keys }] });
  expect(diagnostics).toHaveLength(1);
  const [recipe] = diagnostics[0].hint.match(/{type: bar.*}/);
  const [paths] = await geometry(`angles: degrees\ndata: {columns: {dir: [355, 5, 90]}}\nlayers: [${recipe}]`);
  expect(reaches(paths)).toEqual([2, 1]);
});

test("only layers that take `r` are told to use it", async () => {
  const hint = async (type) => (await run({ coordinates: "polar", layers: [{ type, y: [1, 2] }] })).diagnostics[0].hint;
  expect(await hint("line")).toContain("`r` and `theta`");
  expect(await hint("area")).not.toContain("`theta`");
});

test("a sector cuts wedges at its edges, and leaves out those beyond", async () => {
  const [paths] = await geometry(rose({ theta: [0, 90, 180], r: [1, 2, 3] }, { theta: { range: [270, 450] } }));
  expect(reaches(paths)).toEqual([1, 2]);
  expect(Math.max(...paths[1].map(([angle]) => angle))).toBeCloseTo(90);
});
