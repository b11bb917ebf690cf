import { expect, test } from "vitest";
import { faults, figure, nodesOf } from "./support.ts";

const BLOCKS = { "a.dat": "# x y\n0 0\n1 1\n2 4\n\n\n0 5\n1 6\n2 9\n" };
const line = (keys = "") => `layers: [{type: line, data: a.dat, x: x, y: y, ${keys}}]`;
const pathsOf = async (spec, files) => nodesOf((await figure(spec, files)).scene).filter(({ kind }) => kind === "path");

test("a line breaks between blocks, as it does at a missing value", async () => {
  const broken = await pathsOf(line(), { "a.dat": "x y\n0 0\n1 1\n2 4\nNA NA\n0 5\n1 6\n2 9\n" });
  const joined = await pathsOf(line(), { "a.dat": "x y\n0 0\n1 1\n2 4\n0 5\n1 6\n2 9\n" });
  expect(broken).not.toEqual(joined);
  expect(await pathsOf(line(), BLOCKS)).toEqual(broken);
  expect(await pathsOf(line("steps: [{filter: x < 9}]"), BLOCKS)).toEqual(broken);
  expect(await pathsOf(line("gaps: bridge"), BLOCKS)).toEqual(joined);
  expect(await pathsOf(line(), { "a.dat": "x y\n0 0\n\n1 1\n\n2 4\n\n0 5\n\n1 6\n\n2 9\n" })).toEqual(joined);
});

test("`block()` numbers the blocks", async () => {
  const numbered = { "a.dat": "x y b\n0 0 1\n1 1 1\n2 4 1\n0 5 2\n1 6 2\n2 9 2\n" };
  expect(await pathsOf(line("filter: block() == 2"), BLOCKS)).toEqual(await pathsOf(line("filter: b == 2"), numbered));
  expect((await figure(line("by: block()"), BLOCKS)).series).toHaveLength(2);
});

test("a fault is reported only in a column that is used", async () => {
  const files = { "a.csv": "t;v;day;short;mass\n1;2;03/04/2031;1-Feb-31;1.234\n2;3;05/06/2031;2-Feb-31;2.345\n" };
  const spec = (keys) => `layers: [{type: points, data: a.csv, ${keys}}]`;
  expect(await faults(spec("x: t, y: v, steps: [{sort: v}]"), files)).toEqual([]);
  expect(await faults(spec("x: day, y: v"), files)).toEqual(["2:5 ambiguous-date"]);
  expect(await faults(spec("x: short, y: v"), files)).toEqual(["2:16 two-digit-year"]);
  expect(await faults(spec("x: t, y: v, filter: mass > 0"), files)).toEqual(["2:25 ambiguous-number"]);
});
