import type { Site } from "@plotwright/diagnostics";
import { warn } from "@plotwright/diagnostics/internal";
import type { Column } from "../model.ts";

/** Interpolating between the rows of two runs makes values that neither has. `runs` list their rows in order. */
export function warnOfMixedRuns(runs: readonly Uint32Array[], others: readonly Column[], site: Site): void {
  const numbers = others.filter(({ type }) => type === "number");
  const culprit = others.find(
    (column) =>
      column.type === "text" && numbers.some((one) => jumpsBetween(runs, column.cells().values, one.cells().values)),
  );
  if (!culprit) return;
  const message = `The rows of different \`${culprit.name}\` are mixed, and new rows are made between them.`;
  warn(site, "mixed-runs", message, `Add \`${culprit.name}\` to the step's \`by\`.`);
}

/** Whether the words alternate, and the values move far more from one word to another than within each. */
function jumpsBetween(runs: readonly Uint32Array[], words: Float64Array, values: Float64Array): boolean {
  let [across, crossings, within, returns, rows] = [0, 0, 0, 0, 0];
  for (const run of runs) {
    const last = new Map<number, number>();
    let before = -1;
    for (const row of run) {
      if (Number.isNaN(values[row])) continue;
      if (before >= 0 && words[row] !== words[before]) {
        across += Math.abs(values[row] - values[before]);
        crossings++;
      }
      const own = last.get(words[row]);
      if (own !== undefined) {
        within += Math.abs(values[row] - own);
        returns++;
      }
      last.set(words[row], values[row]);
      before = row;
      rows++;
    }
  }
  return crossings >= Math.max(6, 0.25 * rows) && 2 * returns >= rows && across / crossings > (2 * within) / returns;
}
