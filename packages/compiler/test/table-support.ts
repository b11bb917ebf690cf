import { expect } from "vitest";
import { figure, labelsOf, run } from "./support.ts";

/** Numbers at any depth, rounded so that they compare with closed forms. */
export const rounded = (value) => (Array.isArray(value) ? value.map(rounded) : Number(value.toFixed(6)) + 0);

/** The places of a series' marks, or else of its line's corners. */
export const marksOf = ({ points, paths }) => rounded(points.length > 0 ? points : paths.flat());

/** The names along an axis, from the top of the page to its foot. */
export const downwards = ({ range: [bottom, top], ticks }) =>
  bottom > top ? labelsOf({ ticks }) : labelsOf({ ticks }).toReversed();

/** The height of a path at `x`. */
export function heightAt(path, x) {
  const at = path.findIndex(([next], index) => index > 0 && next >= x);
  const [[x0, y0], [x1, y1]] = [path[at - 1], path[at]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** The one diagnostic of a spec, which must be a warning with this code. */
export async function warningOf(spec, code, files = {}) {
  const [warning] = (await figure(spec, files, [code])).diagnostics;
  expect(warning.severity).toBe("warning");
  return warning;
}

export async function expectSilence(spec, files = {}) {
  expect((await run(spec, files)).diagnostics.map(({ message }) => message)).toEqual([]);
}

/** One table as `[kind of source, its data line, files]`. Cells are given as they are spelled, between spaces. */
export function sourcesOf(spelled) {
  const names = Object.keys(spelled);
  const columns = names.map((name) => spelled[name].split(" "));
  const rows = columns[0].map((_, row) => columns.map((column) => column[row]));
  const json = (cell) => (/^[-\d.]+$|^null$/.test(cell) ? cell : `"${cell}"`);
  const records = rows.map((row) => `{${row.map((cell, at) => `"${names[at]}": ${json(cell)}`).join(", ")}}`);
  const lists = (write) => names.map((name, at) => `"${name}": [${columns[at].map(write).join(", ")}]`).join(", ");
  return [
    ["CSV", "data: t.csv", { "t.csv": [names, ...rows].join("\n").replaceAll("null", "") }],
    ["JSON rows", "data: t.json", { "t.json": `[${records.join(", ")}]` }],
    ["JSON columns", "data: t.json", { "t.json": `{${lists(json)}}` }],
    ["unquoted YAML columns", `data: {columns: {${lists(String)}}}`, {}],
    ["quoted YAML columns", `data: {columns: {${lists((cell) => (cell === "null" ? cell : `"${cell}"`))}}}`, {}],
    ["YAML rows", `data: {rows: [${[names, ...rows].map((row) => `[${row.join(", ")}]`).join(", ")}]}`, {}],
  ];
}
