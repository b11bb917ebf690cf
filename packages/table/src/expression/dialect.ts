import type { Problem } from "@plotwright/diagnostics";
import type { Dialect, WrittenCall } from "@plotwright/expr/internal";
import { DATE_PARTS } from "../functions/dates.ts";
import { FUNCTIONS } from "../functions/index.ts";
import { columnsNamed, type Table } from "../model.ts";

/** With more arguments, these are the functions of numbers that any expression has. */
export const ALSO_OF_NUMBERS = ["min", "max", "sum"];
const FIRST_SUMMARIES = [...ALSO_OF_NUMBERS, "mean", "median", "std"];

/** Whether the first release had this function, and so a spec may rely on how it treated dates. */
export const isFromFirstRelease = (name: string) => FIRST_SUMMARIES.includes(name) || Object.hasOwn(DATE_PARTS, name);

/**
 * Which calls are those of a table's functions. In a layer, `count(x)` is a product where `count` is a column or a
 * constant, as it was before there was such a function. In a step it is the function.
 */
export function dialectOf(table: Table, isStep: boolean, doubts: Problem[]): Dialect {
  function claims({ name, span, argumentCount, inside, touchesBracket, meaning }: WrittenCall): boolean | string {
    if (!Object.hasOwn(FUNCTIONS, name) || table.columns.length === 0) return false;
    if (Object.hasOwn(DATE_PARTS, name)) {
      // Apart from its bracket, `day` may be the unit.
      if (!touchesBracket) return false;
      const [column] = /[()]/.test(inside.replace(/`.*`/, ""))
        ? []
        : columnsNamed(table, inside.trim().replaceAll("`", ""));
      if (column?.type === "date") return column.name;
    }
    if (meaning === "definedFunction" || (ALSO_OF_NUMBERS.includes(name) && argumentCount !== 1)) return false;
    if (isStep || !meaning || argumentCount !== 1) return true;
    if (meaning === "constant") return false;
    if (table.columns.some((column) => column.name === name && column.type === "text" && !column.mixed)) return true;
    if (FIRST_SUMMARIES.includes(name)) {
      doubts.push({
        severity: "warning",
        code: "shadowed-function",
        message: `\`${name}\` is a column here, so this is a product rather than the ${name} of what is in the brackets.`,
        hint: `Write \`${name} * (…)\` if that is meant, or else rename the column.`,
        span,
      });
    }
    return false;
  }
  return { claims, functionNames: table.columns.length > 0 ? Object.keys(FUNCTIONS) : [] };
}
