// Data that are far past a limit are refused before all their values are told apart, which takes seconds for millions.
import type { Site } from "@plotwright/diagnostics";
import { CURES, countText, pastLimit } from "@plotwright/diagnostics/internal";
import type { LayerContext } from "../model/layer.ts";

/** At so many times a limit, it is not worth finding the exact count. */
export const FAR_PAST = 4;

export function failFarPastCategories(site: Site, { mostCategories }: LayerContext): undefined {
  const fact = `This makes more than ${countText(FAR_PAST * mostCategories)} categories`;
  site.report(pastLimit("categories", mostCategories, fact, CURES.categories));
  return undefined;
}
