import type { Site } from "@plotwright/diagnostics";
import type { Theme } from "@plotwright/layout/internal";
import type { Spec } from "@plotwright/schema";
import { countOf } from "../../panels/arrange.ts";

const USUAL = { width: 432, height: 288 };
/** 170 mm: the least that a journal allows. */
export const TALLEST = 481;

/** A journal's figure is one column wide unless the spec says otherwise. */
export function sizeOf(spec: Spec | undefined, { columnWidths }: Theme, isJournal: boolean) {
  const wanted = spec?.width ?? (isJournal ? "single" : USUAL.width);
  const width = typeof wanted === "string" ? columnWidths[wanted] : wanted;
  // The panels of a matrix should be square, and so nearly should a plot that gives up height to a margin.
  const hasMargins = isJournal && spec?.marginals && spec.marginals !== "rug" && !spec.facet && !spec.panels;
  if (spec?.pairs || hasMargins) return { width, height: spec.height ?? Math.min(TALLEST, Math.round(width)) };
  return { width, height: spec?.height ?? (isJournal ? printedHeight(width, rowsOf(spec)) : USUAL.height) };
}

/** Where to report a figure that is too small or too large: at the side that is more so, of those that the spec gives. */
export function sizeSite(spec: Spec, size: typeof USUAL, fault: "small" | "large", site: Site): Site {
  const isNarrow = size.width / USUAL.width <= size.height / USUAL.height;
  const sides = isNarrow === (fault === "small") ? (["width", "height"] as const) : (["height", "width"] as const);
  const given = sides.find((side) => spec[side] !== undefined);
  return given ? site.at(given) : site;
}

/** 4:3 up to a column of 90 mm. Beyond that the height grows slowly, as a page is short of it. */
function printedHeight(width: number, rows: number): number {
  const column = Math.min(width, 255);
  const one = 0.75 * column + 0.3 * (width - column);
  return Math.round(Math.min(TALLEST, one * (1 + 0.45 * (rows - 1))));
}

/** As far as the spec tells before its data are read. */
function rowsOf(spec: Spec | undefined): number {
  const panels = spec?.panels?.length || 1;
  const columns = countOf(spec?.layout?.columns) ?? Math.ceil(Math.sqrt(panels));
  return countOf(spec?.layout?.rows) ?? Math.ceil(panels / columns);
}
