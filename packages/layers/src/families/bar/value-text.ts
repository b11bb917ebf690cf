import type { Channel } from "@plotwright/schema/internal";
import { grouped, isFormat, readFormat, writeFairly, writerOf } from "../../labels/number-text.ts";
import type { LayerContext } from "../../model/layer.ts";
import { wordAt } from "../../series/values.ts";
import type { BarSeries, BarSpec } from "./model.ts";

type TextOptions = Exclude<NonNullable<BarSpec["text"]>, Channel | boolean>;

/** Labels show every value to this many digits of the largest, unless fewer are exact. */
const DIGITS = 3;

/** All the forms of `text` as one. Null when there are no labels, and undefined after an error. */
export function textOptionsOf({ text }: BarSpec, { site }: LayerContext): TextOptions | null | undefined {
  if (text === undefined || text === false) return null;
  if (text === true) return {};
  if (typeof text === "string" && /^[+$,.]/.test(text) && isFormat(text)) return { format: text };
  if (typeof text !== "object" || Array.isArray(text) || "column" in text) return { from: text };
  return text.format === undefined || readFormat(text.format, DIGITS, site.at("text", "format")) ? text : undefined;
}

/** What each bar's label says, series by series. */
export function labelTexts(
  all: readonly Pick<BarSeries, "bars" | "text" | "value">[],
  options: TextOptions,
  percent: boolean,
): (string | null)[][] {
  const isShare = percent && options.from === undefined;
  const { format, decimals } = options;
  const writesPercent = /[%p]$/.test(format ?? "");
  const { prefix = "", suffix = isShare && !writesPercent ? "%" : "" } = options;
  const divisor = isShare && writesPercent ? 100 : 1;
  const numbers = all.flatMap(({ bars, text }) =>
    bars.map((bar) => (text ? text.values[bar.row] : bar.value) / divisor),
  );
  const finite = numbers.filter(Number.isFinite);
  const written = writeAll(finite, format, decimals ?? (isShare && !format ? 0 : undefined));
  const words = new Map(finite.map((number, index) => [number, written[index]]));
  let next = 0;
  return all.map(({ bars, text, value }) =>
    bars.map(({ row }) => {
      const [source, word] = [text ?? value, words.get(numbers[next++])];
      const said = (source.type === "number" && word) || wordAt(source, row);
      return said && prefix + said + suffix;
    }),
  );
}

function writeAll(values: readonly number[], format: string | undefined, decimals: number | undefined): string[] {
  if (decimals === undefined) return format ? writerOf(format)(values) : writeFairly(values, DIGITS, true);
  if (!format) return writerOf(`.${decimals}f`)(values).map(grouped);
  const withDecimals = (_: string, trim: string, type: string) => `.${decimals}${trim}${type.replace(/^d?$/, "f")}`;
  return writerOf(format.replace(/(?:\.\d+)?(~?)([a-z%]?)$/, withDecimals))(values);
}
