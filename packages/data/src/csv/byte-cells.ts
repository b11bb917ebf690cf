import { clockOf, dayOf } from "../date.ts";
import { LONGEST_NUMBER } from "../dressed-number.ts";
import { textOf } from "./scanner.ts";

const [SPACE, PLUS, MINUS, POINT, ZERO, COLON, UPPER_T, UPPER_Z, LOWER_E] = [32, 43, 45, 46, 48, 58, 84, 90, 101];
// biome-ignore format: a table
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];
/** A double holds any integer of 15 digits, so the first part takes another digit while it is below this. */
const ROOM = 1e14;

/** Reads plain numbers and ISO dates straight from bytes. Each method gives the offset after the cell, or -1. */
export class ByteCells {
  /** Where `number` and `date` leave their result; a typed array, so that no number is boxed. */
  readonly result = new Float64Array(1);
  /** Whether a number had a decimal mark, and whether one had it where no thousands separator could be. */
  hasMark = false;
  hasSureMark = false;
  /** Whether every number prints just as it was written. */
  hasOnlyCounts = true;
  private readonly bytes: Uint8Array;
  private readonly mark: number;
  private lastDay = -1;
  private lastMidnight = Number.NaN;

  constructor(bytes: Uint8Array, mark: string) {
    this.bytes = bytes;
    this.mark = mark.charCodeAt(0);
  }

  number(from: number, to: number): number {
    const { bytes, mark } = this;
    if (to - from > LONGEST_NUMBER) return -1;
    const isNegative = bytes[from] === MINUS;
    const first = isNegative || bytes[from] === PLUS ? from + 1 : from;
    let high = 0;
    let low = 0;
    let lowDigits = 0;
    let markAt = -1;
    let at = first;
    for (; at < to; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) {
        if (high < ROOM) high = high * 10 + digit;
        else {
          low = low * 10 + digit;
          lowDigits++;
        }
      } else if (bytes[at] === mark && markAt < 0) markAt = at;
      else break;
    }
    if (at - first === (markAt < 0 ? 0 : 1)) return -1;
    // Leading zeros may make the column one of identifiers.
    if (markAt < 0 && at - first > 2 && bytes[first] === ZERO) return -1;
    if (this.hasOnlyCounts)
      this.hasOnlyCounts =
        markAt < 0 && first === from && at === to && lowDigits === 0 && (to - from < 2 || bytes[first] !== ZERO);
    let scale = markAt < 0 ? 0 : at - markAt - 1;
    if (markAt >= 0 && !this.hasSureMark) {
      this.hasMark = true;
      this.hasSureMark = scale !== 3 || markAt === first || markAt - first > 3 || bytes[first] === ZERO || at < to;
    }
    if (at < to && (bytes[at] | 32) === LOWER_E) {
      const sign = bytes[++at] === MINUS ? -1 : 1;
      if (bytes[at] === MINUS || bytes[at] === PLUS) at++;
      const start = at;
      while (isDigit(bytes[at])) at++;
      if (at === start) return -1;
      scale -= sign * this.digits(start, at - start);
    }

    let value = Number.NaN;
    if (lowDigits === 0 && scale >= -22 && scale <= 22)
      value = scale < 0 ? high * POWERS[-scale] : high / POWERS[scale];
    else if (lowDigits <= 6 && scale >= 0 && scale <= 22) value = longQuotient(high, low, lowDigits, scale);
    if (Number.isNaN(value)) value = Number(textOf(bytes, first, at).replace(",", "."));
    this.result[0] = isNegative ? -value : value;
    return value < Infinity ? at : -1;
  }

  date(from: number): number {
    const { bytes } = this;
    if (bytes[from + 4] !== MINUS || bytes[from + 7] !== MINUS) return -1;
    const year = this.digits(from, 4);
    const month = this.digits(from + 5, 2);
    const day = this.digits(from + 8, 2);
    const key = (year * 100 + month) * 100 + day;
    if (key !== this.lastDay) this.lastMidnight = dayOf(year, month, day);
    this.lastDay = key;
    let at = from + 10;
    let clock = 0;
    if ((bytes[at] === UPPER_T || bytes[at] === SPACE) && bytes[at + 3] === COLON) {
      const hasSeconds = bytes[at + 6] === COLON;
      const second = hasSeconds ? this.digits(at + 7, 2) : 0;
      let fraction = 0;
      at += hasSeconds ? 9 : 6;
      if (hasSeconds && bytes[at] === POINT) {
        const start = ++at;
        while (isDigit(bytes[at])) at++;
        if (at === start || at - start > 12) return -1;
        fraction = (this.digits(start, at - start) * 1000) / POWERS[at - start];
      }
      clock = clockOf(this.digits(from + 11, 2), this.digits(from + 14, 2), second, fraction);
      if (bytes[at] === UPPER_Z) at++;
      else if ((bytes[at] === PLUS || bytes[at] === MINUS) && bytes[at + 3] === COLON) {
        const hours = this.digits(at + 1, 2);
        const minutes = this.digits(at + 4, 2);
        if (hours > 23 || minutes > 59) return -1;
        clock -= (bytes[at] === PLUS ? 60000 : -60000) * (hours * 60 + minutes);
        at += 6;
      }
    }
    this.result[0] = this.lastMidnight + clock;
    return Number.isNaN(this.result[0]) ? -1 : at;
  }

  private digits(from: number, count: number): number {
    let value = 0;
    for (let at = from; at < from + count; at++) {
      if (!isDigit(this.bytes[at])) return Number.NaN;
      value = value * 10 + (this.bytes[at] - ZERO);
    }
    return value;
  }
}

const isDigit = (byte: number) => byte >= ZERO && byte <= ZERO + 9;

/** The digits of `high` then `low`, over 10^scale, worked in twice the precision. NaN when too near a tie to round. */
function longQuotient(high: number, low: number, lowDigits: number, scale: number): number {
  const divisor = POWERS[scale];
  const product = high * POWERS[lowDigits];
  const rest = productError(high, POWERS[lowDigits]) + low;
  const quotient = product / divisor;
  const correction = (product - quotient * divisor - productError(quotient, divisor) + rest) / divisor;
  const value = quotient + correction * (1 + 1e-9);
  return value === quotient + correction * (1 - 1e-9) ? value : Number.NaN;
}

/** What rounding takes from `a * b`, exactly (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = a * 134217729 - (a * 134217729 - a);
  const bHigh = b * 134217729 - (b * 134217729 - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}
