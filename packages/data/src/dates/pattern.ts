import { clockOf, DAY, fractionOf, hourOf, offsetOf, type WrittenDate } from "../date.ts";
import { Refusal } from "../refusal.ts";
import { monthNamed } from "./spelling.ts";

export type DateOrder = "dmy" | "mdy" | "ymd";

export interface DateFormat {
  /** Also settles dates that the pattern does not cover, such as those with a time added. */
  order?: DateOrder;
  split?(text: string): WrittenDate | undefined;
  /** Any number fits, so `types` must say which columns are meant. */
  isCount?: boolean;
}

const FIELDS: readonly [tokens: string, pattern: string][] = [
  ["YYYY yyyy %Y", "(?<year>\\d{4})"],
  ["YY yy %y", "(?<year>\\d\\d)"],
  ["MMMM MMM %b %B", "(?<name>[a-zà-û]+)"],
  ["MM M %m", "(?<month>\\d\\d?)"],
  ["dddd ddd %a %A", "[a-zà-û]+"],
  ["DD dd D d %d %e", " ?(?<day>\\d\\d?)"],
  ["HH hh H h %H %I", "(?<hour>\\d\\d?)"],
  ["mm %M", "(?<minute>\\d\\d)"],
  ["ss %S", "(?<second>\\d\\d)"],
  ["SSS %f %L", "(?<fraction>\\d+)"],
  ["A a %p", "(?<half>[ap])m"],
  ["Z %z %Z", "(?<zone>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)"],
];
const TOKEN = /\[[^\]]*\]|%.|([a-z])\1*|./gi;

/** Dates as counts: the milliseconds in one, the count at the start of 1970, and the offset if there is one. */
const COUNTS: Record<string, Count> = {
  excel: { step: DAY, epoch: 25569 },
  unix: { step: 1000, epoch: 0, offset: 0 },
  "unix-ms": { step: 1, epoch: 0, offset: 0 },
};
type Count = { step: number; epoch: number; offset?: number };

function splitCount(text: string, { step, epoch, offset }: Count): WrittenDate | undefined {
  if (!/^-?\d+(?:[.,]\d+)?$/.test(text)) return undefined;
  const clock = Math.round((Number(text.replace(",", ".")) - epoch) * step);
  return Math.abs(clock) < 1e14 ? { fields: [1970, 1, 1], isOrdered: true, clock, offset } : undefined;
}

/** Reads the `dateFormat` option. */
export function dateFormatOf(format: string): DateFormat {
  if (/^(?:dmy|mdy|ymd)$/i.test(format)) return { order: format.toLowerCase() as DateOrder };
  if (Object.hasOwn(COUNTS, format)) return { split: (text) => splitCount(text, COUNTS[format]), isCount: true };
  const refuse = (why: string) => {
    const hint = "Write `dmy`, `mdy`, `ymd`, or a pattern such as `DD/MM/YYYY HH:mm`, with other letters in `[ ]`.";
    return new Refusal("bad-date-format", `The date format \`${format}\` ${why}.`, hint);
  };
  // In `dd/mm/yyyy`, as spreadsheets write it, `mm` is the month.
  const meant = /M/.test(format) ? format : format.replace(/(?<![:hH%m])m{2,4}(?!:)/, (month) => month.toUpperCase());
  const source = meant.replace(TOKEN, (token) => {
    const field = FIELDS.find(([tokens]) => tokens.split(" ").includes(token));
    if (field) return field[1];
    if (token !== "T" && /^[a-z%]/i.test(token)) throw refuse(`has the unknown field \`${token}\``);
    return token.replace(/^\[(.*)\]$/, "$1").replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  });
  const names = Array.from(source.matchAll(/\(\?<(\w+)>/g), ([, name]) => name);
  if (names.length === 0) throw refuse("has no fields");
  if (new Set(names).size < names.length) throw refuse("has a field twice");
  const pattern = new RegExp(`^${source}$`, "i");
  const order = names.flatMap((name) => (["year", "month", "day"].includes(name) ? name[0] : [])).join("");
  return {
    order: (["dmy", "mdy", "ymd"] as const).find((known) => known === order),
    split(text) {
      const groups = pattern.exec(text)?.groups;
      if (!groups) return undefined;
      const {
        year = "1970",
        month = 1,
        name,
        day = 1,
        hour = 0,
        minute = 0,
        second = 0,
        fraction,
        half,
        zone,
      } = groups;
      return {
        fields: [Number(year), name ? monthNamed(name) : Number(month), Number(day)],
        isOrdered: true,
        hasShortYear: year.length === 2,
        clock: clockOf(hourOf(Number(hour), half), Number(minute), Number(second), fractionOf(fraction)),
        offset: zone ? offsetOf(zone) : undefined,
      };
    },
  };
}
