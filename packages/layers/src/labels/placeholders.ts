// Values in the place of `{name}` and `{name:format}`. A value is never markup.

import type { Site } from "@plotwright/diagnostics";
import { fail, formatCure } from "@plotwright/diagnostics/internal";
import { formatTimes, isTimeFormat } from "@plotwright/layout/internal";
import { type Column, type Table, writeNumber } from "@plotwright/table/internal";
import { splitMath } from "@plotwright/text/internal";
import { isFormat, writeFairly, writerOf } from "./number-text.ts";

export interface Placeholder {
  readonly source: string;
  readonly format?: string;
  /** Where its braces are in the text. */
  readonly start: number;
  readonly end: number;
  readonly inMaths: boolean;
  /** Where its braces are doubled: what is to stand between the outer two. */
  readonly escaped?: string;
}

/** The soft hyphen is dropped once the markup has been read, so it parts what would otherwise be read as some. */
const APART = "\u00ad";
const DIGITS = 3;
/** So many decimals come of arithmetic, as in a step, rather than of a measurement. */
const UNROUNDED = /\.\d{7}/;

/** Words that stay as they are within `text`, outside its maths. */
export function asLiteral(words: string, text: string): string {
  const escaped = words.replace(/[<\\]/g, `$&${APART}`).replaceAll("$", "\\$");
  return /[$<\\]/.test(text) ? APART + escaped : escaped;
}

/** In maths, where braces group, only those with a number's format count. */
export function placeholdersIn(text: string): Placeholder[] {
  const maths = splitMath(text).filter(({ math }) => math);
  return Array.from(text.matchAll(/\{([^{}]+)\}/g)).flatMap(({ 0: whole, 1: inside, index: start }) => {
    const inMaths = maths.some((part) => start >= part.start && start < part.start + part.text.length);
    const colon = formatColon(inside);
    const [source, format] = colon < 0 ? [inside] : [inside.slice(0, colon), inside.slice(colon + 1)];
    if (inMaths && !isFormat(format ?? "")) return [];
    const end = start + whole.length;
    const escaped = !inMaths && text[start - 1] === "{" && text[end] === "}" ? inside : undefined;
    return { source, format, start, end, inMaths, escaped };
  });
}

/** The first colon that is neither quoted nor that of a `? :`, or -1. */
function formatColon(inside: string): number {
  let open = 0;
  for (const { 0: sign, index } of inside.matchAll(/"[^"]*"|'[^']*'|`[^`]*`|[?:]/g)) {
    if (sign === "?") open++;
    else if (sign === ":" && open-- === 0) return index;
  }
  return -1;
}

/** The text with each placeholder's value. */
export function filledIn(text: string, placeholders: readonly Placeholder[], values: readonly string[]): string {
  const parts = placeholders.map(({ start, inMaths }, index) => {
    const value = values[index];
    const written = inMaths ? `{${value.replace(/[$%]/g, "\\$&").replaceAll(",", "{,}")}}` : asLiteral(value, text);
    return text.slice(placeholders[index - 1]?.end ?? 0, start) + written;
  });
  return parts.join("") + text.slice(placeholders.at(-1)?.end ?? 0);
}

/**
 * Writes the cell in a row of a column: null if it is missing. With no format, a number that `isComputed` is rounded,
 * others keep their spelling, and both have their unit. Undefined after an error.
 */
export function cellWriter(
  column: Column,
  { source, format, start, end }: Placeholder,
  { isComputed, zone, site }: { isComputed: boolean; zone?: Table["zone"]; site: Site },
): ((row: number) => string | null) | undefined {
  const { values } = column.cells();
  const orMissing = (write: (row: number) => string) => (row: number) =>
    Number.isNaN(values[row]) ? null : write(row);
  if (format === undefined) {
    const unit = column.unit ? `\u00a0${column.unit}` : "";
    const rounded = (value: number) => (Number.isFinite(value) ? writeFairly([value], DIGITS)[0] : writeNumber(value));
    if (column.type === "number" && isComputed) return orMissing((row) => rounded(values[row]) + unit);
    const { words, values: codes } = column.names();
    return orMissing((row) => {
      const word = words[codes[row]];
      if (column.type !== "number") return word;
      return (UNROUNDED.test(word) ? rounded(values[row]) : word.replace(/^-/, "−")) + unit;
    });
  }
  const at = narrowed(site, start, end);
  if (column.type === "text") {
    const hint = column.mixed
      ? `Not all its cells are ${column.mixed.expected}s: \`filter\` the others out, or write`
      : "Write";
    return fail(at, "bad-format", `\`${source}\` gives words, which take no format.`, `${hint} \`{${source}}\`.`);
  }
  if (column.type === "date") {
    if (isTimeFormat(format))
      return orMissing(
        (row) => formatTimes([values[row]], format, zone && ((time) => zone.wallOf(time) - time)).labels[0],
      );
    return fail(
      at,
      "bad-format",
      `\`${format}\` is not a format for dates.`,
      "Use d3-time-format directives, as in `%d %b %Y`.",
    );
  }
  if (!isFormat(format)) {
    const hint = "Write a d3-format specifier: `.1f` for one decimal, `d` for none, `.0%` for a percentage.";
    return fail(at, "bad-format", `\`${format}\` is not a number format.`, formatCure(format, isFormat) ?? hint);
  }
  const write = writerOf(format);
  return orMissing((row) => write([values[row]])[0]);
}

/** The site of a stretch of a text. */
export function narrowed(site: Site, start: number, end: number): Site {
  return {
    at: (...path) => site.at(...path),
    report({ span = { start: 0, end: end - start }, ...problem }) {
      site.report({ ...problem, span: { start: start + span.start, end: start + span.end } });
    },
  };
}
