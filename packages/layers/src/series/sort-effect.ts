import type { TableSpec } from "@plotwright/schema/internal";
import type { LayerContext } from "../model/layer.ts";
import { fail, warn } from "./problems.ts";

/** Layers that join or paint their rows in turn, or that sort their own columns. */
const HEED_ORDER = ["line", "points", "polygon", "box", "violin"];

/** For a layer with no categories. `axis` is the one along which its rows have their places. */
export function sortSuitsNumbers(
  { type = "" }: TableSpec & { readonly type?: string },
  axis: string | undefined,
  { site }: LayerContext,
): boolean {
  if (HEED_ORDER.includes(type)) return true;
  const message = `\`sort\` has no effect, since ${axis ? "numbers and dates have fixed places on an axis" : "this layer is the same in any order"}.`;
  const hint = axis ? `To treat them as names, write \`${axis}: {scale: category}\` beside \`layers\`.` : "Remove it.";
  return !!fail(site.at("sort"), "unused-key", message, hint);
}

/** `places` are those of the layer's categories, in the order that `sort` asks for. */
export function warnIfOverruled(places: readonly number[], { site, isFacet }: LayerContext): void {
  // Facets share an axis, so they can't each have their own order.
  if (isFacet || places.every((place, index) => index === 0 || place > places[index - 1])) return;
  warn(
    site.at("sort"),
    "unused-key",
    "`sort` can't order these categories, which have their places already.",
    "Sort the first layer on this axis instead, and remove any `categories` from the axis.",
  );
}
