import type { Cell } from "@plotwright/data";
import type { Site } from "@plotwright/diagnostics";
import { countText, fail } from "@plotwright/diagnostics/internal";
import type { Channel } from "@plotwright/schema/internal";
import type { Table } from "@plotwright/table/internal";
import { compileOverRows, failCell, failNoData, failUnknownColumn } from "@plotwright/table/internal";
import type { LayerContext } from "../../model/layer.ts";
import { columnsOf } from "../../series/channel.ts";

/** The real and imaginary parts of each row. */
type Parts = Record<"x" | "y", (number | null)[]>;

const REAL = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
/** As NumPy, MATLAB and R write them. */
const LITERAL = String.raw`^\(?([-+]?${REAL})\s*([-+])\s*(${REAL})[ij]\)?$`;

const orNull = (value: number) => (Number.isNaN(value) ? null : value);

/** Undefined after an error. */
export function readComplex(channel: Channel, table: Table | null, context: LayerContext): Parts | undefined {
  const site = context.site.at("complex");
  const hint = "Write it like `1+2i` or `exp(i*pi/4)`, or leave it empty if it is missing.";
  if (Array.isArray(channel)) {
    return parseCells(channel, context, (row, message) => fail(site.at(row), "bad-cell", message, hint));
  }
  const [column] = columnsOf(channel, table);
  if (typeof channel !== "object" && !column) return evaluate(String(channel), table, site, context);
  if (!table) return failNoData(site, "A column number");
  if (!column) return failUnknownColumn(site, `${(channel as { column: number }).column}`, table);
  if (column.type === "date") return fail(site, "bad-cell", "Dates are not complex numbers.", "Choose another column.");
  const { values, words } = column.cells();
  const cells = words ? Array.from(values, (code) => words[code] ?? null) : values;
  return parseCells(cells, context, (row, message) =>
    failCell(column, row, { severity: "error", code: "bad-cell", message, hint }, site, context),
  );
}

function parseCells(cells: ArrayLike<Cell>, { scope }: LayerContext, report: (row: number, message: string) => void) {
  const literal = new RegExp(LITERAL, "i");
  const parse = (cell: Cell) => {
    if (cell === null || typeof cell === "number") return { re: cell ?? NaN, im: 0 };
    const text = String(cell).trim();
    const [, re, sign, im] = literal.exec(text) ?? [];
    if (re) return { re: Number(re), im: Number(sign + im) };
    const { expression } = scope.compile(text.replace(/(?<![a-z_])j\b/gi, "i"), []);
    return expression && !expression.unit ? expression.complex() : undefined;
  };
  const parts: Parts = { x: [], y: [] };
  for (let row = 0; row < cells.length; row++) {
    const value = parse(cells[row]);
    if (!value) return void report(row, `\`${cells[row]}\` is not a complex number.`);
    parts.x.push(orNull(value.re));
    parts.y.push(orNull(value.im));
  }
  return parts;
}

function evaluate(source: string, table: Table | null, site: Site, context: LayerContext): Parts | undefined {
  const { compiled, problems } = compileOverRows(source, table ?? { columns: [], rowCount: 1 }, site, context);
  if (!compiled && table && /^\w+$/.test(source)) return failUnknownColumn(site, source, table);
  for (const problem of problems) site.report(problem);
  const re = compiled?.evaluate(compiled.expression.part("re"));
  const im = re && compiled?.evaluate(compiled.expression.part("im"));
  if (!re || !im) return undefined;
  context.leavesOut({
    ...{
      site,
      topic: "complex",
      count: re.unreal,
      total: re.values.length,
      hint: "Look for 0/0, or `filter` the rows out.",
    },
    say: (count, total) =>
      `The expression has no value in ${countText(count)} of ${countText(total)} rows, which are left out.`,
  });
  return { x: Array.from(re.values, orNull), y: Array.from(im.values, orNull) };
}
