// The rows between a header's first and the data: units, descriptions and further levels of names.
import { commonKind, isValue } from "./header.ts";
import { isMissing } from "./missing.ts";

export type Cells = readonly string[];

interface Levels {
  readonly headerRows: number;
  readonly names: string[];
  readonly hasUnits: boolean;
}

const UNIT =
  /^(?:[([].*[)\]]|.{0,6}[°%‰€$£].{0,4}|(?:(?:[fpnuµμmcdhkMG]?(?:m|g|s|l|L|A|V|W|Wh|J|N|K|T|F|C|H|S|M|Hz|Pa|eV|mol|bar|Ω|[oO]hm|rad|B)|1|t|h|hr|d|min|sec|day|yr|year|deg ?[CF]?|dBm?|pp[mb]|rpm|psi|mph|ft|in|lb|a\.u\.|counts?|USD|EUR|UTC|units?)(?:\^?-?\d|[²³])?(?:[/*·. ]|$))+|[ymd/.-]{6,10})$/;
const UNIT_IN_WORDS =
  /^(?:(?:nano|micro|milli|centi|kilo|mega)?(?:second|sec|volt|amp|ampere|watt|hertz|met(?:er|re)|gram|newton|pascal|joule|ohm)|minute|hour|degree|kelvin|celsius|percent|sequence)s?$/i;
const UNDERLINE = /^:?[-=]{3,}:?$/;
const MOST_LEVELS = 4;

/** The number of cells up to the last that is not blank. */
export function filledLength(cells: Cells): number {
  let length = cells.length;
  while (length > 0 && cells[length - 1] === "") length--;
  return length;
}

/** For each column, whether most of its cells are numbers or dates. */
export function valueColumns(rows: readonly Cells[]): boolean[] {
  const width = Math.max(0, ...rows.map(filledLength));
  return Array.from({ length: width }, (_, index) => {
    const cells = rows.map((row) => row[index] ?? "").filter((cell) => !isMissing(cell));
    return ["number", "date"].includes(commonKind(cells));
  });
}

export function isUnitsRow(cells: Cells, body: readonly Cells[]): boolean {
  // A dash is the unit of a pure number.
  if (cells.length > 1 && cells.includes("-") && cells.every((cell) => cell === "" || cell === "-")) return true;
  if (filledLength(cells) > 1 && cells.every((cell) => cell === "" || UNDERLINE.test(cell))) return true;
  const overValues = valueColumns(body.slice(0, 12)).flatMap((isValues, index) =>
    isValues ? (cells[index] ?? "") : [],
  );
  const words = overValues.filter((cell) => !isMissing(cell));
  if (words.length === 0 || words.some(isValue)) return false;
  // A row with a name of its own, as in `Ann,A,C`, is data.
  const isUnit = (cell: string) => cell.length <= 24 && (UNIT.test(cell) || UNIT_IN_WORDS.test(cell));
  const width = Math.max(...body.slice(0, 12).map(filledLength));
  const filled = cells.filter((cell, index) => !isMissing(cell) && (index < width || !isValue(cell)));
  return words.some(isUnit) && filled.filter(isUnit).length * 2 > filled.length;
}

/** An oscilloscope puts its settings to the right of the names, with their values beside the units. */
export function withoutSettings(names: Cells, [units, ...rows]: readonly Cells[]): string[] | undefined {
  const width = Math.max(...rows.map(filledLength));
  const settings = units.slice(width, filledLength(units));
  return settings.length > 0 && settings.every(isValue) ? names.slice(0, width) : undefined;
}

/** A header of several rows. Undefined where the rows under the first could be data, or are just its units. */
export function levelsOf(first: Cells, body: readonly Cells[]): Levels | undefined {
  const count = body.slice(0, MOST_LEVELS).findIndex((row) => row.some(isValue));
  if (count < 1 || first.some(isValue)) return undefined;
  const rows = body.slice(count, count + 12);
  const values = valueColumns(rows);
  const levels = [first, ...body.slice(0, count)];
  const last = levels[count];
  // pandas names its index on a row of its own, and the levels in the cells above that.
  const hasIndex = count > 1 && filledLength(last) < values.length && last.length >= values.length;
  const hasUnits = !hasIndex && isUnitsRow(last, rows);
  if (hasIndex || hasUnits) levels.pop();
  if (levels.length < 2 || !values.includes(true)) return undefined;
  const headerRows = count + 1 - Number(hasUnits);

  const lowest = levels[levels.length - 1];
  const groups = first.slice(0, filledLength(lowest));
  const needsLevels = hasIndex || new Set(groups).size < groups.length || groups.slice(1).includes("");
  if (!needsLevels) {
    const isDescribed = values.length > 1 && !values.includes(false) && describes(levels[1]);
    return isDescribed ? { headerRows, names: [...first], hasUnits } : undefined;
  }
  if (values.some((isValues, at) => isValues && at > 0 && isMissing(lowest[at] ?? ""))) return undefined;
  const names = joinLevels(levels).map((name, at) => (hasIndex && last[at]) || name);
  const named = names.slice(0, filledLength(names));
  return new Set(named).size === named.length ? { headerRows, names, hasUnits } : undefined;
}

/** Above nothing but values, different words are no data. One word throughout stands for a missing value. */
const describes = (cells: Cells) =>
  new Set(cells.filter((cell) => !isMissing(cell))).size > 1 &&
  !cells.some((cell) => /^[-+<>.]?(?:\d|inf)/i.test(cell));

/** `Close` above `AAA` is `Close AAA`. A merged cell has its text only in its first column. */
function joinLevels(levels: readonly Cells[]): string[] {
  const lowest = levels[levels.length - 1];
  const groups = levels.map(() => "");
  return lowest.map((name, at) => {
    for (const [index, level] of levels.entries()) groups[index] = level[at] || (name ? groups[index] : "");
    return [...new Set(groups)].filter(Boolean).join(" ");
  });
}
