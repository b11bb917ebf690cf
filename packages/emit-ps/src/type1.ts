import { type Path, pathBounds, Verb } from "@plotwright/scene";
import { hex } from "./syntax.ts";

export interface Character {
  readonly text: string;
  readonly outline: Path;
  /** At size 1. */
  readonly advance: number;
}

const UNITS = 1000;
const Command = { line: 5, curve: 8, close: 9, metrics: 13, end: 14, move: 21 } as const;
const Key = { program: 55_665, charstring: 4330 } as const;

/** A Type 1 font in its usual text form, of characters by code. Its name starts with a tag made from its content. */
export function type1Font(
  faceName: string,
  characters: ReadonlyMap<number, Character>,
): { name: string; code: string } {
  const taken = new Set<string>();
  const glyphs = [...characters].map(([code, character]) => {
    const plain = glyphName(character.text);
    const name = taken.has(plain) ? `${plain}.${code}` : plain;
    taken.add(name);
    return { code, name, ...character };
  });
  const missing = {
    name: ".notdef",
    advance: 0,
    outline: { verbs: new Uint8Array(), coordinates: new Float64Array() },
  };
  const charstrings = [missing, ...glyphs].map(({ name, outline, advance }) => {
    const bytes = encrypted(charstring(outline, advance), Key.charstring);
    return `/${name} ${bytes.length} RD ${bytes.map((byte) => String.fromCharCode(byte)).join("")} ND`;
  });
  const secret = [
    "dup /Private 8 dict dup begin",
    "/RD {string currentfile exch readstring pop} executeonly def",
    "/ND {noaccess def} executeonly def",
    "/NP {noaccess put} executeonly def",
    "/BlueValues [] def /MinFeature {16 16} def /password 5839 def",
    `2 index /CharStrings ${charstrings.length} dict dup begin`,
    ...charstrings,
    "end end readonly put noaccess put",
    "dup /FontName get exch definefont pop mark currentfile closefile\n",
  ].join("\n");
  const encoding = glyphs.map(({ code, name }) => `dup ${code} /${name} put`);
  const name = `${subsetTag(secret + encoding)}+${faceName.replace(/[^\w.-]/g, "_").slice(0, 100)}`;
  const cipher = encrypted(
    Array.from(secret, (character) => character.charCodeAt(0)),
    Key.program,
  );
  const code = [
    "11 dict begin",
    `/FontName /${name} def`,
    "/FontType 1 def /PaintType 0 def /FontMatrix [0.001 0 0 0.001 0 0] readonly def",
    `/FontBBox {${fontBox(glyphs).join(" ")}} readonly def`,
    // Converters to PDF make their map back to text from this.
    "/FontInfo 1 dict dup begin /GlyphNames2Unicode <<",
    ...glyphs.map(({ name, text }) => `/${name} <${utf16(text)}>`),
    ">> def end readonly def",
    "/Encoding 256 array 0 1 255 {1 index exch /.notdef put} for",
    ...encoding,
    "readonly def currentdict end",
    "currentfile eexec",
    cipher.map((byte, at) => (at > 0 && at % 64 === 0 ? "\n" : "") + hex(byte, 2)).join(""),
    ...Array(8).fill("0".repeat(64)),
    "cleartomark",
  ].join("\n");
  return { name, code };
}

function utf16(text: string): string {
  return Array.from({ length: text.length }, (_, at) => hex(text.charCodeAt(at), 4)).join("");
}

/** By Adobe's rules, from which readers get the text back. */
function glyphName(text: string): string {
  const part = (character: string) => {
    const point = character.codePointAt(0) ?? 0;
    if (/[A-Za-z]/.test(character)) return character;
    return character === " " ? "space" : `${point > 0xffff ? "u" : "uni"}${hex(point, 4)}`;
  };
  return [...text].map(part).join("_");
}

function fontBox(characters: readonly Character[]): number[] {
  let [left, bottom, right, top] = [0, 0, 0, 0];
  for (const box of characters.flatMap(({ outline }) => pathBounds(outline) ?? [])) {
    [left, right] = [Math.min(left, box.x), Math.max(right, box.x + box.width)];
    [bottom, top] = [Math.min(bottom, -box.y - box.height), Math.max(top, -box.y)];
  }
  return [left, bottom, right, top].map((value, at) => (at < 2 ? Math.floor : Math.ceil)(value * UNITS));
}

function charstring({ verbs, coordinates }: Path, advance: number): number[] {
  const bytes = [...integer(0), ...integer(Math.round(advance * UNITS)), Command.metrics];
  const pen = [0, 0];
  let [at, isOpen] = [0, false];
  for (const verb of verbs) {
    // In a font, closing leaves the pen where it was.
    if (isOpen && (verb === Verb.close || verb === Verb.move)) bytes.push(Command.close);
    isOpen = verb === Verb.line || verb === Verb.cubic;
    if (verb === Verb.close) continue;
    for (const end = at + (verb === Verb.cubic ? 6 : 2); at < end; at++) {
      const value = Math.round(coordinates[at] * (at % 2 ? -UNITS : UNITS));
      bytes.push(...integer(value - pen[at % 2]));
      pen[at % 2] = value;
    }
    bytes.push(verb === Verb.move ? Command.move : verb === Verb.line ? Command.line : Command.curve);
  }
  return [...bytes, ...(isOpen ? [Command.close] : []), Command.end];
}

function integer(value: number): number[] {
  const beyond = Math.abs(value) - 108;
  if (beyond < 0) return [value + 139];
  if (beyond < 1024) return [(value > 0 ? 247 : 251) + (beyond >> 8), beyond & 255];
  return [255, (value >> 24) & 255, (value >> 16) & 255, (value >> 8) & 255, value & 255];
}

/** The format's fixed cipher, with its four leading bytes. */
function encrypted(plain: readonly number[], key: number): number[] {
  let state = key;
  return [0, 0, 0, 0, ...plain].map((byte) => {
    const cipher = byte ^ (state >> 8);
    state = (Math.imul(cipher + state, 52_845) + 22_719) & 0xffff;
    return cipher;
  });
}

/** Six capitals that tell this subset from others of the font, when several figures are placed in one paper. */
function subsetTag(content: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < content.length; at++) hash = Math.imul(hash ^ content.charCodeAt(at), 0x01000193) >>> 0;
  return String.fromCharCode(...Array.from({ length: 6 }, (_, place) => 65 + (Math.floor(hash / 26 ** place) % 26)));
}
