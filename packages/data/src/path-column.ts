import type { Problem } from "@plotwright/diagnostics";
import { Refusal } from "./refusal.ts";
import type { Column } from "./table.ts";
import type { CellOptions } from "./text-options.ts";
import { typeColumns } from "./typing.ts";

/** Types what a pattern's `{name}` matched, a cell for each file. Undefined after an error. */
export function pathColumn(
  name: string,
  cells: readonly string[],
  { types, dateFormat, timeZone, missing }: CellOptions,
  report: (problem: Problem, file: number) => void,
): Column | undefined {
  let isSound = true;
  const findings = {
    note() {},
    report(problem: Problem, row: number) {
      isSound &&= problem.severity !== "error";
      report(problem, Math.max(0, row));
    },
  };
  const options = { types, dateFormat, timeZone, missing, decimal: ".", isOneOfSeveral: true } as const;
  try {
    const [column] = typeColumns([name], [cells], options, findings, [() => (row) => cells[row]]);
    return isSound ? column : undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(error.problem, 0);
    return undefined;
  }
}
