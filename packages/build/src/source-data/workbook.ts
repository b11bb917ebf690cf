import type { DataSheet } from "@plotwright/compiler/internal";

/** Some of a table's rows, under a name that Excel takes. */
export interface Worksheet {
  readonly name: string;
  readonly sheet: DataSheet;
  readonly first: number;
  readonly count: number;
}

/** Below the header. */
const MOST_ROWS = 1_048_575;
const LONGEST_NAME = 31;
const CONTENTS = "Contents";

/** A sheet for each table, and further ones for a long table. The last lists the others in full, unless there is just one. */
export function worksheetsOf(sheets: readonly DataSheet[]): Worksheet[] {
  const hasPanels = sheets.some(({ panel }) => panel !== "1");
  const taken = new Set([CONTENTS.toUpperCase()]);
  const all = sheets.flatMap((sheet) => {
    const { panel, layer, type, table, parts } = sheet;
    const total = parts.reduce((sum, { count }) => sum + count, 0);
    const isAlone = !sheets.some((other) => other !== sheet && other.panel === panel && other.layer === layer);
    const tail = `${layer} ${type}${isAlone ? "" : ` ${table}`}`;
    return Array.from({ length: Math.ceil(total / MOST_ROWS) }, (_, page) => ({
      name: freeName(hasPanels ? panel.replace(/^\d+$/, "panel $&") : "", tail, taken),
      sheet,
      first: page * MOST_ROWS,
      count: Math.min(MOST_ROWS, total - page * MOST_ROWS),
    }));
  });
  return all.length === 1 && !hasPanels ? all : [...all, contentsOf(all)];
}

/** It is the panel's name that gives way. */
function freeName(panel: string, tail: string, taken: Set<string>): string {
  const allowed = panel.replace(/[\\/?*:[\]\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\da-f]{4}_)|^'/giu, "-");
  for (let copy = 1; ; copy++) {
    const end = `${tail}${copy === 1 ? "" : ` (${copy})`}`.slice(-LONGEST_NAME);
    const start = allowed
      .slice(0, Math.max(0, LONGEST_NAME - end.length - 3))
      .replace(/\p{Cs}$/u, "")
      .trim();
    const name = start ? `${start} - ${end}` : end;
    if (taken.has(name.toUpperCase())) continue;
    taken.add(name.toUpperCase());
    return name;
  }
}

function contentsOf(all: readonly Worksheet[]): Worksheet {
  const columns: Record<string, (one: Worksheet) => string | number> = {
    sheet: ({ name }) => name,
    panel: ({ sheet }) => sheet.panel,
    layer: ({ sheet }) => sheet.layer,
    "layer type": ({ sheet }) => sheet.type,
    table: ({ sheet }) => sheet.table,
    "first row": ({ first }) => first + 1,
    rows: ({ count }) => count,
  };
  const cells = Object.values(columns).map((of) => ({ isDate: false, at: (row: number) => of(all[row]) }));
  const parts = [{ count: all.length, columns: cells }];
  const sheet = { panel: "", layer: 0, type: "", table: CONTENTS, headers: Object.keys(columns), parts };
  return { name: CONTENTS, sheet, first: 0, count: all.length };
}
