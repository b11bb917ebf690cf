import bidiFactory, { type Bidi } from "bidi-js";

/** Right-to-left letters, and the controls that can make other text run that way. */
const MAY_RUN_LEFTWARDS = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;
/** A character of each class that is found outside the basic plane. */
const STAND_INS: Record<string, string> = {
  L: "a",
  R: "א",
  AL: "ا",
  EN: "0",
  AN: "٠",
  ET: "%",
  NSM: "\u0300",
  BN: "\u200b",
};

export interface Directions {
  /** The level of each UTF-16 unit. Absent when all run left to right. */
  readonly embeddings?: Uint8Array;
  readonly isRightToLeft?: boolean;
}

/** The Unicode bidirectional algorithm, whose tables are unpacked on first need. */
export function createDirectionFinder(): (paragraph: string) => Directions {
  let loaded: Bidi | undefined;
  return (paragraph) => {
    if (!MAY_RUN_LEFTWARDS.test(paragraph)) return {};
    // Its declarations are read as those of a CommonJS module, whose default export would be the whole module.
    loaded ??= (bidiFactory as unknown as () => Bidi)();
    const bidi = loaded;
    // The library takes each half of a surrogate pair for a left-to-right letter.
    const units = paragraph.replace(/[\ud800-\udbff][\udc00-\udfff]/g, (pair) =>
      (STAND_INS[bidi.getBidiCharTypeName(pair)] ?? "*").repeat(2),
    );
    const { levels, paragraphs } = bidi.getEmbeddingLevels(units);
    return { embeddings: levels, isRightToLeft: paragraphs[0].level === 1 };
  };
}

/** Rule L2: from the highest level down, reverses each stretch at that level or above. It works in place. */
export function inVisualOrder<Item extends { readonly embedding: number }>(items: Item[]): Item[] {
  for (let level = items.reduce((highest, item) => Math.max(highest, item.embedding), 0); level > 0; level--) {
    for (let first = 0; first < items.length; first++) {
      let end = first;
      while (end < items.length && items[end].embedding >= level) end++;
      for (let low = first, high = end - 1; low < high; low++, high--)
        [items[low], items[high]] = [items[high], items[low]];
      first = end;
    }
  }
  return items;
}
