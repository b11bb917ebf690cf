import type { Problem } from "@plotwright/diagnostics";
import type { FontFile } from "../types.ts";

/** Checks a TrueType, OpenType or WOFF file for `withFonts`. Of a collection it takes the first font. */
export async function readFontFile(bytes: Uint8Array): Promise<{ font: FontFile } | { problem: Problem }> {
  const { read } = await import("./read.ts");
  return read(bytes);
}
