import { createHash } from "node:crypto";
import type { FontFace, Glyph } from "@plotwright/scene";
import { type PdfFile, pdfText } from "./file.ts";
import { create, type Dictionary, type Font, type Reference, type Subset } from "./generated/libraries.js";
import { hexCode, toUnicodeMap } from "./to-unicode.ts";

interface Character {
  /** In hexadecimal, as it is written in a string. */
  readonly code: string;
  /** In thousandths of the font size. */
  readonly advance: number;
}

const Flag = { symbolic: 4, italic: 64 };

/**
 * The glyphs used from one face. pdfkit's own embedding keeps one meaning for each glyph and tags subsets by number,
 * so that fonts collide when two figures are placed in one paper.
 */
export class FontSubset {
  readonly resourceName: string;
  readonly #postScriptName: string;
  readonly #font: Font;
  readonly #characters = new Map<string, Character>();
  /** By code. Code 0 is the missing glyph, which every font starts with. */
  readonly #glyphIds = [0];
  readonly #texts = new Map<number, string>();

  constructor(face: FontFace, resourceName: string) {
    const font = create(face.bytes());
    if (!("createSubset" in font)) throw new Error(`The font ${face.name} is a collection, not a single face.`);
    this.resourceName = resourceName;
    this.#postScriptName = face.name.replace(/[^\w.-]/g, "_");
    this.#font = font;
  }

  /** A glyph gets a code for each text that it stands for, so that all of them can be copied. */
  use({ id, text }: Glyph): Character {
    const key = `${id} ${text}`;
    let character = this.#characters.get(key);
    if (!character) {
      const code = this.#glyphIds.push(id) - 1;
      character = { code: hexCode(code), advance: this.#advance(id) };
      this.#characters.set(key, character);
      this.#texts.set(code, text);
    }
    return character;
  }

  embed(file: PdfFile): Reference {
    const subset = this.#font.createSubset() as Subset & { glyphs: number[] };
    // `includeGlyph` would merge repeats, and a code must be its glyph's index in the subset.
    subset.glyphs.push(...this.#glyphIds.slice(1));
    const program = subset.encode();
    const toUnicode = toUnicodeMap(this.#texts);
    const name = `${subsetTag(program, toUnicode)}+${this.#postScriptName}`;
    const isCff = "cff" in subset;
    const fontFile = isCff
      ? { FontFile3: file.addStream(program, { Subtype: "CIDFontType0C" }) }
      : { FontFile2: file.addStream(program, { Length1: program.length }) };
    const descendant = file.addObject({
      Type: "Font",
      ...(isCff ? { Subtype: "CIDFontType0" } : { Subtype: "CIDFontType2", CIDToGIDMap: "Identity" }),
      BaseFont: name,
      CIDSystemInfo: { Registry: pdfText("Adobe"), Ordering: pdfText("Identity"), Supplement: 0 },
      FontDescriptor: file.addObject({ Type: "FontDescriptor", FontName: name, ...this.#metrics(), ...fontFile }),
      W: [0, this.#glyphIds.map((id) => this.#advance(id))],
    });
    return file.addObject({
      Type: "Font",
      Subtype: "Type0",
      BaseFont: name,
      Encoding: "Identity-H",
      DescendantFonts: [descendant],
      ToUnicode: file.addStream(toUnicode),
    });
  }

  #metrics(): Dictionary {
    const { bbox, ascent, descent, capHeight, italicAngle } = this.#font;
    return {
      Flags: Flag.symbolic | (italicAngle ? Flag.italic : 0),
      FontBBox: [bbox.minX, bbox.minY, bbox.maxX, bbox.maxY].map((units) => this.#thousandths(units)),
      ItalicAngle: italicAngle,
      Ascent: this.#thousandths(ascent),
      Descent: this.#thousandths(descent),
      CapHeight: this.#thousandths(capHeight || ascent),
      StemV: 0,
    };
  }

  #advance(glyphId: number): number {
    return this.#thousandths(this.#font.getGlyph(glyphId).advanceWidth);
  }

  /** Whole, because some readers drop a width's fraction. */
  #thousandths(units: number): number {
    return Math.round((units * 1000) / this.#font.unitsPerEm);
  }
}

/** Six capitals that tell this subset from others of the same font. */
function subsetTag(program: Uint8Array, toUnicode: string): string {
  const hash = createHash("sha256").update(program).update(toUnicode).digest();
  return String.fromCharCode(...hash.subarray(0, 6).map((byte) => 65 + (byte % 26)));
}
