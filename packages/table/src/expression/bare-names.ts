import type { Problem } from "@plotwright/diagnostics";
import type { Node } from "@plotwright/expr/internal";
import type { Column } from "../model.ts";
import { shown } from "../problems.ts";
import type { Frame, Reading } from "./model.ts";

const YEAR = /^(1[89]|2[01])\d\d$/;

/** Whether a year beside this column is likely one of its values. */
function holdsYears(column: Column): boolean {
  if (column.type !== "number" || YEAR.test(column.name)) return column.type === "date";
  const { values } = column.cells();
  return 2 * values.filter((value) => value >= 1000 && value < 2200).length > values.filter(Number.isFinite).length;
}

/** Numbers that are also the names of columns, and were likely meant as those. */
export function bareColumnNames(
  { source, variables, nodes, frame }: Pick<Reading, "source" | "variables"> & { nodes: readonly Node[]; frame: Frame },
  isStep: boolean,
): Problem[] {
  const numbers = nodes.flatMap((node) => {
    const text = source.slice(node.span.start, node.span.end).replace(/[()\s]/g, "");
    return node.kind === "number" && !node.foreign && text && Number(text) === node.value
      ? { text, span: node.span }
      : [];
  });
  const names = numbers.filter(({ text }) => variables.includes(text));
  if (names.length === 0) return [];
  const columns = nodes.flatMap((node) => (node.kind === "variable" && frame.table.columns[node.index]) || []);
  const isConstant = !nodes.some(
    (node) =>
      node.kind === "variable" || (node.kind === "number" && node.foreign?.kind === "call" && node.args.length === 0),
  );
  // A layer has its uses for a constant, such as `1/2` or `2 pi`.
  const isOfNames = isStep || (names.length > 1 && names.length === numbers.length && !/^\d *\/ *\d$/.test(source));
  const meant =
    isConstant && isOfNames ? names : columns.some(holdsYears) ? [] : names.filter(({ text }) => YEAR.test(text));
  if (meant.length === 0) return [];
  const cured = meant
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce(
      (rest, { text, span }) => rest.slice(0, span.start) + rest.slice(span.start).replace(text, `\`${text}\``),
      source,
    );
  const [{ text, span }] = meant;
  const message = `\`${text}\` is taken as a number here, though a column has that name.`;
  const number = text.includes(".") ? `${text}0` : `${text}.0`;
  const hint = `For the column, put it in backticks: ${shown(JSON.stringify(cured))}. For the number, write \`${number}\`.`;
  return [{ severity: "warning", code: "bare-column-name", message, hint, span }];
}
