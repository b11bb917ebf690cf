import { expect, test } from "vitest";
import { columnOf, findColumn, parseDate } from "../src/index.ts";

test.each([
  ["2024-03", "2024-03-01T00:00:00Z"],
  ["2024-02-29", "2024-02-29T00:00:00Z"],
  ["2024-03-01 12:30", "2024-03-01T12:30:00Z"],
  ["2024-10-27T02:30+02:00", "2024-10-27T00:30:00Z"],
  ["2024-10-27T02:30:01,25-0130", "2024-10-27T04:00:01.250Z"],
  ["2024-12-31T24:00", "2025-01-01T00:00:00Z"],
  ["0050-01-01", "0050-01-01T00:00:00Z"],
])("%s is %s", (text, instant) => {
  expect(parseDate(text)).toBe(Date.parse(instant));
});

test.each(["2024", "1900-02-29", "2024-13", "2024-04-31", "2024-01-01T24:01", "2024-01-01T10:60", "03/04/2024"])(
  "%s is not a date",
  (text) => expect(parseDate(text)).toBeUndefined(),
);

test("inline values are typed as cells are", () => {
  expect(columnOf("y", [2, null, "NA", " −1e3 "]).values).toEqual(Float64Array.of(2, NaN, NaN, -1000));
  expect(columnOf("y", [2, null]).values).toEqual(Float64Array.of(2, NaN));
  expect(columnOf("y", ["1970-01-02", null])).toEqual({ name: "y", type: "date", values: Float64Array.of(864e5, NaN) });
  expect(columnOf("y", [true, "low", null])).toEqual({ name: "y", type: "text", values: ["true", "low", null] });
  expect(columnOf("y", ["2024-02-30"]).mixed).toEqual({ expected: "date", badRows: [0] });
});

test.each(["1O", "0x10", "1e999", Infinity, "1,234", "1 2", true])("%s is a bad cell among numbers", (cell) => {
  expect(columnOf("y", [2, cell, 10]).mixed).toEqual({ expected: "number", badRows: [1] });
});

test("an exact name wins, and several matches are all given", () => {
  const table = { columns: ["Temp", "temp", "Rain", "x", "x"].map((name) => columnOf(name, [])), rowCount: 0 };
  const found = ["temp", "TEMP", " rain", "x", "snow"].map((name) => findColumn(table, name));
  expect(found).toEqual([[1], [0, 1], [2], [3, 4], []]);
});
