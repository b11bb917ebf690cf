import { describe, expect, test } from "vitest";
import { places, read, seeded, valuesOf } from "./helpers.ts";

const TABLE = { t: [0, 10], v: [1.5, 2.5] };
const UNNAMED = { "column 1": TABLE.t, "column 2": TABLE.v };

describe("what stands round a table", () => {
  test.each([
    ["a log", "Solver 3 (built 2030)\nsteps 20\nt v\n0 1.5\n10 2.5\nTook 0.5 s on 2 cores\n\nBye\n", TABLE],
    ["a long preamble", `${"option 7 is off today\n".repeat(130)}t v\n0 1.5\n10 2.5\n`, TABLE],
    ["a labelled header", "Model: y = a x\n\n 2 Observations\n 1 Factor\n\nData: t v\n 0 1.5\n 10 2.5\n", TABLE],
    ["markers", "Points: 2\n<<< start >>>\n0\t1.5\n10\t2.5\n<<< stop >>>\n", UNNAMED],
    ["settings on both sides", "GAIN\t4\nMODE\tfast\nXY\n0\t1.5\n10\t2.5\n\n[More]\nSlit\t2\nSpeed\t9\n", UNNAMED],
    ["commands", '# made up\n@ title "A"\n@ view 1, 2\n@TYPE xy\n0 1.5\n10 2.5\n&\n', UNNAMED],
    ["another sign for comments", "% run 4\n% t v\n0 1.5\n10 2.5\n", TABLE],
    ["a phrase in a comment", "# see fit.py\n0 1.5\n10 2.5\n", UNNAMED],
    ["zeros that fill a field", "Name: X\0\0\0\r\nt;v\r\n0;1.5\r\n10;2.5\r\n\0\0", TABLE],
    ["colour codes", "\x1b[1;32mStarted\x1b[0m job 4\nt v\n0 1.5\n10 2.5\n\x1b[32mDone.\x1b[0m\n", TABLE],
    ["an underline", "t   v\n--- ---\n0 1.5\n10 2.5\n", TABLE],
    ["settings beside the names", "t,v,Start,Step,\nsecond,Volt,-1e-3,5e-5\n0,1.5,\n10,2.5,\n", TABLE],
    ["rows that describe the columns", "t,v\nElapsed,Reading\n,Avg\n0,1.5\n10,2.5\n", TABLE],
    ["the header again", "t,v\n0,1.5\nt,v\n10,2.5\n", TABLE],
  ])("%s", (_, content, expected) => {
    expect(valuesOf(content)).toEqual(expected);
  });

  test("what was skipped is listed", () => {
    const { notes } = read("Solver 3 (built 2030)\nsteps 20\nt v\n0 1.5\n10 2.5\nTook 0.5 s on 2 cores\n").table;
    expect(notes.slice(-2)).toEqual([
      "Skipped lines 1 to 2, from `Solver 3 (built 2030)`.",
      "Skipped line 6: `Took 0.5 s on 2 cores`.",
    ]);
  });

  test("`comment` takes a list", () => {
    expect(valuesOf("; a\nt,v\n0,1.5\nREM b\n10,2.5\n", { comment: [";", "REM"] })).toEqual(TABLE);
  });
});

test.each([
  ["arm,Dose level\nx,Dose 1\ny,Dose 2\n", { arm: ["x", "y"], "Dose level": ["Dose 1", "Dose 2"] }],
  ["arm\tDose level\nx\tDose 1\ny\tDose 2\n", { arm: ["x", "y"], "Dose level": ["Dose 1", "Dose 2"] }],
  [",0\n0,3.5\n1,4.5\n", { "column 1": [0, 1], 0: [3.5, 4.5] }],
  ["0,1,2\n3,4,5\n6,7,8\n", { "column 1": [0, 3, 6], "column 2": [1, 4, 7], "column 3": [2, 5, 8] }],
  ["# time bx by\n1 2 3\n", { time: [1], bx: [2], by: [3] }],
  ['"a" "b"\n"3" 0.5 "x"\n"7" NA "y"\n', { "column 1": [3, 7], a: [0.5, null], b: ["x", "y"] }],
  ["a\tb\nFiat 128\t1\t2\nVolvo\t3\t4\n", { "column 1": ["Fiat 128", "Volvo"], a: [1, 3], b: [2, 4] }],
  ["axis,1,2\nsecond,Volt,Volt\n0,1,2\n3,4,5\n", { axis: [0, 3], 1: [1, 4], 2: [2, 5] }],
  [",a,a\n,mean,sd\ng,,\nx,1,2\n", { g: ["x"], "a mean": [1], "a sd": [2] }],
  ["Price,Low,High\nTicker,Q,Q\nDay,,\n7,1,2\n", { Day: [7], "Low Q": [1], "High Q": [2] }],
  [",A,,B,\nid,n,p,n,p\nx,1,2,3,4\n", { id: ["x"], "A n": [1], "A p": [2], "B n": [3], "B p": [4] }],
  ["who,mark\nAnn,absent\nBob,3\nCy,4\n", { who: ["Ann", "Bob", "Cy"], mark: ["absent", "3", "4"] }],
  ['"From","Us",\n\n"Land","2001","2002",\n"N","51","",\n', { Land: ["N"], 2001: [51], 2002: [null] }],
  [
    "geo,unit\t2030 \t2029 \nA,kg\t: \t7.5 \nB,kg\t7 \t*****\n",
    { "geo,unit": ["A,kg", "B,kg"], 2030: [null, 7], 2029: [7.5, null] },
  ],
  ["term,p\na,***\nb,***\n", { term: ["a", "b"], p: ["***", "***"] }],
])("reads %j", (content, expected) => {
  expect(valuesOf(content)).toEqual(expected);
});

test.each([
  ["0,1,2\n50,1,2\n3,47,0\n", "1:1 uncertain-header"],
  ["Job 4 has begun\nt v\n0 1\nWarning: too hot in step 5\n10 2\nAll is done\n", "4:1 skipped-lines"],
  ["a,b\n1,2\n\nc,d,e\n1,2,3\n4,5,6\nEnd\n", "4:1 uncertain-table"],
  // None of these may pass for a log.
  ["Job 4 has begun\nt v w\n1 2 3\n4 5 6\n7 8\n", "5:4 ragged-row"],
  ["t,v\n1,2\n2,3\noops\n3,4\n4,5\n", "4:5 ragged-row"],
  ["a,b,c\nx,y,z\np,q,r\n1,2,k\n3,4,m\nx,y\n", "6:4 ragged-row"],
  ["city,n\nOslo,2,1\nRome,2,8\n", "2:8 ragged-row"],
  ["t,v\n1,2\0\0\x003\n2,3\n", "1:1 binary-data"],
])("%j gets %s", (content, place) => {
  expect(places(content)).toEqual([place]);
});

test("the tables of a log are its blocks", () => {
  const log = "Job 4 has begun\n\nt v\n0 1\n1 2\nFirst run is done\nt v\n0 3\n1 4\nAll is done\n";
  expect(valuesOf(log)).toEqual({ t: [0, 1, 0, 1], v: [1, 2, 3, 4] });
  expect(read(log).table.blocks).toEqual({ starts: [0, 2], numbers: [1, 2], breaksLines: true });
  expect(valuesOf(log, { block: 2 })).toEqual({ t: [0, 1], v: [3, 4] });
  expect(read(log).table.locate({}, 3, 1)).toMatchObject({ line: 9, column: 3 });
});

test("a damaged row of a log is never dropped in silence", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const { below, pick } = seeded(seed * 7919);
    const delimiter = pick([" ", ",", "\t", ";"]);
    const rows = Array.from({ length: 4 + below(30) }, (_, row) => [`${row + 1}`, `${below(99)}.5`, `${below(9)}`]);
    pick([(row) => row.pop(), (row) => row.push("7"), (row) => row.splice(1, 2), (row) => row.fill("1O", 0, 1)])(
      pick(rows),
    );
    const lines = [["t", "v", "n"], ...rows].map((row) => row.join(delimiter));
    const { table, diagnostics } = read(`Job 4 has just begun\nsteps 20\n${lines.join("\n")}\nAll is now done\n`);
    if (diagnostics.length === 0) expect(table.rowCount, `seed ${seed}`).toBe(rows.length);
  }
});

test("a delimiter may take several bytes, and a row more than 65,535", () => {
  const long = "é".repeat(40_000);
  expect(valuesOf(`a§b\n${long}§1\n¢§2\n`, { delimiter: "§" })).toEqual({ a: [long, "¢"], b: [1, 2] });
});
