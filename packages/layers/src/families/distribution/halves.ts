import { fail } from "@plotwright/diagnostics/internal";
import type { LayerContext, LegendSeries } from "../../model/layer.ts";

type Half = Pick<LegendSeries, "tie" | "heading"> & { readonly name?: string };

/**
 * Gives the left and the right half of a split violin, which are the same in all its facets, whatever each lacks. Ask
 * the result only once all the layers are resolved. Undefined after an error.
 */
export function joinHalves(
  own: readonly Half[],
  spec: object,
  { peers, site }: LayerContext,
): (() => Half[]) | undefined {
  if (own.every(({ name }) => name === undefined)) {
    const hint = "Give the categories as `x` or `y`, and a column with two values as `by`.";
    return fail(site.at("split"), "unused-key", "There are no series to be the two halves.", hint);
  }
  const facets = peers<readonly Half[]>("halves", spec);
  facets.push(own);
  const all = () => {
    const met = facets.toSorted((a, b) => b.length - a.length).flat();
    return [...new Set(met.map(({ name }) => name))].map(
      (name) => [...own, ...met].find((one) => one.name === name) ?? {},
    );
  };
  const names = all().map(({ name }) => `\`${name}\``);
  if (names.length <= 2) return () => [...all(), {}].slice(0, 2);
  const message = `A split violin has two halves, but there are more series: ${names.slice(0, 3).join(", ")}${names.length > 3 ? " and others" : ""}.`;
  return fail(site.at("split"), "conflicting-keys", message, "Keep two of them with `filter`, or remove `split`.");
}
