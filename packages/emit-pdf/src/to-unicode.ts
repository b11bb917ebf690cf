/** The most entries that a CMap may have in one block. */
const BLOCK_SIZE = 100;

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Readers take all text to be stored from left to right, and turn Arabic and Hebrew round again themselves. */
export function visualText(cluster: string): string {
  return RIGHT_TO_LEFT.test(cluster) ? [...cluster].reverse().join("") : cluster;
}

export function hexCode(code: number): string {
  return code.toString(16).padStart(4, "0");
}

/** UTF-16, high byte first. The trip through UTF-8 replaces lone surrogates. */
export function hexText(text: string): string {
  return Buffer.from(Buffer.from(text).toString(), "utf16le").swap16().toString("hex");
}

/** The CMap that tells a reader which characters each two-byte code stands for. */
export function toUnicodeMap(textByCode: ReadonlyMap<number, string>): string {
  const entries = [...textByCode].map(([code, text]) => `<${hexCode(code)}><${hexText(visualText(text))}>`);
  const blocks: string[] = [];
  for (let start = 0; start < entries.length; start += BLOCK_SIZE) {
    const block = entries.slice(start, start + BLOCK_SIZE);
    blocks.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  return [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000><ffff> endcodespacerange",
    ...blocks,
    "endcmap CMapName currentdict /CMap defineresource pop end end",
  ].join("\n");
}
