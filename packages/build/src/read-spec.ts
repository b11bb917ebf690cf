import { dirname } from "node:path";
import type { SourceFile } from "@plotwright/diagnostics";
import { FigureError } from "./errors.ts";
import { readBytes } from "./host.ts";
import { statOf } from "./paths.ts";
import { confine, type Roots } from "./root.ts";
import type { SpecFile } from "./spec-file.ts";

/** Whatever `specSize` allows, parsing a spec takes a hundred times its size in memory. */
const LARGEST = 100e6;

export async function readSpec({ name, path, found }: SpecFile, roots: Roots): Promise<SourceFile> {
  if (path === undefined) return { file: name, text: decode(await readStandardInput()) };
  // Diagnostics quote the source, so a link posing as a spec could show any file.
  if (found) confine(name, path, [...roots.natural(dirname(path)), ...roots.allowed(dirname(path))]);
  if ((statOf(path)?.size ?? 0) > LARGEST) {
    const message = `The spec is over ${LARGEST / 1e6} MB, which is as far as the limit \`specSize\` can be raised.`;
    throw new FigureError("spec-too-large", message, "Move its data to a file.");
  }
  return { file: name, text: decode(readBytes(name, path, "the working folder")) };
}

async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** As in YAML 1.2, a byte order mark or a zero among the first two bytes means UTF-16. */
export function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0;
  if (bigEndian || littleEndian) {
    if (bytes.length % 2 === 0) {
      const text = (bigEndian ? bytes.swap16() : bytes).toString("utf16le");
      if (!text.includes("\0")) return text.replace(/^\uFEFF/, "");
    }
  } else {
    const text = bytes.toString("utf8");
    if (!text.includes("\uFFFD") || Buffer.from(text).equals(bytes)) return text.replace(/^\uFEFF/, "");
    const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
    throw new FigureError("invalid-encoding", `Line ${line} of the spec is not UTF-8 text.`, "Save the spec as UTF-8.");
  }
  throw new FigureError("invalid-encoding", "The spec is neither UTF-8 nor UTF-16 text.", "Save the spec as UTF-8.");
}
