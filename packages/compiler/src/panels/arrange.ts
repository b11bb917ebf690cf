import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { PanelSpec } from "@plotwright/schema/internal";

type LayoutSpec = NonNullable<PanelSpec["layout"]>;

export const countOf = (tracks: LayoutSpec["rows"]) => (Array.isArray(tracks) ? tracks.length : tracks);

export interface Slot {
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
}

/**
 * Puts cells in a grid row by row, each in the first place that holds its span. Undefined after an error.
 * `freeColumns` decides where the layout does not.
 */
export function arrange(
  spans: readonly PanelSpec["span"][],
  layout: LayoutSpec,
  freeColumns: (cells: number) => number,
  site: Site,
) {
  const [givenRows, givenColumns] = [countOf(layout.rows), countOf(layout.columns)];
  const cells = spans.reduce((sum, span) => sum + (span?.rows ?? 1) * (span?.columns ?? 1), 0);
  const widest = Math.max(1, ...spans.map((span) => span?.columns ?? 1));
  const columnCount = givenColumns ?? Math.max(widest, givenRows ? Math.ceil(cells / givenRows) : freeColumns(cells));
  if (widest > columnCount) {
    const message = `A panel spans ${widest} columns, but there are ${columnCount}.`;
    return fail(site.at("columns"), "bad-layout", message, "Add columns, or shorten the `span`.");
  }

  const taken = new Set<number>();
  let next = 0;
  const slots = spans.map((span): Slot => {
    const [rowSpan, columnSpan] = [span?.rows ?? 1, span?.columns ?? 1];
    const covered = (start: number) =>
      Array.from(
        { length: rowSpan * columnSpan },
        (_, index) => start + Math.floor(index / columnSpan) * columnCount + (index % columnSpan),
      );
    while ((next % columnCount) + columnSpan > columnCount || covered(next).some((cell) => taken.has(cell))) next++;
    for (const cell of covered(next)) taken.add(cell);
    return { row: Math.floor(next / columnCount), column: next % columnCount, rowSpan, columnSpan };
  });
  const usedRows = Math.max(1, ...slots.map(({ row, rowSpan }) => row + rowSpan));
  if (givenRows !== undefined && usedRows > givenRows) {
    const message = `The panels need ${usedRows} rows of ${columnCount}, but the layout has ${givenRows}.`;
    return fail(site.at("rows"), "bad-layout", message, "Add rows or columns, or leave `rows` out.");
  }
  const sizes = (tracks: LayoutSpec["rows"], count: number) =>
    Array.isArray(tracks) ? nearOne(tracks) : Array<number>(count).fill(1);
  return { slots, rows: sizes(layout.rows, givenRows ?? usedRows), columns: sizes(layout.columns, columnCount) };
}

/** Only the ratios matter, and vast sizes would overflow. A power of two scales them exactly. */
function nearOne(sizes: readonly number[]): number[] {
  const unit = 2 ** Math.min(1023, Math.floor(Math.log2(sizes.reduce((a, b) => Math.max(a, b)))));
  return sizes.map((size) => Math.max(size / unit, 1e-9));
}
