import type { Span } from "@plotwright/diagnostics";
import type { ScalarNode } from "../tree.ts";

const BLANK = /^[ \t\r\n]/;
const ESCAPED_BLANK = /^\\(?:[ \tnrt]|(?:x|u00|U000000)(?:20|0[9aAdD]))/;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|\r\n|[\s\S])/y;

/** Turns offsets into a scalar's value into offsets into the source, across quotes, escapes and folded lines. */
export function spanInSource(node: ScalarNode, span: Span, text: string): Span {
  const places = placesOfUnits(node, text);
  const last = places.at(-1);
  if (!last) return { start: node.start, end: node.end };
  // Past the last visible character means the end of the text, not the next line of a block.
  const visible = Math.max(1, node.written.trimEnd().length);
  const textEnd = places[visible - 1].end;
  const start = span.start < visible ? places[Math.max(0, span.start)].start : textEnd;
  const end = span.end > span.start ? places[Math.max(0, Math.min(span.end, visible) - 1)].end : start;
  return { start, end: Math.max(start, end) };
}

/** Folding only changes blanks, so the other characters of value and source pair off in order. */
function placesOfUnits(node: ScalarNode, text: string): Span[] {
  const units = sourceUnits(node, text);
  const places: Span[] = [];
  let next = 0;
  for (let index = 0; index < node.written.length; index++) {
    const blank = BLANK.test(node.written[index]);
    if (!blank) while (units[next]?.blank) next++;
    const unit = units[next] ?? { start: node.end, end: node.end, blank };
    places.push(unit);
    if (unit.blank === blank) next++;
  }
  return places;
}

function sourceUnits(node: ScalarNode, text: string): (Span & { blank: boolean })[] {
  const quote = node.style === "single" || node.style === "double" ? 1 : 0;
  const units: (Span & { blank: boolean })[] = [];
  let start = node.style === "block" ? text.indexOf("\n", node.start) + 1 || node.end : node.start + quote;
  while (start < node.end - quote) {
    let token = text[start];
    if (node.style === "single" && token === "'") token = "''";
    if (node.style === "double" && token === "\\") {
      ESCAPE.lastIndex = start;
      token = ESCAPE.exec(text)?.[0] ?? token;
    }
    const unit = { start, end: start + token.length, blank: BLANK.test(token) || ESCAPED_BLANK.test(token) };
    if (!/^\\[\r\n]/.test(token)) units.push(unit);
    if (token.startsWith("\\U") && Number.parseInt(token.slice(2), 16) > 0xffff) units.push(unit);
    start = unit.end;
  }
  return units;
}
