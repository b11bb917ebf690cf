import type { Span } from "@plotwright/diagnostics";
import { piecesOf } from "./breaks.ts";

/** So that text set again at its own width does not wrap through rounding. */
const TOLERANCE = 1e-9;
// Costs, where a line costs the square of its share of the width.
const SPLIT_WORD_COST = 0.15;
const LONE_LAST_WORD_COST = 1;

/** Breaks a paragraph into as few lines as fit, and makes them as even as it can. */
export function wrap(paragraph: string, maxWidth: number, measure: (span: Span) => number): Span[] {
  const limit = maxWidth + TOLERANCE;
  const whole = { start: 0, end: paragraph.length };
  if (!(measure(whole) > limit)) return [whole];
  const pieces = piecesOf(paragraph);
  const spanOf = (first: number, last: number) => ({ start: pieces[first].start, end: pieces[last].end });
  const widths = pieces.map((_, index) => measure(spanOf(index, index)));
  // What a piece adds in front of the next one: itself, the spaces and the kerning across them.
  const steps = widths.slice(1).map((next, index) => measure(spanOf(index, index + 1)) - next);

  // best[n] is the best way to set the first n pieces.
  const best = [{ lines: 0, cost: 0, first: 0 }];
  for (let last = 0; last < pieces.length; last++) {
    const isFinal = last === pieces.length - 1;
    const splitsWord =
      !isFinal &&
      pieces[last].end === pieces[last + 1].start &&
      !"、。，；：".includes(paragraph[pieces[last].end - 1]);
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

  const lines: Span[] = [];
  for (let end = pieces.length; end > 0; end = best[end].first) lines.push(spanOf(best[end].first, end - 1));
  return lines.reverse();
}
