import { countText } from "@plotwright/diagnostics/internal";
import type { LayerContext } from "../model/layer.ts";
import { withoutMissing } from "./hints.ts";
import type { Query, Series } from "./model.ts";
import { seriesAt } from "./model.ts";

/** Rows with no value of `by` are no group to test, and on no side of a scale. */
export function withoutUngrouped(all: Series[], query: Query, context: LayerContext): Series[] {
  const grouped = all.filter(({ isUngrouped }) => !isUngrouped);
  const count = all.reduce((sum, one) => sum + (one.isUngrouped ? one.count : 0), 0);
  context.leavesOut({
    ...{ site: context.site.at("by"), topic: "ungrouped", count, total: count },
    say: (some) =>
      `${countText(some)} ${some === 1 ? "row has" : "rows have"} no value of \`by\`, and ${some === 1 ? "is" : "are"} left out.`,
    hint: withoutMissing([query.by].flat().map(String), query),
  });
  return grouped.length > 0 ? grouped : [seriesAt(all[0], [])];
}
