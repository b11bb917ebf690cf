// `JSON.parse` forgets how a number was written, and a parser that keeps it is many times slower than this scan.
import type { Path } from "./records.ts";

const [QUOTE, COMMA, MINUS, ZERO, COLON, BACKSLASH] = [34, 44, 45, 48, 58, 92];
const [OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE, SPACE] = [91, 93, 123, 125, 32];

/**
 * The text of a column's numbers, by row, in valid JSON. The paths of its cells differ in one step, and start with the
 * index of a value at the top: JSON Lines has several.
 */
export function numberTokens(text: string, pathOf: (row: number) => Path): (row: number) => string | undefined {
  const [first, second] = [pathOf(0), pathOf(1)];
  const rowStep = first.findIndex((step, depth) => step !== second[depth]);
  const tokens: Record<string | number, string> = Object.create(null);
  /** A single value beside the lists holds for every row. */
  let shared: string | undefined;
  eachNumber(text, (path, start, end) => {
    for (let depth = path.length - 1; depth >= 0; depth--)
      if (depth !== rowStep && path[depth] !== first[depth]) return;
    if (path.length === first.length) tokens[path[rowStep]] = text.slice(start, end);
    else if (path.length === rowStep) shared = text.slice(start, end);
  });
  return (row) => shared ?? tokens[pathOf(row)[rowStep]];
}

function eachNumber(text: string, visit: (path: Path, start: number, end: number) => void): void {
  const path: (string | number)[] = [-1];
  let [stringStart, stringEnd, hasEscape] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || code === COMMA) continue;
    const last = path.length - 1;
    if (code === CLOSE_BRACKET || code === CLOSE_BRACE) path.pop();
    else if (code === COLON) {
      path[last] = hasEscape
        ? JSON.parse(text.slice(stringStart, stringEnd + 1))
        : text.slice(stringStart + 1, stringEnd);
    } else {
      const step = path[last];
      if (typeof step === "number") path[last] = step + 1;
      if (code === OPEN_BRACKET) path.push(-1);
      else if (code === OPEN_BRACE) path.push("");
      else if (code === QUOTE) {
        hasEscape = false;
        for (stringStart = at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++) {
          if (text.charCodeAt(at) !== BACKSLASH) continue;
          hasEscape = true;
          at++;
        }
        stringEnd = at;
      } else {
        const start = at;
        while (isInWord(text.charCodeAt(at + 1))) at++;
        if (code === MINUS || (code >= ZERO && code <= ZERO + 9)) visit(path, start, at + 1);
      }
    }
  }
}

/** Within a number, `true`, `false` or `null`. */
const isInWord = (code: number) => code > SPACE && code !== COMMA && code !== CLOSE_BRACKET && code !== CLOSE_BRACE;
