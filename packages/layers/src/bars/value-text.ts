import type { Channel } from "@plotwright/schema";
import type { LayerContext } from "../layer.ts";
import { fail } from "../table/problems.ts";
import { wordAt } from "../table/values.ts";
import type { BarSeries, BarSpec } from "./model.ts";

export type TextOptions = Exclude<NonNullable<BarSpec["text"]>, Channel | boolean>;

/** Sign, currency, grouping, decimals and type, as d3-format has them. */
const FORMAT = /^(\+)?(\$)?(,)?(?:\.(1?\d))?([fd%])$/;
/** Labels show every value to this many digits of the largest, unless fewer are exact. */
const DIGITS = 3;

/** All the forms of `text` as one. Null when there are no labels, and undefined after an error. */
export function textOptionsOf({ text }: BarSpec, { site }: LayerContext): TextOptions | null | undefined {
  if (text === undefined || text === false) return null;
  if (text === true) return {};
  if (typeof text === "string" && /^[+$,.]/.test(text) && FORMAT.test(text)) return { format: text };
  if (typeof text !== "object" || Array.isArray(text) || "column" in text) return { from: text };
  if (text.format === undefined || FORMAT.test(text.format)) return text;
  return fail(
    site.at("text", "format"),
    "bad-format",
    `\`${text.format}\` is not a format for value labels.`,
    "Write `.1f` for one decimal, `d` for none or `.0%` for a percentage, after any of `+`, `$` and `,` in that order.",
  );
}

/** What each bar's label says, series by series. */
export function labelTexts(all: readonly BarSeries[], options: TextOptions, percent: boolean): (string | null)[][] {
  const isShare = percent && options.from === undefined;
  const [, plus, currency = "", comma, places, type] = FORMAT.exec(options.format ?? "") ?? [];
  const factor = type === "%" && !isShare ? 100 : 1;
  const { prefix = "", suffix = isShare && type !== "%" ? "%" : "" } = options;
  const numbers = all.map(({ bars, text }) => bars.map((bar) => factor * (text ? text.values[bar.row] : bar.value)));
  const given = options.decimals ?? (places ? Number(places) : type === "d" || isShare ? 0 : undefined);
  const decimals = given ?? fairDecimals(numbers.flat());

  const write = (value: number) => {
    const size = Math.abs(value);
    // Unless told to, never round what is there to nothing.
    const vanishes = given === undefined && size > 0 && Number(size.toFixed(decimals)) === 0;
    const digits = vanishes ? String(Number(size.toPrecision(2))) : size.toFixed(decimals);
    const grouped = digits.replace(/^\d+/, (whole) =>
      comma || (!type && whole.length > 4) ? whole.replace(/\B(?=(\d{3})+$)/g, comma ?? "\u202f") : whole,
    );
    const sign = Number(digits) === 0 ? "" : value < 0 ? "−" : (plus ?? "");
    return sign + currency + grouped.replace("e-", "e−") + (type === "%" ? "%" : "");
  };
  return all.map(({ bars, text, value }, series) =>
    bars.map(({ row }, index) => {
      const [source, number] = [text ?? value, numbers[series][index]];
      const said = source.type === "number" && !Number.isNaN(number) ? write(number) : wordAt(source, row);
      return said && prefix + said + suffix;
    }),
  );
}

function fairDecimals(values: readonly number[]): number {
  const sizes = values.filter(Number.isFinite).map(Math.abs);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const enough = Math.max(0, Math.min(20, DIGITS - 1 - Math.floor(Math.log10(largest))));
  // Values that were written with few decimals are shown whole.
  for (let decimals = 0; decimals <= Math.max(enough, 2); decimals++) {
    if (sizes.every((size) => Math.abs(Number(size.toFixed(decimals)) - size) <= 1e-12 * size)) return decimals;
  }
  return enough;
}
