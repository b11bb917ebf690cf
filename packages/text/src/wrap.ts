/** Text between two places where a line may break, without the spaces after it. */
interface Piece {
  readonly start: number;
  readonly end: number;
}

/** So that text set again at its own width does not wrap through rounding. */
const TOLERANCE = 1e-9;
// Costs, where a line costs the square of its share of the width.
const SPLIT_WORD_COST = 0.15;
const LONE_LAST_WORD_COST = 1;

/** Breaks a paragraph into as few lines as fit, and makes them as even as it can. */
export function wrap(paragraph: string, maxWidth: number, measure: (text: string) => number): string[] {
  const limit = maxWidth + TOLERANCE;
  if (!(measure(paragraph) > limit)) return [paragraph];
  const pieces = piecesOf(paragraph);
  const textOf = (first: number, last: number) => paragraph.slice(pieces[first].start, pieces[last].end);
  const widths = pieces.map((_, index) => measure(textOf(index, index)));
  // What a piece adds in front of the next one: itself, the spaces and the kerning across them.
  const steps = widths.slice(1).map((next, index) => measure(textOf(index, index + 1)) - next);

  // best[n] is the best way to set the first n pieces.
  const best = [{ lines: 0, cost: 0, first: 0 }];
  for (let last = 0; last < pieces.length; last++) {
    const isFinal = last === pieces.length - 1;
    const splitsWord = !isFinal && pieces[last].end === pieces[last + 1].start;
    let choice = { lines: Infinity, cost: 0, first: last };
    let width = widths[last];
    for (let first = last; first === last || (first >= 0 && width <= limit); width += steps[--first]) {
      // Of three words on two lines, one stands alone either way.
      const isLone = isFinal && first === last && pieces.length > 3;
      const share = width < limit ? width / limit : 1;
      const penalty = (splitsWord ? SPLIT_WORD_COST : 0) + (isLone ? LONE_LAST_WORD_COST : 0);
      const lines = best[first].lines + 1;
      const cost = best[first].cost + share * share + penalty;
      if (lines < choice.lines || (lines === choice.lines && cost < choice.cost)) choice = { lines, cost, first };
    }
    best.push(choice);
  }

  const lines: string[] = [];
  for (let end = pieces.length; end > 0; end = best[end].first) lines.push(textOf(best[end].first, end - 1));
  return lines.reverse();
}

function piecesOf(paragraph: string): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  let end = 0;
  for (let index = 0; index < paragraph.length; index++) {
    if (isBreakingSpace(paragraph[index])) continue;
    if (end > start && (index > end || breaksWithinWord(paragraph, start, index))) {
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
