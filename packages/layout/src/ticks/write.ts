import { formatCure } from "@plotwright/diagnostics/internal";
import { isEven } from "./candidates.ts";
import { decibelsOf, fromDecibels, toDecibels } from "./decibels.ts";
import { tidy } from "./decimal.ts";
import type { TickAxis, TickOptions } from "./model.ts";
import { formatNumbers, isNumberFormat, NAMED_FORMATS, withDecimalComma } from "./number-formats.ts";
import { MINUS } from "./number-labels.ts";
import { timesPi } from "./pi.ts";
import type { Report } from "./report.ts";
import { isOnCalendar } from "./time-candidates.ts";
import { formatTimes, isTimeFormat } from "./time-formats.ts";
import type { TickRequest, Written, Zone } from "./types.ts";

type Formatter = (values: number[]) => Written;

/** What writes an axis's labels as its options ask; undefined if they ask nothing. */
export function writerFor(axis: TickAxis, zone: Zone | undefined, report: Report): TickRequest["write"] {
  const options = axis.ticks ?? {};
  const formatter = formatterFor(axis, zone, report);
  const comma = options.decimal === "," && !(formatter && axis.kind === "time");
  if (!formatter && !comma && !options.prefix && !options.suffix) return undefined;
  const isUnit = options.format === "si" && /^[A-Za-z\u03a9\u2126]/.test(options.suffix ?? "");
  return (values, usual) => {
    const { labels, readings } = formatter ? formatter(values) : { labels: usual(values), readings: values };
    return {
      labels: (isUnit ? labels.map(spacedForUnit) : labels).map((label) =>
        affixed(comma ? withDecimalComma(label) : label, options),
      ),
      // The usual dates do repeat, but are told apart by their second lines.
      readings: readings.map((reading, index) =>
        formatter && labels.indexOf(labels[index]) < index ? Number.NaN : reading,
      ),
    };
  };
}

/** An SI prefix belongs to its unit, and a space parts both from the number: 10 kHz. */
const spacedForUnit = (label: string) => label.replace(/[A-Za-zµ]?$/, (prefix) => `\u00a0${prefix}`);

export function affixed(label: string, { prefix = "", suffix = "" }: TickOptions): string {
  const signed = label.startsWith(MINUS) && /[$£¥€₹]$/.test(prefix) ? MINUS + prefix + label.slice(1) : prefix + label;
  return signed.replace(/\n|$/, (end) => suffix + end);
}

function formatterFor(axis: TickAxis, zone: Zone | undefined, report: Report): Formatter | undefined {
  const { kind, notation, ticks: { format, decimals, arePercent } = {} } = axis;
  if (format === undefined && decimals === undefined) return undefined;
  if (kind === "time") {
    if (format === undefined || !isOnCalendar(axis)) return undefined;
    if (isTimeFormat(format)) return (values) => formatTimes(values, format, zone);
    return report(
      "error",
      "bad-tick-format",
      `\`${format}\` is not a format for dates.`,
      'Use d3-time-format directives, as in `"%d %b %Y"` or `"%H:%M"`.',
      "format",
    );
  }
  if (format !== undefined && !isNumberFormat(format)) {
    const affixes = "Other text goes in `prefix` or `suffix`.";
    const hint =
      formatCure(format, isNumberFormat, affixes) ??
      `Use \`${NAMED_FORMATS.join("`, `")}\`, or a d3-format specifier such as \`".2f"\`. ${affixes}`;
    return report("error", "bad-tick-format", `\`${format}\` is not a format for numbers.`, hint, "format");
  }
  if (format !== undefined && decimals !== undefined && !NAMED_FORMATS.includes(format)) {
    report(
      "error",
      "unused-key",
      "A d3-format specifier sets its own decimals.",
      'Remove `decimals`, and write them as in `".2f"`.',
      "decimals",
    );
  }
  const decibels = decibelsOf(notation);
  const unit = notation ? Math.PI : arePercent && /(^percent|[%p])$/.test(format ?? "") ? 100 : 1;
  const show = (value: number) => (decibels ? toDecibels(value, decibels) : unit === 1 ? value : tidy(value / unit));
  const unshow = (shown: number) => (decibels ? fromDecibels(shown, decibels) : shown * unit);
  return (values) => {
    // A third of π has no short decimal, so it is rounded, and other ticks are preferred.
    const exact = values.map(show);
    const shown = notation === "pi" ? exact.map((value) => tidy(value, 6)) : exact;
    const { labels, readings } = formatNumbers(
      shown,
      format,
      decimals,
      isEven(shown) && (kind === "linear" || !!decibels),
    );
    return {
      labels: notation === "pi" ? labels.map(timesPi) : labels,
      readings: readings.map((reading, index) => (reading === exact[index] ? values[index] : unshow(reading))),
    };
  };
}
