import { describe, expect, test } from "vitest";
import { stackTables } from "../src/steps/append.ts";
import { after, cellsOf, csv, run, written } from "./support.ts";

const RUNS = "g,v,t;b,3.10,4;a,3.9,;b,3.1,2;a,3.10,4";
const sources = {
  names: await csv("v,name,t;3.10,ten,0;3.9,nine,1;3.11,next,2", { file: "names.csv" }),
  twice: await csv("k,n;a,1;a,2;,3"),
  more: await csv("t,g,z;1.50,c,1"),
  metres: await csv("g,t;a,2", { units: { t: "m" } }),
};

describe("each step", () => {
  test.each([
    [RUNS, { filter: "t == max(t)", by: ["g"] }, "g,v,t;b,3.10,4;a,3.10,4"],
    ["x;1;3", { compute: { x: "2 x", y: "x - mean(x)" } }, "x,y;2,-2;6,2"],
    ["a b;1", { compute: { c: "a b", d: "'w'" } }, "a b,c,d;1,1,w"],
    [RUNS, { summarize: { n: "count()" }, by: ["v"] }, "v,n;3.10,2;3.9,1;3.1,1"],
    ["x;1;3", { summarize: { x: "mean(x)", top: "max(x)", gap: "top - x" } }, "x,top,gap;2,3,1"],
    [RUNS, { summarize: { n: "count()" }, by: ["t"] }, "t,n;4,2;,1;2,1"],
    [RUNS, { sort: ["-t", "g"] }, "g,v,t;a,3.10,4;b,3.10,4;b,3.1,2;a,3.9,"],
    [RUNS, { sort: ["v"] }, "g,v,t;b,3.1,2;a,3.9,;b,3.10,4;a,3.10,4"],
    ["w;run10;Run9;écran;run2", { sort: ["w"] }, "w;écran;run2;Run9;run10"],
    ["at;1:05 pm;9:30;12:10 am", { sort: ["at"] }, "at;12:10 am;9:30;1:05 pm"],
    [RUNS, { head: 1, by: ["g"] }, "g,v,t;b,3.10,4;a,3.9,"],
    [RUNS, { tail: 1, by: ["v"] }, "g,v,t;a,3.9,;b,3.1,2;a,3.10,4"],
    ["k,a,b;x,1.50,;y,3,4", { longer: ["b", "a"] }, "k,name,value;x,b,;x,a,1.50;y,b,4;y,a,3"],
    ["k,1990,1991,;x,1,2,", { longer: { except: ["k"] }, names: "year", values: "n" }, "k,year,n;x,1990,1;x,1991,2"],
    [RUNS, { wider: "v", values: "t" }, "g,3.10,3.9,3.1;b,4,,2;a,4,,"],
    [
      RUNS,
      { join: "names", by: ["v"], how: "inner" },
      "g,v,t,name,t_names;b,3.10,4,ten,0;a,3.9,,nine,1;a,3.10,4,ten,0",
    ],
    ["v;3.1;3.9", { join: "names", by: ["v"], how: "outer" }, "v,name,t;3.1,,;3.9,nine,1;3.10,ten,0;3.11,next,2"],
    ["g,i;a,1;,2", { join: "twice", by: { g: "k" }, how: "left", many: true }, "g,i,n;a,1,1;a,1,2;,2,"],
    ["t;1.5;2", { join: "more", by: ["t"], how: "left" }, "t,g,z;1.5,c,1;2,,"],
    ["g,t;a,2", { append: "more" }, "g,t,z;a,2,;c,1.50,1"],
    ["a,b;1,2", { rename: { a: "b", b: "a" } }, "b,a;1,2"],
    ['k,l;a,"[3.10, null]";b,[];c,7', { explode: ["l"] }, "k,l;a,3.10;a,;b,;c,7"],
    [`l,m;"['a, b', ""c""]","[[1], 2]"`, { explode: ["l", "m"] }, "l,m;a, b,[1];c,2"],
    ["t,v;0,0;4,8", { resample: "t", every: 3 }, "t,v;0,0;3,6"],
    ["a,b;1,1;2,;3,9;4,4", { correlate: ["a", "b"], method: "spearman" }, "x,y,r;a,a,1;a,b,0.5;b,a,0.5;b,b,1"],
  ])("%s: %j", async (text, step, expected) => {
    expect(written(after(await csv(text), [step], { sources }))).toBe(expected);
  });

  test("names and items are typed as cells", async () => {
    const typeAfter = async (text, step) => after(await csv(text), [step]).columns[0].type;
    expect(await typeAfter("1990,1991;1,2", { longer: ["1990", "1991"] })).toBe("number");
    expect(await typeAfter("2020-01-01,2020-02-01;1,2", { longer: { except: [] } })).toBe("date");
    expect(await typeAfter('l;"[1, 2]"', { explode: ["l"] })).toBe("number");
  });

  test("columns that become one take the first's unit", async () => {
    const table = await csv("a,b;1,50", { units: { a: "m", b: "cm" } });
    const [, value] = after(table, [{ longer: ["a", "b"] }]).columns;
    expect([value.unit, cellsOf(value)]).toEqual(["m", [1, 0.5]]);
  });

  test("words take the order that the steps leave", async () => {
    expect(after(await csv(RUNS), [{ sort: ["g"] }]).columns[0].names().words).toEqual(["a", "b"]);
  });
});

describe("a fit", () => {
  const POINTS = "g,x,y,e;a,0,1,1;a,1,3,1;a,2,4,1;a,3,,1;b,0,0,1;b,1,2,1;b,2,4,1";
  const columnsAfter = async (text, step) =>
    Object.fromEntries(after(await csv(text), [step]).columns.map((column) => [column.name, cellsOf(column)]));
  const near = (...values) => values.map((value) => (value === null ? null : expect.closeTo(value, 6)));

  test("gives each group's line, as the normal equations do", async () => {
    const found = await columnsAfter(POINTS, { fit: { x: "x", y: "y", confidence: 0.95 }, by: ["g"] });
    expect(found.fitted).toEqual(near(7 / 6, 16 / 6, 25 / 6, 34 / 6, 0, 2, 4));
    expect(found.residual).toEqual(near(-1 / 6, 1 / 3, -1 / 6, null, 0, 0, 0));
    expect(found.slope).toEqual(near(1.5, 1.5, 1.5, 1.5, 2, 2, 2));
    expect(found.slope_error[0]).toBeCloseTo(Math.sqrt(1 / 12), 6);
    // t for one degree of freedom is 12.706205.
    expect(found.fitted_high[1] - found.fitted[1]).toBeCloseTo(12.706205 * Math.sqrt(1 / 18), 5);
  });

  test("takes a model and true errors", async () => {
    const fit = { x: "x", y: "y", yError: "e / 2", absoluteErrors: true, model: "k * x", parameters: { k: 1 } };
    const found = await columnsAfter(POINTS, { fit, by: ["g"] });
    expect([found.k[6], found.k_error[6]]).toEqual(near(2, 0.5 / Math.sqrt(5)));
  });
});

test.each([
  [{ sort: ["g", "-tt"] }, "unknown-column", "0.sort.1", "The columns at this step are `g`, `v`, `t`."],
  [{ head: 1, by: ["g", "G"] }, "duplicate-column", "0.by.1", "Remove"],
  [{ filter: "t" }, "not-a-condition", "0.filter", "Compare"],
  [{ filter: "t > 9" }, "nothing-drawn", "0.filter", "Loosen"],
  [{ summarize: { m: "t - mean(t)" } }, "not-a-summary", "0.summarize.m", "`mean(t)`"],
  [{ summarize: { g: "count()" }, by: ["g"] }, "duplicate-column", "0.summarize.g.\0key", "another name"],
  [{ compute: { m: "mean(g)" } }, "text-column", "0.compute.m", "another column"],
  [{ rename: { g: "t" } }, "duplicate-column", "0.rename.g", "another name"],
  [{ longer: ["t"], names: "g" }, "duplicate-column", "0.names", "`names`"],
  [{ longer: { except: ["g", "v", "t"] } }, "bad-step", "0.longer", "fewer"],
  [{ wider: "g", values: "g" }, "bad-step", "0.values", "another"],
  [{ explode: ["g"] }, "bad-step", "0.explode.0", "split"],
  [{ correlate: ["t", "g"] }, "text-column", "0.correlate.1", "another column"],
  [{ join: "names", by: ["v"] }, "unmatched-rows", "0.join", "`how: left`"],
  [{ join: "more", by: ["g"], how: "inner" }, "unmatched-rows", "0.join", "spell"],
  [{ join: "twice", by: { g: "k" } }, "repeated-join-key", "0.join", "`many: true`"],
  [{ join: "twice", by: ["g"] }, "unknown-column", "0.by.0", "The columns are `k`, `n`."],
  [{ append: "metres" }, "unit-mismatch", "0.append", "`units`"],
  [{ fit: { x: "v", y: "t" }, by: ["v"] }, "fit-failed", "0.fit.model", "A line needs"],
  [{ fit: { x: "v", y: "t", model: "g * x", parameters: { g: 1 } } }, "duplicate-column", "0.fit", "rename"],
  [{ fit: { x: "v", y: "t", yError: "t - 2" } }, "bad-value", "0.fit.yError", "filter"],
  [{ fit: { x: "v", y: "t", absoluteErrors: true } }, "unused-key", "0.fit.absoluteErrors", "yError"],
])("%j is reported as %s", async (step, code, path, cure) => {
  const { problems } = run(await csv(RUNS), [step], { sources });
  expect(problems).toMatchObject([{ code, path, hint: expect.stringContaining(cure) }]);
});

test("two rows for one cell of `wider` are refused, with a step that mends it", async () => {
  const table = await csv("k,n,v;a,x,1;a,x,3");
  const [{ code, hint }] = run(table, [{ wider: "n", values: "v" }]).problems;
  expect([code, hint]).toEqual([
    "duplicate-position",
    expect.stringContaining('{summarize: {v: "mean(v)"}, by: [k, n]}'),
  ]);
  const mended = after(table, [
    { summarize: { v: "mean(v)" }, by: ["k", "n"] },
    { wider: "n", values: "v" },
  ]);
  expect(written(mended)).toBe("k,x;a,2");
});

test.each([
  { compute: { a: "1", b: "2", c: "3" } },
  { summarize: { a: "1", b: "2", c: "3" }, by: ["k"] },
  { longer: ["k", "l"] },
  { wider: "k", values: "l" },
  { join: "twice", by: { k: "k" }, many: true, how: "outer" },
  { append: "twice" },
  { explode: ["l"] },
])("%j counts against the limit on cells", async (step) => {
  const { problems } = run(await csv('k,l;a,"[1,2,3]";b,[4]'), [step], { sources, mostCells: 1 });
  expect(problems).toMatchObject([{ code: "data-too-large" }]);
});

describe("a bad cell", () => {
  const DIRTY = "k,a,b;p,1,2;q,3,oops;r,5,6;s,7,8";

  test.each([
    [[{ sort: ["-k"] }, { head: 3 }], "b"],
    [[{ longer: ["a", "b"] }], "value"],
    [[{ longer: ["a", "b"] }, { wider: "name", values: "value" }], "b"],
    [[{ compute: { c: "lag(b)" } }, { rename: { c: "d" } }], "d"],
    [[{ summarize: { c: "first(b)" }, by: ["k"] }], "c"],
  ])("keeps its place after %j", async (steps, name) => {
    const { problems } = run(await csv(DIRTY), [...steps, { compute: { out: `2 * ${name}` } }]);
    expect(problems).toMatchObject([{ code: "bad-cell", file: "t.csv", line: 3, column: 5 }]);
  });

  test.each([{ join: "dirty", by: ["k"], how: "outer" }, { append: "dirty" }])(
    "keeps its file after %j",
    async (step) => {
      const dirty = await csv(DIRTY, { file: "dirty.csv" });
      const { problems } = run(await csv("k;z;r"), [step, { summarize: { m: "mean(b)" } }], { sources: { dirty } });
      expect(problems).toMatchObject([{ code: "bad-cell", file: "dirty.csv", line: 3 }]);
    },
  );

  test("leaves numbers once it is filtered out", async () => {
    expect(written(after(await csv(DIRTY), [{ filter: 'b != "oops"' }, { summarize: { b: "sum(b)" } }]))).toBe("b;16");
  });

  test("may be a word in a table that is stacked on numbers, or a broken list", async () => {
    const stacked = stackTables([await csv("v;1;2"), await csv("k,v;a,;b,high", { file: "u.csv" })]);
    expect(run(stacked, [{ compute: { w: "-v" } }]).problems).toMatchObject([{ file: "u.csv", line: 3 }]);
    expect(run(await csv("l;[1];[2"), [{ explode: ["l"] }]).problems).toMatchObject([{ code: "bad-cell", line: 3 }]);
    const uneven = await csv('l,m;[1],"[1,2]"');
    expect(run(uneven, [{ explode: ["l", "m"] }]).problems).toMatchObject([{ code: "length-mismatch", line: 2 }]);
  });
});
