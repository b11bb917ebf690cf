import { Refusal } from "../refusal.ts";
import type { AnyFormat } from "../table.ts";

const SAVE_AS = "Save the table as CSV, JSON, xlsx or Parquet.";
const UNPACK = "Unpack it, or pack it with gzip instead.";

/** How files start that would otherwise pass for a column of text, or be refused for a misleading reason. */
const FOREIGN: readonly [start: string, what: string, hint: string][] = [
  [
    "version https://git-lfs.",
    "is a Git LFS pointer, not the data itself",
    "Run `git lfs pull`; in CI, turn on LFS in the checkout step.",
  ],
  ["\xd0\xcf\x11\xe0", "is an old `.xls` workbook, or one with a password", "Save it as `.xlsx`, with no password."],
  ["FEA1\0", "is in the first version of Feather", "Save it again with `to_feather` or `write_feather`, as version 2."],
  ["\x89HDF", "is in the HDF5 format", SAVE_AS],
  ["BZh91AY", "is packed with bzip2", UNPACK],
  ["\xfd7zXZ", "is packed with xz", UNPACK],
  ["\x28\xb5\x2f\xfd", "is packed with Zstandard", UNPACK],
];

export const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b;
export const isSqlite = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 16)) === "SQLite format 3\0";

/** The content decides where it can; the ending is asked only about text that might be JSON. */
export function detectFormat(file: string, bytes: Uint8Array): AnyFormat {
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  if (isSqlite(bytes)) return "sqlite";
  if (start.startsWith("ARROW1\0") || start.startsWith("\xff\xff\xff\xff")) return "arrow";
  if (start.startsWith("\x93NUMPY")) return "npy";
  if (start.startsWith("PK\x03\x04")) {
    const firstPart = start.slice(30, 30 + bytes[26] + 256 * bytes[27]);
    return firstPart.endsWith(".npy") ? "npz" : "xlsx";
  }
  // A header may well start with `PAR1`, but it goes on as text.
  if (start.startsWith("PAR1\x15") || (start.startsWith("PARE") && /\.parquet$/i.test(file))) return "parquet";
  if (start.startsWith("PAR1") && String.fromCharCode(...bytes.subarray(-5)) === "\0PAR1") return "parquet";
  if (start.startsWith("PARE") && String.fromCharCode(...bytes.subarray(-5)) === "\0PARE") return "parquet";
  const foreign = FOREIGN.find(([magic]) => start.startsWith(magic));
  if (foreign) throw new Refusal("unsupported-data", `The file ${foreign[1]}.`, foreign[2]);

  // Without its mark and its zero bytes, the start of UTF-16 reads like ASCII.
  const head = start
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, "")
    .replaceAll("\0", "")
    .trimStart();
  if (/^<(?:\?xml|!doctype|html|table)/i.test(head)) {
    throw new Refusal("unsupported-data", "The file holds HTML or XML, not a table.", SAVE_AS);
  }
  // Binary, but without its mark: the reader of text would only ask for an `encoding`.
  const [, ending] = /\.(np[yz]|sqlite)3?(?:\.gz)?$/.exec(file) ?? [];
  if (ending && start.includes("\0") && !/^(?:\xff\xfe|\xfe\xff)/.test(start)) return ending as AnyFormat;
  if (/\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(file)) return "jsonl";
  if (/\.(?:geo)?json(?:\.gz)?$/i.test(file) || /^(?:\[\s*[[{]|\{\s*")/.test(head)) return "json";
  return /^\[\s*(?:-?\d[\d.e+-]*|"[^"\n]*"|null)\s*,/.test(head) && !/\.[ct]sv(?:\.gz)?$/i.test(file) ? "json" : "csv";
}
