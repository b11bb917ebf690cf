import { correlation } from "@plotwright/stats/internal";
import { derivedColumn, wordColumn } from "../derived.ts";
import { failBadCells } from "../problems.ts";
import { meanRanks } from "../ranks.ts";
import { asSeconds } from "../times.ts";
import { fits, pickColumns, type Step } from "./context.ts";

export const correlate: Step<"correlate"> = (table, step, stepSite, context) => {
  const site = stepSite.at("correlate");
  const columns = pickColumns(table, step.correlate, site)?.map(asSeconds);
  if (!columns) return undefined;
  const text = columns.findIndex(({ type }) => type === "text");
  if (text >= 0) return failBadCells(columns[text], site.at(text), context);
  const size = columns.length;
  if (!fits(size * size, 3, site, context)) return undefined;

  const byRank = step.method === "spearman";
  // Ranks are those among a pair's complete rows, so only columns with no gaps can be ranked once for all.
  const samples = columns.map((column) => {
    const { values } = column.cells();
    const isRanked = byRank && !values.some(Number.isNaN);
    return { values: isRanked ? meanRanks(values) : values, needsRanks: byRank && !isRanked };
  });
  const rs = new Float64Array(size * size);
  for (const [row, a] of samples.entries()) {
    for (const [place, b] of samples.slice(0, row + 1).entries()) {
      rs[row * size + place] = correlation(a.values, b.values, a.needsRanks || b.needsRanks ? meanRanks : undefined);
      rs[place * size + row] = rs[row * size + place];
    }
  }
  const words = columns.map(({ name }) => name);
  return {
    columns: [
      wordColumn("x", () => ({ words, values: rs.map((_, cell) => Math.floor(cell / size)) })),
      wordColumn("y", () => ({ words, values: rs.map((_, cell) => cell % size) })),
      derivedColumn({ name: "r", type: "number" }, () => rs),
    ],
    rowCount: rs.length,
  };
};
