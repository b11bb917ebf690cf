import { readTable } from "@plotwright/data";
import { describe, expect, test } from "vitest";
import { tableFrom } from "../src/from-read.ts";
import { encodeWords, groupRows, hasMoreDistinct, rowsWhere, selectRows } from "../src/internal.ts";

const numbers = (...values) => ({ values: Float64Array.from(values) });
const groupsOf = (keys, count = keys[0].values.length) => groupRows(keys, count).map((rows) => rows.join(""));

describe("groups", () => {
  test("come in the order of their first rows, and missing values make one", () => {
    expect(groupsOf([numbers(5, NaN, -0.5, 5, NaN)])).toEqual(["03", "14", "2"]);
    expect(groupsOf([encodeWords(["b", null, "a", "b", null])])).toEqual(["03", "14", "2"]);
  });

  test("0 and -0 agree", () => {
    expect(groupsOf([numbers(0, -0)])).toEqual(["01"]);
  });

  test("with no keys all rows are one, and with no rows there is none", () => {
    expect([groupsOf([], 3), groupsOf([], 0), groupsOf([numbers()])]).toEqual([["012"], [], []]);
  });

  test.each([2, 7, 60])("of three keys with %d values each are those of a plain map", (distinct) => {
    let state = distinct;
    const draw = () => {
      state = (state * 48271) % 2147483647;
      return state % 11 === 0 ? null : state % distinct;
    };
    const rows = Array.from({ length: 300 }, () => [draw(), draw(), draw()]);
    const expected = new Map();
    for (const [at, row] of rows.entries()) expected.set(`${row}`, [...(expected.get(`${row}`) ?? []), at]);
    const words = (key) => encodeWords(rows.map((row) => (row[key] === null ? null : `w${row[key]}`)));
    const keys = [words(0), numbers(...rows.map((row) => row[1] ?? NaN)), words(2)];
    expect(groupRows(keys, rows.length).map((group) => [...group])).toEqual([...expected.values()]);
  });

  test("are counted up to a limit", () => {
    for (const cells of [numbers(1, 2, 2, NaN), encodeWords(["a", "b", "b", null])])
      expect([2, 3].map((most) => hasMoreDistinct(cells, most))).toEqual([true, false]);
  });
});

describe("chosen rows", () => {
  const CSV = "# a note\nkind,version,mass\noak,3.9,1\nelm,3.10,2\n\nash,3.1,4\noak,3.10,heavy\nelm,3.9,5\n";
  const read = async () => tableFrom((await readTable("trees.csv", new TextEncoder().encode(CSV))).table);
  const namesOf = (column) => Array.from(column.names().values, (code) => column.names().words[code] ?? null);
  const placeOf = (column, row) => {
    const {
      file,
      line,
      column: at,
    } = column.locate({ severity: "error", code: "bad-cell", message: "", hint: "" }, row);
    return `${file}:${line}:${at}`;
  };

  test("keep their spellings, and the words of the whole source", async () => {
    const { columns, rowCount } = selectRows(await read(), [2, 1, -1]);
    expect(rowCount).toBe(3);
    expect(columns.slice(0, 2).map(namesOf)).toEqual([
      ["ash", "elm", null],
      ["3.1", "3.10", null],
    ]);
    expect([...columns[1].cells().values]).toEqual([3.1, 3.1, NaN]);
    expect(columns[0].cells().words).toEqual(["oak", "elm", "ash"]);
  });

  test("keep their file and line, however often they are chosen", async () => {
    const once = selectRows(await read(), [4, 2, 0]);
    expect([0, 1, 2].map((row) => placeOf(once.columns[1], row))).toEqual([
      "trees.csv:8:5",
      "trees.csv:6:5",
      "trees.csv:3:5",
    ]);
    expect(placeOf(selectRows(once, [1]).columns[2], 0)).toBe("trees.csv:6:9");
  });

  test("have a bad cell only while its row is among them", async () => {
    const table = await read();
    const [kept, dropped] = [
      [3, 0],
      [0, 1],
    ].map((rows) => selectRows(table, rows).columns[2]);
    expect([kept.mixed.badRows(), dropped.mixed.badRows()]).toEqual([[0], []]);
    expect(placeOf(kept, 0)).toBe("trees.csv:7:10");
  });

  test("may be those that pass a test", () => {
    expect([...rowsWhere(Float64Array.of(3, NaN, 1, 5), (value) => value > 2)]).toEqual([0, 3]);
  });
});
