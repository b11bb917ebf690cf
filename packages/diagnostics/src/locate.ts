import type { Diagnostic, Problem } from "./diagnostic.ts";

export interface SourceFile {
  /** The name shown in diagnostics. */
  readonly file: string;
  readonly text: string;
}

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Gives a problem its line and column, taking its span as offsets into the whole file. */
export function locate({ span = { start: 0, end: 0 }, ...problem }: Problem, { file, text }: SourceFile): Diagnostic {
  const start = Math.min(span.start, text.length);
  let line = 1;
  let lineStart = text.startsWith("\uFEFF") ? 1 : 0;
  for (let index = 0; index < start; index++) {
    const code = text.charCodeAt(index);
    if (code === LINE_FEED || (code === CARRIAGE_RETURN && text.charCodeAt(index + 1) !== LINE_FEED)) {
      line++;
      lineStart = index + 1;
    }
  }
  let lineEnd = lineStart;
  while (lineEnd < text.length && text[lineEnd] !== "\n" && text[lineEnd] !== "\r") lineEnd++;

  const columnOf = (offset: number) => [...text.slice(lineStart, Math.min(offset, lineEnd))].length + 1;
  const column = columnOf(start);
  const endColumn = Math.max(column + 1, columnOf(span.end));
  return { ...problem, file, line, column, endColumn, sourceLine: text.slice(lineStart, lineEnd) };
}
