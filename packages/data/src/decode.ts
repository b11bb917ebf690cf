import { fromWindows1252, isPlainlyWestern } from "./code-page.ts";
import { decoderFor } from "./decoders.ts";
import { Refusal } from "./refusal.ts";

interface Decoded {
  /** Without a byte-order mark, and with every line ended by a line feed. */
  text: string;
  encoding: string;
  /** Why the text cannot be trusted. Its span is within `text`. */
  refusal?: Refusal;
}

const WESTERN = "windows-1252";
const SAVE_AS_CSV = 'Save the table as CSV in UTF-8 ("CSV UTF-8" in a spreadsheet).';

const NAME_ENCODING =
  "Set `encoding` on the data source, such as `windows-1252` (Western), `windows-1250` (Central European), " +
  "`windows-1251` (Cyrillic), `macintosh`, `shift_jis` or `gbk`; or save the file as UTF-8.";

/** A byte-order mark wins over the encoding that is `asked` for. */
export function decode(bytes: Uint8Array, asked?: string): Decoded {
  let encoding: string;
  try {
    const label = asked?.replace(/^(?:cp|windows)-?(?=125\d|874)/i, "windows-").replace(/^latin-/i, "latin");
    encoding = markedEncoding(bytes) ?? (label ? decoderFor(label).encoding : unmarkedEncoding(bytes));
  } catch {
    const refusal = new Refusal("data-encoding", `There is no encoding \`${asked}\`.`, NAME_ENCODING);
    return { text: "", encoding: "utf-8", refusal };
  }
  let raw: string;
  let valid = true;
  try {
    raw = encoding === WESTERN ? fromWindows1252(bytes) : decoderFor(encoding, { fatal: true }).decode(bytes);
  } catch {
    const western = !asked && encoding === "utf-8" && !markedEncoding(bytes) ? fromWindows1252(bytes) : undefined;
    valid = western !== undefined && isPlainlyWestern(western);
    raw = western && valid ? western : decoderFor(encoding).decode(bytes);
    if (valid) encoding = WESTERN;
  }
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells a binary file from text
  if (/[\0-\x08\x0e-\x19\x1b]/.test(raw)) {
    // The bytes stay out of the diagnostic, since they would garble a terminal.
    return {
      text: "",
      encoding,
      refusal: new Refusal("binary-data", "The file holds binary data, not text.", SAVE_AS_CSV),
    };
  }
  // A program that adds a mark to a file that has one leaves two.
  if (raw.startsWith("\uFEFF")) raw = raw.slice(1);
  // DOS programs end a file with Ctrl-Z, and CRLF written in Windows' text mode becomes CR CR LF.
  if (raw.endsWith("\x1a")) raw = raw.slice(0, -1);
  if (raw.includes("\r")) raw = raw.replace(/\r\r?\n|\r/g, "\n");
  const text = raw.endsWith("\n") ? raw : `${raw}\n`;
  if (valid) return { text, encoding };

  const start = text.indexOf("\uFFFD");
  const message = `The file is not valid ${encoding.toUpperCase()}, so this character cannot be read.`;
  return { text, encoding, refusal: new Refusal("data-encoding", message, NAME_ENCODING, { start, end: start + 1 }) };
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "utf-8" : undefined;
}

function unmarkedEncoding(bytes: Uint8Array): string {
  // Without a mark, UTF-16 shows in the zero halves of its digits and separators.
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  for (let index = 0; index < head.length; index++) if (head[index] === 0) zeros[index % 2]++;
  if (zeros[1] > head.length / 4 && zeros[0] < zeros[1] / 8) return "utf-16le";
  if (zeros[0] > head.length / 4 && zeros[1] < zeros[0] / 8) return "utf-16be";
  return "utf-8";
}
