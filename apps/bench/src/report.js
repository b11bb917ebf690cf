// Prints results as Markdown tables.
import { OURS } from "./works.js";

const rounded = (value) => String(Number(value.toPrecision(3)));
const bytes = (count) => (count < 1e6 ? `${rounded(count / 1e3)} kB` : `${rounded(count / 1e6)} MB`);
const FORMATS = { time: (seconds) => `${rounded(seconds)} s`, memory: bytes, size: bytes };

function table(header, rows) {
  const lines = [header, header.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

const titled = (title, rows) => rows.map((cells, index) => [index === 0 ? title : "", ...cells]);

function resultRows({ title, results, missing }) {
  const ours = results.find(({ name }) => name === OURS);
  const measured = results.map((result) => [
    result.name,
    result.runs,
    ...Object.entries(FORMATS).map(([measure, format]) => (result[measure] ? format(result[measure]) : "")),
    result.name.startsWith(OURS) ? "" : rounded(ours.time / result.time),
  ]);
  return titled(title, [...measured, ...missing.map((name) => [name, 0, "not installed", "", "", ""])]);
}

function targetRow({ row, measure, other, less, limit }, results) {
  const of = (wanted) => results.find(({ name }) => name === wanted)?.[measure];
  const value = other ? of(row) / of(other) : of(row) - (less ? of(less) : 0);
  const format = other ? rounded : FORMATS[measure];
  const variant = row === OURS ? "" : row.slice(OURS.length);
  const base = other === OURS ? "the first row" : other;
  const name = `${measure}${variant}${other ? `, over that of ${base}` : ""}${less ? " of the step alone" : ""}`;
  if (!Number.isFinite(value)) return [name, format(limit), "", "not measured"];
  const verdict = value <= limit ? "met" : `missed by ${Math.ceil(100 * (value / limit - 1))}%`;
  return [name, format(limit), format(value), verdict];
}

function targetRows({ title, targets, results }) {
  const rows = targets.map((target) => targetRow(target, results));
  return titled(title, rows);
}

export function report(works) {
  const header = ["Work", "Program", "Runs", "Median time", "Peak memory", "Output", "Our time over theirs"];
  return [
    table(header, works.flatMap(resultRows)),
    table(["Work", "Target", "At most", "Measured", "Verdict"], works.flatMap(targetRows)),
  ].join("\n\n");
}
