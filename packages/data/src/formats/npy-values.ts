import { Refusal } from "../refusal.ts";
import { shortestSingle } from "./binary-table.ts";
import type { Field } from "./npy-header.ts";

const NOT_A_TIME = -(2n ** 63n);
/** Each unit of time in nanoseconds. */
const TICKS: Readonly<Record<string, bigint>> = {
  W: 604_800_000_000_000n,
  D: 86_400_000_000_000n,
  h: 3_600_000_000_000n,
  m: 60_000_000_000n,
  s: 1_000_000_000n,
  ms: 1_000_000n,
  us: 1000n,
  ns: 1n,
};
const LAST_DATE = 8.64e15;

type Reader = (at: number) => unknown;

/** Reads a field's value at a byte of the data. Dates are milliseconds since 1970, and durations seconds. */
export function readerOf(field: Field, data: DataView, name: string): Reader {
  const { kind, size, isLittleEndian: little, tick } = field;
  if (kind === "U" || kind === "S") return textReader(field, data);
  const readers: Record<string, Reader | undefined> = {
    b1: (at) => data.getUint8(at) !== 0,
    i1: (at) => data.getInt8(at),
    u1: (at) => data.getUint8(at),
    i2: (at) => data.getInt16(at, little),
    u2: (at) => data.getUint16(at, little),
    i4: (at) => data.getInt32(at, little),
    u4: (at) => data.getUint32(at, little),
    i8: (at) => plainIfSafe(data.getBigInt64(at, little)),
    u8: (at) => plainIfSafe(data.getBigUint64(at, little)),
    f2: (at) => halfOf(data.getUint16(at, little)),
    f4: (at) => shortestSingle(data.getFloat32(at, little)),
    f8: (at) => data.getFloat64(at, little),
  };
  const reader = /^[Mm]8$/.test(kind + size) ? timeReader(field, data) : readers[kind + size];
  if (reader) return reader;
  const what =
    kind === "O" ? "Python objects, which are pickled" : `the type \`${kind}${size}${tick ? `[${tick}]` : ""}\``;
  const hint = "Convert it before saving, with `.astype(float)`, `.astype(str)` or `.astype('datetime64[ms]')`.";
  throw new Refusal("unsupported-data", `\`${name}\` holds ${what}, and can't be read.`, hint);
}

const plainIfSafe = (whole: bigint) => (Number.isSafeInteger(Number(whole)) ? Number(whole) : whole);

/** The shortest decimal that stands for it, as for 32 bits. */
function halfOf(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  const step = 2 ** (Math.max(exponent, 1) - 25);
  const value = (fraction + (exponent ? 1024 : 0)) * step;
  // Below a power of two, the neighbour is half as far.
  const below = fraction === 0 && exponent > 1 ? step / 4 : step / 2;
  for (let digits = 1; digits <= 5 && !Number.isInteger(value); digits++) {
    const short = Number(value.toPrecision(digits));
    if (short > value - below && short < value + step / 2) return sign * short;
  }
  return sign * value;
}

/** Zeros pad the end. */
function textReader({ kind, size, isLittleEndian }: Field, data: DataView): Reader {
  const decoder = new TextDecoder();
  return (at) => {
    if (kind === "S")
      return decoder.decode(new Uint8Array(data.buffer, data.byteOffset + at, size)).replaceAll("\0", "");
    let text = "";
    for (let offset = 0; offset < size; offset += 4) {
      const code = data.getUint32(at + offset, isLittleEndian);
      if (code !== 0) text += String.fromCodePoint(code);
    }
    return text;
  };
}

function timeReader({ kind, tick = "", isLittleEndian }: Field, data: DataView): Reader | undefined {
  const [, count, unit] = /^(\d*)(.*)$/.exec(tick) as RegExpExecArray;
  const months = kind === "M" && (unit === "Y" ? 12 : unit === "M" ? 1 : 0);
  if (!months && !Object.hasOwn(TICKS, unit)) return undefined;
  const per = kind === "M" ? TICKS.ms : TICKS.s;
  return (at) => {
    const stored = data.getBigInt64(at, isLittleEndian);
    if (stored === NOT_A_TIME) return null;
    const ticks = stored * BigInt(count || 1);
    const nanoseconds = months ? 0n : ticks * TICKS[unit];
    const time = months
      ? Date.UTC(1970, Number(ticks) * months)
      : Number(nanoseconds / per) + Number(nanoseconds % per) / Number(per);
    if (kind === "m" || Math.abs(time) <= LAST_DATE) return time;
    throw new Refusal("unsupported-data", "A date is more than 270,000 years away.", "Check the unit of `datetime64`.");
  };
}
