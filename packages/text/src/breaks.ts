import type { Span } from "@plotwright/diagnostics";
import { isInvisible, isMark } from "./characters.ts";
import { HAN_AND_KANA, isIn } from "./scripts.ts";

const NEVER_STARTS_A_LINE =
  "、。，．・：；？！）］｝〕〉》」』】〙〗〟｠｡｣､･％℃°’”…‥—‐–〜～゠ー々〻ゝゞヽヾぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶｧｨｩｪｫｬｭｮｯｰﾞﾟ)]},.:;?!%/-\u00a0\u202f";
const NEVER_ENDS_A_LINE = "（［｛〔〈《「『【〘〖〝｟｢￥＄￡‘“([{$£¥€#\u00a0\u202f\u2060\u200d";

/** The text between the places where a line may break, without the spaces. */
export function piecesOf(paragraph: string): Span[] {
  const pieces: Span[] = [];
  let start = 0;
  let end = 0;
  for (let index = 0; index < paragraph.length; index++) {
    if (isBreakingSpace(paragraph[index])) continue;
    if (
      end > start &&
      (index > end || breaksWithinWord(paragraph, start, index) || breaksByIdeograph(paragraph, index))
    ) {
      pieces.push({ start, end });
      start = index;
    }
    end = index + 1;
  }
  pieces.push({ start, end });
  return pieces;
}

/** No-break, figure and thin spaces hold a number to its unit. */
function isBreakingSpace(character: string): boolean {
  return character === " " || "\u2002\u2003\u200b\u3000".includes(character);
}

/** After a hyphen, dash or slash, but not in `-5`, `1e-9`, `2024-01-31`, `x-ray`, `km/h` or `(m/s)`. */
function breaksWithinWord(paragraph: string, start: number, index: number): boolean {
  if (!"-/‐–—".includes(paragraph[index - 1]) || index - start < 3) return false;
  return /^[^\s([]{2}.[^\s\d\-/.,)\]][^\s.,)\]]/.test(paragraph.slice(index - 3, index + 2));
}

/** Chinese and Japanese break between any characters, but for punctuation, small kana and a number's counter (`5月`). */
function breaksByIdeograph(paragraph: string, index: number): boolean {
  const [before, after] = [paragraph.charCodeAt(index - 1), paragraph.codePointAt(index) as number];
  if (before < 0x2e80 && after < 0x2e80) return false;
  if (isLowSurrogate(after) || isMark(after) || isInvisible(after) || isDigit(before)) return false;
  const previous = isLowSurrogate(before) ? (paragraph.codePointAt(index - 2) ?? before) : before;
  if (!isIn(HAN_AND_KANA, previous) && !isIn(HAN_AND_KANA, after)) return false;
  return !NEVER_STARTS_A_LINE.includes(paragraph[index]) && !NEVER_ENDS_A_LINE.includes(paragraph[index - 1]);
}

const isLowSurrogate = (code: number) => code >= 0xdc00 && code <= 0xdfff;
const isDigit = (code: number) => (code >= 0x30 && code <= 0x39) || (code >= 0xff10 && code <= 0xff19);
