import { clockOf, fractionOf, hourOf, offsetOf, splitIsoDate, type WrittenDate } from "../date.ts";
import { looksLikeTimes } from "./times.ts";

/** English, German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTHS = [
  "january januar jänner janvier enero gennaio janeiro januari",
  "february februar février febrero febbraio fevereiro februari",
  "march märz mrz mars marzo março maart mrt",
  "april avril abril aprile",
  "may mai mayo maggio maio mei",
  "june juni juin junio giugno junho",
  "july juli juillet julio luglio julho",
  "august août agosto augustus",
  "september septembre septiembre settembre setembro",
  "october oktober octobre octubre ottobre outubro",
  "november novembre noviembre novembro",
  "december dezember décembre diciembre dicembre dezembro",
];
const CLOCK =
  /(?:,? +(?:at )?|T)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?=\s?[ap]))\s?(?:([ap])\.?m\.?)? ?(Z|UTC?|GMT|(?:UTC|GMT)?[+−-]\d\d?(?::?\d\d)?)?(?: \([a-z ]+\))?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const YEAR_FIRST = /^(\d{4})(?:([/.-]) ?(\d\d?)\2 ?(\d\d?)\.?|年(\d\d?)月(\d\d?)日)$/;
const YEAR_LAST = /^(\d\d?)([/.-]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_NAME_YEAR =
  /^(\d\d?)(?:st|nd|rd|th|er|\.)?[ /-]?(?:of |de )?([a-zà-û]{3,10})\.?,?[ /-]?(?:de )?(\d{4}|\d\d)$/i;
const NAME_DAY_YEAR = /^([a-zà-û]{3,10})\.?[ /-](\d\d?)(?:st|nd|rd|th)?(?:, ?|[ /-])(\d{4}|\d\d)$/i;
const YEAR_NAME_DAY = /^(\d{4})[ /-]([a-zà-û]{3,10})\.?(?:[ /-](\d\d?))?$/i;
const MONTH_YEAR = /^(?:([a-zà-û]{3,10})\.?,?[ /-]|(0[1-9]|1[0-2])[/-](?=1[89]|2[01]))(\d{4})$/i;

let monthsByStart: Map<string, number> | undefined;

/** From 1, for a month's name or its first three or more letters; 0 for any other word. */
export function monthNamed(word: string): number {
  if (!monthsByStart) {
    monthsByStart = new Map();
    for (const [index, names] of MONTHS.entries()) {
      for (const name of names.split(" ")) {
        for (let length = 3; length <= name.length; length++) monthsByStart.set(name.slice(0, length), index + 1);
      }
    }
    monthsByStart.delete("jui");
  }
  return monthsByStart.get(word.toLowerCase()) ?? 0;
}

/** Takes apart a date in any common spelling. It may still be a day that the calendar lacks. */
export function splitDate(text: string): WrittenDate | undefined {
  if (text.length < 6 || text.length > 80) return undefined;
  const iso = splitIsoDate(text);
  // `2019-20` is a season, not a month that is out of range.
  if (iso) return text.length === 7 && iso.fields[1] > 12 ? undefined : iso;
  // C's `ctime` puts the year after the time.
  const usual = text.replace(/ (\d\d:\d\d:\d\d(?: UTC| GMT)?) (\d{4})$/, " $2 $1");
  const time = CLOCK.exec(usual);
  const day = splitDay(usual.slice(0, time?.index).replace(WEEKDAY, "").replace(/\s+/g, " "));
  if (!day || !time) return day;
  const [, hour, minute = 0, second = 0, fraction, half, zone] = time;
  day.clock = clockOf(hourOf(Number(hour), half), Number(minute), Number(second), fractionOf(fraction));
  if (zone) day.offset = offsetOf(zone);
  return day;
}

function splitDay(text: string): WrittenDate | undefined {
  let match = YEAR_FIRST.exec(text);
  if (match) return ordered(match[1], Number(match[3] ?? match[5]), match[4] ?? match[6]);
  match = YEAR_LAST.exec(text);
  if (match) {
    const [, first, mark, second, year] = match;
    // `1.2.10` is a version.
    if (mark === "." && year.length === 2 && first.length + second.length < 4) return undefined;
    const fields: WrittenDate["fields"] = [Number(first), Number(second), Number(year)];
    return { fields, isOrdered: false, hasShortYear: year.length === 2, clock: 0 };
  }
  match = DAY_NAME_YEAR.exec(text);
  if (match) return ordered(match[3], monthNamed(match[2]), match[1]);
  match = NAME_DAY_YEAR.exec(text);
  if (match) return ordered(match[3], monthNamed(match[1]), match[2]);
  match = YEAR_NAME_DAY.exec(text);
  if (match) return ordered(match[1], monthNamed(match[2]), match[3]);
  match = MONTH_YEAR.exec(text);
  if (match) return ordered(match[3], match[1] ? monthNamed(match[1]) : Number(match[2]));
  match = /^(\d{4})\/(0[1-9]|1[0-2])$/.exec(text);
  return match ? ordered(match[1], Number(match[2])) : undefined;
}

function ordered(year: string, month: number, day = "1"): WrittenDate | undefined {
  if (month === 0) return undefined;
  return { fields: [Number(year), month, Number(day)], isOrdered: true, hasShortYear: year.length === 2, clock: 0 };
}

/** Whether a cell was meant as a date or a time, even if it cannot be read as one. */
export function looksLikeDate(text: string): boolean {
  if (!/\d/.test(text)) return false;
  if (/^(?:\d{4}([/.-])\d\d?\1\d\d?|\d\d?([/.-])\d\d?\2\d{4})(?:$|[T ,_]+\d)|^\d{8}T\d{4}/.test(text)) return true;
  if (/^\d\d?:\d\d(?::\d\d)?(?:[.,]\d+)?(?:\s?[ap]m)?$/i.test(text)) return true;
  if (looksLikeTimes(text)) return true;
  const partial = /^(?:\d\d?[ -]([a-z]{3,9})|([a-z]{3,9})[ -]\d\d)$/i.exec(text);
  if (partial) return monthNamed(partial[1] ?? partial[2]) > 0;
  return splitDate(text.replace(/ [A-Z]{3,4}$/, "")) !== undefined;
}
