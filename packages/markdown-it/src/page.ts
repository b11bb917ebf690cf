// Hosts strip front matter and expand includes before markdown-it sees a page, so its line numbers are not the file's.
import { readFileSync } from "node:fs";

/** What hosts pass to `md.render`. */
export interface Env {
  readonly path?: string;
  /** VitePress: the file, where `path` has been rewritten. */
  readonly realPath?: string;
  /** VitePress: the files that the page includes. */
  readonly includes?: string[];
}

const linesOf = (text: string) => text.replace(/^\uFEFF/, "").split(/\r\n?|\n/);

function linesIn(file: string): string[] {
  try {
    return linesOf(readFileSync(file, "utf8"));
  } catch {
    return [];
  }
}

function startsOf(block: readonly string[], lines: readonly string[]): number[] {
  return [...lines.keys()].filter((start) => block.every((line, index) => lines[start + index] === line));
}

/** Finds the lines from `start` to `end` of `lines` on disk. `shift` is what to add to their numbers. */
export function origin(lines: readonly string[], [start, end]: readonly number[], env: Env = {}) {
  const page = env.realPath ?? env.path ?? "page.md";
  const block = lines.slice(start, end);
  // Counted from the end, as front matter may repeat a line of the page.
  const laterCopies = startsOf(block, lines).filter((other) => other > start).length;
  for (const file of [page, ...(Array.isArray(env.includes) ? env.includes : [])]) {
    const starts = startsOf(block, linesIn(file));
    if (starts.length > 0) return { file, shift: (starts.at(-1 - laterCopies) ?? starts[0]) - start };
  }
  return { file: page, shift: 0 };
}
