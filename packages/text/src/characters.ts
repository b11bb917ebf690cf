import type { Shaping } from "./shaper.ts";

export type Level = "base" | "superscript" | "subscript";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵝᵞᵟᶿᵠᵡ";
const SUPERSCRIPT_BASES = "0123456789+−=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVWβγδθφχ";
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ";
const SUBSCRIPT_BASES = "0123456789+−=()aehijklmnoprstuvxβγρφχ";

/** For a Unicode superscript or subscript, the ordinary character to draw in its place. */
export function scriptForm(character: string): { level: Level; base: string } | undefined {
  if (character < "²") return undefined;
  const raised = SUPERSCRIPTS.indexOf(character);
  if (raised >= 0) return { level: "superscript", base: SUPERSCRIPT_BASES[raised] };
  const lowered = SUBSCRIPTS.indexOf(character);
  return lowered >= 0 ? { level: "subscript", base: SUBSCRIPT_BASES[lowered] } : undefined;
}

/** Latin, Greek, Cyrillic, and the punctuation and symbols that they share. */
function isSimple(code: number): boolean {
  return code < 0x530 || (code >= 0x1d00 && code < 0x2c00);
}

export function shapingOf(code: number, embedding: number): Shaping {
  if (embedding % 2 === 1) return "rtl";
  if (code >= 0x30 && code <= 0x39) return "figures";
  return isSimple(code) ? "simple" : "complex";
}

// Built from strings and guarded by ranges, since Unicode properties are slow to compile.
export function isMark(code: number): boolean {
  if (code < 0x300 || (code >= 0x370 && code < 0x483) || (code >= 0x2000 && code < 0x20d0)) return false;
  return !(code >= 0x2100 && code < 0x2c00) && !isIdeographOrSyllable(code) && hasProperty(code, "M");
}

/** Joiners, direction marks and variation selectors: they draw nothing, so no font needs to have them. */
export function isInvisible(code: number): boolean {
  if (code < 0x34f || (code >= 0x370 && code < 0x530) || (code >= 0x2070 && code < 0x2c00)) return false;
  if (isIdeographOrSyllable(code)) return false;
  return !(code >= 0x2010 && code < 0x202a) && !(code >= 0x202f && code < 0x2060) && hasProperty(code, "DI");
}

function isIdeographOrSyllable(code: number): boolean {
  return (code >= 0x3400 && code < 0xa000) || (code >= 0xac00 && code < 0xd7a4);
}

function hasProperty(code: number, property: string): boolean {
  return new RegExp(`\\p{${property}}`, "u").test(String.fromCodePoint(code));
}
