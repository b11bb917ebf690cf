import { Refusal } from "./refusal.ts";

export interface Decoded {
  /** Without a byte-order mark, and with every line ended by a line feed. */
  text: string;
  /** Why the text cannot be trusted. Its span is within `text`. */
  refusal?: Refusal;
}

const SAVE_AS_CSV = 'Save the table as CSV in UTF-8 ("CSV UTF-8" in a spreadsheet).';

export function decode(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  let raw: string;
  let valid = true;
  try {
    raw = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    raw = new TextDecoder(encoding).decode(bytes);
    valid = false;
  }
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells a binary file from text
  if (/[\0-\x08\x0e-\x19\x1b]/.test(raw)) {
    // The bytes stay out of the diagnostic, since they would garble a terminal.
    return { text: "", refusal: new Refusal("binary-data", "The file holds binary data, not text.", SAVE_AS_CSV) };
  }
  // DOS programs end a file with Ctrl-Z, and CRLF written in Windows' text mode becomes CR CR LF.
  if (raw.endsWith("\x1a")) raw = raw.slice(0, -1);
  if (raw.includes("\r")) raw = raw.replace(/\r\r?\n|\r/g, "\n");
  const text = raw.endsWith("\n") ? raw : `${raw}\n`;
  if (valid) return { text };

  const start = text.indexOf("\uFFFD");
  const message = `The file is not valid ${encoding.toUpperCase()}, so this character cannot be read.`;
  return { text, refusal: new Refusal("data-encoding", message, SAVE_AS_CSV, { start, end: start + 1 }) };
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero halves of its digits and separators.
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  for (let index = 0; index < head.length; index++) if (head[index] === 0) zeros[index % 2]++;
  if (zeros[1] > head.length / 4 && zeros[0] < zeros[1] / 8) return "utf-16le";
  if (zeros[0] > head.length / 4 && zeros[1] < zeros[0] / 8) return "utf-16be";
  return "utf-8";
}
