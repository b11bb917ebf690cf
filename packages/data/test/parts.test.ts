import fc from "fast-check";
import { expect, test } from "vitest";
import { readTable } from "../src/index.ts";
import { inNaturalOrder, matchPattern, parsePattern } from "../src/internal.ts";

const read = (text, options, file = "a.dat") => readTable(file, new TextEncoder().encode(text), options);
const columnsOf = async (...args) => {
  const { table, diagnostics } = await read(...args);
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(table.columns.map(({ name, values }) => [name, [...values]]));
};
const rows = (count, row) => Array.from({ length: count }, (_, index) => `${row(index)}\n`).join("");

test.each([
  ["# x y\n0 0\n1 1\n\n\n0 5\n1 6\n", { block: 2 }, { x: [0, 1], y: [5, 6] }],
  ["# about\n\na,b\n1,2\n\nc;d;e\n3;4;5\n", { block: 2 }, { c: [3], d: [4], e: [5] }],
  ["a,b\r\n1,2\r\n,\r\nc,d\r\n3,4\r\n", { block: 2 }, { c: [3], d: [4] }],
  ['a,b\n"x\n\ny",2\n\nc,d\n3,4\n', { block: 1 }, { a: ["x\n\ny"], b: [2] }],
  ["a,b\n1,2\n\nnote,x\nc,d\n3,4\n", { block: 2, skipRows: 1 }, { c: [3], d: [4] }],
  ['a,b\n1,2\n# c\n\n3,4\nLoop "time, of, 3\n"', { maxRows: 2 }, { a: [1, 3], b: [2, 4] }],
  [`a,b\n1,2\n3,4\n\nc,d,e\n${rows(40, (n) => `${n},1,2`)}`, { maxRows: 2 }, { a: [1, 3], b: [2, 4] }],
  [`a,b\n1,2\n3,4\nc;d;e\n${rows(40, (n) => `${n};1;2`)}`, { maxRows: 2 }, { a: [1, 3], b: [2, 4] }],
  [`Report\nBy: me\nToday\na,b\n${rows(40, (n) => `${n},1`)}`, { maxRows: 1 }, { a: [0], b: [1] }],
  ["a,b\n1,2\n3,4\nTotal,6\n", { maxRows: 2 }, { a: [1, 3], b: [2, 4] }],
  ["a,b\n1,2\n", { maxRows: 9 }, { a: [1], b: [2] }],
  ["Ann,red\nBob,blue\n", { columnNames: ["who", "what"] }, { who: ["Ann", "Bob"], what: ["red", "blue"] }],
  ["a,b\n1,2\n", { columnNames: ["c", "d"], header: true, types: { c: "text" } }, { c: ["1"], d: [2] }],
  ['[["p", "q"], ["r", "s"]]', { columnNames: ["c", "d"], maxRows: 1 }, { c: ["p"], d: ["q"] }],
])("%j with %j", async (text, options, expected) => {
  expect(await columnsOf(text, options)).toEqual(expected);
});

test("a large file takes its names, and ends, as a small one does", async () => {
  const text = rows(6000, (n) => `${n},${n / 2}`);
  expect((await columnsOf(text, { columnNames: ["t", "v"] })).v[5999]).toBe(2999.5);
  expect((await columnsOf(text, { columnNames: ["t", "v"], maxRows: 500 })).t).toHaveLength(500);
});

test("a cell of a block has its line in the file", async () => {
  const { table } = await read("a,b\n1,2\n\nc,d\n3,4\n5,x\n", { block: 2 });
  expect(table.locate({}, 1, 1)).toMatchObject({ line: 6, column: 3 });
});

test.each([
  ["1,2\n\n3,4\n", { block: 3 }, "block"],
  ["1,2\n", { columnNames: ["a"] }, "columnNames"],
  ['[{"a": 1}]', { columnNames: ["b"] }, "columnNames"],
  ['[{"a": 1}]', { block: 1 }, "block"],
])("%j with %j is refused at the option", async (text, options, option) => {
  expect(await read(text, options)).toEqual({ diagnostics: [expect.objectContaining({ option })] });
});

test.each([
  ["logs/{m}/s-{s}.csv", "logs/adam/s-10.csv", { m: "adam", s: "10" }],
  ["{m}_{s}.csv", "adam_w_1.csv", { m: "adam_w", s: "1" }],
  ["{a}_{b}/{a}.csv", "x_y_z/x.csv", { a: "x", b: "y_z" }],
  ["{a}/{a}.csv", "x/y.csv", undefined],
  ["**/{a}.csv", "x.csv", { a: "x" }],
  ["d/**", "d/e/f.csv", {}],
  ["{a}.csv", "d/x.csv", undefined],
  ["s-{a}.csv", "s-.csv", undefined],
  ["*.csv", "._a.csv", undefined],
  ["[a]?*.csv", "[a]?1.csv", {}],
  [`${"*a".repeat(12)}*b`, "a".repeat(60), undefined],
])("%s on %s", (pattern, path, values) => {
  const found = matchPattern(parsePattern(pattern), path);
  expect(found && Object.fromEntries(found)).toEqual(values);
});

test("a pattern matches as the regular expression does", () => {
  const word = fc.string({ unit: fc.constantFrom("a", "b", "-"), minLength: 1, maxLength: 8 });
  const property = fc.property(word, word, (folder, name) => {
    const found = matchPattern(parsePattern("{p}-{q}/*a{r}"), `${folder}/${name}`);
    const groups = /^(?<p>[^/]+)-(?<q>[^/]+)\/.*a(?<r>.+)$/.exec(`${folder}/${name}`)?.groups;
    expect(found && Object.fromEntries(found)).toEqual(groups && { ...groups });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("2 comes before 10, and a folder before its longer namesake", () => {
  const sorted = ["a/2.csv", "a/10.csv", "a-b/1.csv", "B/1.csv"];
  expect(inNaturalOrder(sorted.toReversed())).toEqual(sorted);
});
