import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { places, read, valuesOf } from "./helpers.ts";

const CLEAN = "t,v\n0.5,1.25\n1,-2\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("files as people save them", () => {
  test.each([
    ["a byte-order mark", `\uFEFF${CLEAN}`],
    ["UTF-16 LE", utf16(`\uFEFF${CLEAN}`)],
    ["UTF-16 BE", utf16(`\uFEFF${CLEAN}`).swap16()],
    ["UTF-16 without a mark", utf16(CLEAN)],
    ["mixed line ends", "t,v\r\n0.5,1.25\r1,-2"],
    ["semicolons and decimal commas", "t;v\n0,5;1,25\n1;−2\n"],
    ["quoted decimal commas", 't,v\n"0,5","1,25"\n1,-2\n'],
    ["tabs", "t\tv\n0,5\t1,25\n1\t-2\n"],
    ["bars", "t|v\n.5|1.25\n1.|-2e0\n"],
    ["a sep= line", "sep=:\nt:v\n0.5:1.25\n1:-2\n"],
    ["blank rows", "\n\nt,v\n\n0.5,1.25\n,\n  \n1,-2\n\n"],
    ["trailing separators", "t,v,,\n0.5,1.25,,\n1,-2,,\n"],
    ["trailing separators on rows alone", "t,v\n0.5,1.25,\n1,-2,\n"],
    ["stray spaces", ' t , "v" \n 0.5,\t"1.25"\n1 ,-2\u00a0\n'],
    ["comments", '# a,"b\n#note\nt,v\n0.5,1.25\n# 3,4\n#more\n1,-2\n# end'],
    ["a title", "Results\nt;v\n0,5;1,25\n1;-2\n"],
    ["padded titles", "Results,\nRun 4,\n,\nt,v\n0.5,1.25\n1,-2\n"],
    ["a title with commas", `Results, March, 2024\n${CLEAN}`],
    ["an instrument's settings", `Model,X1\nRate,100\n\n${CLEAN}`],
    ["a row of units", "t,v\ns,m/s\n0.5,1.25\n1,-2\n"],
    ["a title and units", "Run 4\nt,v\n[s],(furlong)\n0.5,1.25\n1,-2\n"],
    ["dashes for units", "t,v\n-,-\n0.5,1.25\n1,-2\n"],
    ["a Markdown fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ["footers", `${CLEAN}\nSource: ONS, 2024\nAll values are provisional\n`],
    ["white space", "# run 4\n  t    v\n  0.5\t 1.25 # first\n\n#more\n  1   -2\n"],
    ["white space under a title", "Results of run 4\nt v\n0,5 1,25\n1 -2\n"],
    ["white space under commented names and units", "#t v\n# s m\n# ---\n5D-1 1.25d0\n1 -2\n"],
    ["a header in a comment", "# run 4\n# t,v\n0.5,1.25\n1,-2\n"],
  ])("%s", (_, content) => {
    expect(valuesOf(content)).toEqual({ t: [0.5, 1], v: [1.25, -2] });
  });
});

test.each([
  ["y\n4\n5\n\n7\n# note\n\n6\n\n", { y: [4, 5, null, 7, null, 6] }],
  ["a,b\n#N/A,NA\nNaN,null\n-,\n2,10\n", { a: [null, null, null, 2], b: [null, null, null, 10] }],
  ["area,n\nNA,1\nEU,2\n,3\n", { area: ["NA", "EU", null], n: [1, 2, 3] }],
  ["#,colour\n1,#f00\n", { "#": [1], colour: ["#f00"] }],
  ["colour,n\n#f00,1\n#0f0,2\n", { colour: ["#f00", "#0f0"], n: [1, 2] }],
  ['a,b\n"x\n# y, ""z""", "p, q"\n5" nail,r\n', { a: ['x\n# y, "z"', '5" nail'], b: ["p, q", "r"] }],
  ["T, C;rain, mm\n1,5;2,5\n", { "T, C": [1.5], "rain, mm": [2.5] }],
  ["n,tags\n1,a;b\n2,c;d\n", { n: [1, 2], tags: ["a;b", "c;d"] }],
  ["a;b\n1.234;0,5\n987;1,234\n", { a: [1234, 987], b: [0.5, 1.234] }],
  ['a,b\n"1,234",0.5\n"12,345",1\n', { a: [1234, 12345], b: [0.5, 1] }],
  ["a;b\n1.234,5;1\n2.000;2\n", { a: [1234.5, 2000], b: [1, 2] }],
  ["a,b\n1.234,1\n", { a: [1.234], b: [1] }],
  ["ip,n\n192.168.100.200,1\n", { ip: ["192.168.100.200"], n: [1] }],
  ["0,5;1,25\n1;2\n", { "column 1": [0.5, 1], "column 2": [1.25, 2] }],
  ["A,2\nB,3\n", { "column 1": ["A", "B"], "column 2": [2, 3] }],
  ["1/13/1970,5%\n1/1/1970,12%\n", { "column 1": [12 * 864e5, 0], "column 2": [5, 12] }],
  ["land,2019,2020\nFR,1.5,2\n", { land: ["FR"], 2019: [1.5], 2020: [2] }],
  ["Details,,Values\nq,area,n\nQ1,N,１３\nQ2,S,4\n", { q: ["Q1", "Q2"], area: ["N", "S"], n: [13, 4] }],
  ["name,v\n\nA,1\n\nB,\n", { name: ["A", "B"], v: [1, null] }],
  ["a,n\ne\u0301\u00a0b,1\né b,2\n", { a: ["é b", "é b"], n: [1, 2] }],
  [",a\n0,5\n", { "column 1": [0], a: [5] }],
])("reads %j", (content, expected) => {
  expect(valuesOf(content)).toEqual(expected);
});

test.each([
  ["a,b\n1,2\n3\n", "3:2 ragged-row"],
  ["a,b\n1,2\n3,4,5\n", "3:5 ragged-row"],
  ["a,b,note\n1,2,\n1,234,5,\n", "3:9 ragged-row"],
  ["a,b,\n1,2\n3,4,5\n", "2:4 ragged-row"],
  ['a,b\n1,"x\n2,y\n', "2:3 unclosed-quote"],
  ['a,b\n1,"x\n2,"y"\n', "2:3 unclosed-quote"],
  ['"a,b\n1,2\n', "1:1 unclosed-quote"],
  ['a,b\n1,"1,234"\n', "2:3 ambiguous-number"],
  ["a;b\n1;1.234\n2;987\n", "2:3 ambiguous-number"],
  ["a\tb\n1\t0.5\n2\t1,234\n", "3:3 ambiguous-number"],
  ["v\n0,5\n1,25\n", "2:1 ambiguous-number"],
  ["d,v\n01/01/2024,1\n03/04/2024,2\n", "3:1 ambiguous-date"],
  ["d,v\n24-03-13,1\n24-03-14,2\n", "2:1 ambiguous-date"],
  ["a,b\n1,2,3\n4,5,6\n", "2:5 ragged-row"],
  ["name,v\nA,1\nB,2\nC\n", "4:2 ragged-row"],
  ["t v w\n1 2 3\n4 5\n6 7 8\n", "3:4 ragged-row"],
  ["", "1:1 empty-data"],
  ["a,b\n", "1:1 empty-data"],
  ["PK\x03\x04", "1:1 binary-data"],
  [Buffer.from("a,b\n1,\xcc\xee\xf1\xea\xe2\xe0\n", "latin1"), "2:3 data-encoding"],
  [Buffer.from("a,b\n1,Wroc\xb3aw\n", "latin1"), "2:7 data-encoding"],
  [Buffer.from("a,b\n1,caf\x8e\n", "latin1"), "2:6 data-encoding"],
  ['[{"a": 1},\n{"a": 2}]', "1:1 unsupported-data"],
  ["version https://git-lfs.github.com/spec/v1\nsize 4\n", "1:1 unsupported-data"],
])("refuses %j", (content, place) => {
  expect(places(content)).toEqual([place]);
  expect(read(content).table).toBeUndefined();
});

test.each([
  ["1O,2\n3,4\n", "1:1 uncertain-header"],
  ["name,1,2\nA,0.5,0.7\n", "1:1 uncertain-header"],
  ["a,n\nx,1\nx,2\nTotal,3\n", "4:1 total-row"],
  ["a,b,n\nx,y,1\nTotal,,1\n", "3:1 total-row"],
])("reads %j with a warning", (content, place) => {
  expect(places(content)).toEqual([place]);
  expect(read(content).table).toBeDefined();
});

test("options settle what the file does not", () => {
  expect(valuesOf('a\n"1,234"\n', { decimal: "." })).toEqual({ a: [1234] });
  expect(valuesOf("a\n1,234\n0,5\n", { decimal: "," })).toEqual({ a: [1.234, 0.5] });
  expect(valuesOf("a;b\n1.234;2\n", { decimal: "," })).toEqual({ a: [1234], b: [2] });
  expect(valuesOf("1,2\n3,4\n", { header: true })).toEqual({ 1: [3], 2: [4] });
  expect(valuesOf("a\nb\n", { header: false })).toEqual({ "column 1": ["a", "b"] });
  expect(valuesOf("a b\n1 2\n", { delimiter: " " })).toEqual({ a: [1], b: [2] });
  expect(places("a\n1\n", { delimiter: "ab" })).toEqual(["1:1 bad-delimiter"]);
});

test("a bad cell is found past comments, blank lines and quoted line breaks", () => {
  const { table } = read('# note\r\nname,v\r\n"a\r\nb",2\r\n\r\n# c\r\n "é,😀", 1O\r\nd,10\r\n');
  expect(table.columns[1].mixed).toEqual({ expected: "number", badRows: [1] });
  const problem = { severity: "error", code: "bad-cell", message: "", hint: "" };
  expect(table.locate(problem, 1, 1)).toMatchObject({ line: 7, column: 9, endColumn: 11, sourceLine: ' "é,😀", 1O' });
  expect(table.locate(problem, -1, 1)).toMatchObject({ file: "data.csv", line: 2, column: 6 });
});

test("a long column of numbers keeps its text when a late cell is not one", () => {
  const { table } = read(`v\n${"1.50\n".repeat(2000)}oops\n`);
  expect(table.columns[0].values).toEqual([...Array(2000).fill("1.50"), "oops"]);
  expect(table.columns[0].mixed.badRows).toEqual([2000]);
});

test("a late decimal comma settles the thousands above it", () => {
  expect(valuesOf(`a;b\n${"1.000;1\n".repeat(2000)}2;0,5\n`).a[0]).toBe(1000);
});

test("the Mauna Loa series", () => {
  const file = new URL("../../../node_modules/vega-datasets/data/co2-concentration.csv", import.meta.url);
  const { table } = read(readFileSync(file));
  expect(table.columns.map(({ name, type, values }) => [name, type, values[0]])).toEqual([
    ["Date", "date", Date.UTC(1958, 2, 1)],
    ["CO2", "number", 315.7],
    ["adjusted CO2", "number", 314.44],
  ]);
});
