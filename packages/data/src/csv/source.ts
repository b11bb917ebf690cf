import type { Span } from "@plotwright/diagnostics";
import { decode } from "../decode.ts";
import type { Refusal } from "../refusal.ts";
import { textOf } from "./scanner.ts";

/** A file as UTF-8 with no byte-order mark, whose lines end in LF or CRLF. */
export interface Source {
  readonly bytes: Uint8Array;
  readonly encoding: string;
  /** Why the text cannot be trusted. Its span is within `text()`. */
  readonly refusal?: Refusal;
  /** As diagnostics show it. */
  text(): string;
}

const [TAB, LINE_FEED, RETURN, ESCAPE, SPACE] = [9, 10, 13, 27, 32];
const CHUNK = 1 << 16;

/** Most files are in that form already, and are not copied. */
export function openSource(given: Uint8Array, asked?: string): Source {
  const marked = given[0] === 0xef && given[1] === 0xbb && given[2] === 0xbf ? 3 : 0;
  const bytes = new Uint8Array(given.buffer, given.byteOffset + marked, given.length - marked);
  let text: string | undefined;
  if ((!asked || /^utf-?8$/i.test(asked)) && bytes[0] !== 0xef && isPlainUtf8(bytes))
    return { bytes, encoding: "utf-8", text: () => (text ??= decode(given).text) };
  let decoded = decode(given, asked);
  if (decoded.refusal?.problem.code === "binary-data" && !decoded.encoding.startsWith("utf-16")) {
    const cleaned = decode(withoutFiller(given), asked);
    if (cleaned.text.trim().includes("\n")) decoded = cleaned;
  }
  return { ...decoded, bytes: new TextEncoder().encode(decoded.text), text: () => decoded.text };
}

/** From offsets in the bytes to those in the text. */
export function spanInText({ bytes }: Source, { start, end }: Span): Span {
  const lengthOf = (from: number, to: number) =>
    textOf(bytes, from, Math.min(to, bytes.length)).replace(/\r(?:\n|$)/g, "\n").length;
  const before = lengthOf(0, start);
  return { start: before, end: before + lengthOf(start, end) };
}

/** Valid, and with no control characters but tabs and the ends of lines. */
function isPlainUtf8(bytes: Uint8Array): boolean {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { length } = bytes;
  let isAscii = true;
  for (let at = 0; at < length; ) {
    // Four printable ASCII letters at a time: no byte has its top bit set, nor gets it when a space is taken away.
    const word = at + 4 <= length ? words.getInt32(at, true) : 0;
    const others = (word | (word - 0x20202020)) & 0x80808080;
    if (others === 0) {
      at += 4;
      continue;
    }
    // The lowest bit tells the first byte that is not one.
    at += (31 - Math.clz32(others & -others)) >> 3;
    const byte = bytes[at++];
    if (byte >= 128) isAscii = false;
    else if (byte < SPACE && byte !== LINE_FEED && byte !== TAB && (byte !== RETURN || bytes[at] !== LINE_FEED))
      return false;
  }
  try {
    const decoder = new TextDecoder("utf-8", { fatal: true });
    for (let at = 0; at < bytes.length && !isAscii; at += CHUNK)
      decoder.decode(bytes.subarray(at, at + CHUNK), { stream: at + CHUNK < bytes.length });
    return true;
  } catch {
    return false;
  }
}

/** Without a terminal's colour codes, or the zeros that fill up a field. Zeros within a cell are damage, and stay. */
function withoutFiller(bytes: Uint8Array): Uint8Array {
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; ) {
    let end = at;
    while (bytes[end] === 0) end++;
    if (end > at && (end === bytes.length || '\r\n\t ,;|"'.includes(String.fromCharCode(bytes[end])))) at = end;
    else if (end > at) return bytes;
    else {
      const after = bytes[at] === ESCAPE ? String.fromCharCode(...bytes.subarray(at + 1, at + 40)) : "";
      const code = after && /^(?:\[[\d;?]*[A-Za-z]|\(B)/.exec(after);
      if (code) at += code[0].length + 1;
      else kept[length++] = bytes[at++];
    }
  }
  return kept.subarray(0, length);
}
