import { type FontFace, type Glyph, pathBounds } from "@plotwright/scene";
import { type Character, type1Font } from "./type1.ts";

/** Where a glyph is found: the short name of a font, and a code in it. */
interface Slot {
  readonly font: string;
  readonly code: number;
}

interface Subset {
  readonly font: string;
  readonly face: FontFace;
  readonly characters: Map<number, Character>;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** So that a glyph's name stays within PostScript's limit. */
const MAX_CLUSTER = 12;

/** The glyphs that a document uses, in as many one-byte fonts as they need. */
export class Fonts {
  readonly #subsets: Subset[] = [];
  readonly #faces = new Map<FontFace, { slots: Map<string, Slot>; advance: (id: number) => number }>();

  /** A glyph gets a code for each text that it stands for, so that all of them can be copied. */
  use(face: FontFace, { id, text }: Glyph): Slot {
    const known = this.#faces.get(face) ?? { slots: new Map<string, Slot>(), advance: advances(face) };
    this.#faces.set(face, known);
    const key = `${id} ${text}`;
    let slot = known.slots.get(key);
    if (!slot) {
      const { subset, code } = this.#vacancy(face, text);
      const letters = [...text].slice(0, MAX_CLUSTER);
      // Readers take all text to be stored from left to right, and turn Arabic and Hebrew round again themselves.
      if (RIGHT_TO_LEFT.test(text)) letters.reverse();
      subset.characters.set(code, { text: letters.join(""), outline: face.outline(id), advance: known.advance(id) });
      slot = { font: subset.font, code };
      known.slots.set(key, slot);
    }
    return slot;
  }

  /** Each font's program, with the name it defines and the short name that pages know it by. */
  programs(): { font: string; name: string; code: string }[] {
    return this.#subsets.map(({ font, face, characters }) => ({ font, ...type1Font(face.name, characters) }));
  }

  /** ASCII keeps its own codes, so that labels can be read in the file. */
  #vacancy(face: FontFace, text: string): { subset: Subset; code: number } {
    for (const subset of this.#subsets.filter((subset) => subset.face === face)) {
      if (/^[ -~]$/.test(text) && !subset.characters.has(text.charCodeAt(0)))
        return { subset, code: text.charCodeAt(0) };
      for (let code = 128; code < 256; code++) if (!subset.characters.has(code)) return { subset, code };
    }
    this.#subsets.push({ font: `F${this.#subsets.length}`, face, characters: new Map() });
    return this.#vacancy(face, text);
  }
}

/** Glyphs are placed one by one, so their widths serve only to tell readers where words end. */
function advances(face: FontFace): (id: number) => number {
  const bytes = face.bytes();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const tables = new Map<string, number>();
  const tagAt = (at: number) => String.fromCharCode(...bytes.subarray(at, at + 4));
  const count = ["\0\x01\0\0", "OTTO", "true"].includes(tagAt(0)) ? view.getUint16(4) : 0;
  for (let at = 12; at < 12 + 16 * count; at += 16) tables.set(tagAt(at), view.getUint32(at + 8));
  const [head, hhea, hmtx] = ["head", "hhea", "hmtx"].map((tag) => tables.get(tag));
  if (head && hhea && hmtx) {
    return (id) => view.getUint16(hmtx + 4 * Math.min(id, view.getUint16(hhea + 34) - 1)) / view.getUint16(head + 18);
  }
  // A compressed file hides its widths, so the glyph is taken to be centred in its own.
  return (id) => {
    const box = pathBounds(face.outline(id));
    return box ? Math.max(0, 2 * box.x + box.width) : 0.25;
  };
}
