import { type Diagnostic, locate, type Problem, type SourceFile } from "@plotwright/diagnostics";
import type { Node, Source } from "../tree.ts";
import { oddSpaceBehind } from "../yaml/odd-spaces.ts";

/** Placing each of thousands would take minutes, and nobody reads them. */
const MOST_ERRORS_OF_A_KIND = 100;

/**
 * A spec and the files that it extends, as one text. An offset then names a file too, so a merged tree is checked and
 * reported on just like the tree of a single file.
 */
export class SpecFiles implements Source {
  text = "";
  readonly isJson: boolean;
  readonly diagnostics: Diagnostic[] = [];
  readonly #parts: { readonly file: SourceFile; readonly offset: number }[] = [];
  readonly #seen = new Set<string>();
  readonly #errorCounts = new Map<string, number>();

  constructor(spec: SourceFile) {
    this.isJson = isJson(spec);
  }

  get names(): string[] {
    return this.#parts.map(({ file }) => file.file);
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity }) => severity === "error");
  }

  /** Appends a file. `source` takes offsets into that file alone, and `place` moves its tree into the whole text. */
  add(file: SourceFile): { source: Source; place(node: Node): Node } {
    if (this.#parts.length > 0) this.text += "\n\n";
    const offset = this.text.length;
    this.#parts.push({ file, offset });
    this.text += file.text;
    return {
      source: { text: file.text, isJson: isJson(file), report: (problem) => this.#record(problem, file) },
      place: (node) => (offset === 0 ? node : shifted(node, offset)),
    };
  }

  fileAt(start: number): string {
    return this.#partAt(start).file.file;
  }

  report(problem: Problem): void {
    const { span } = problem;
    const { file, offset } = this.#partAt(span?.start ?? 0);
    this.#record({ ...problem, span: span && { start: span.start - offset, end: span.end - offset } }, file);
  }

  #partAt(start: number) {
    return this.#parts.filter(({ offset }) => offset <= start).at(-1) ?? this.#parts[0];
  }

  #record(found: Problem, file: SourceFile): void {
    const problem = oddSpaceBehind(found, file.text) ?? found;
    const { severity, code, message, hint, span } = problem;
    const identity = JSON.stringify([file.file, severity, code, message, hint, span]);
    const count = severity === "error" ? (this.#errorCounts.get(code) ?? 0) + 1 : 0;
    if (this.#seen.has(identity) || count > MOST_ERRORS_OF_A_KIND) return;
    if (count > 0) this.#errorCounts.set(code, count);
    this.diagnostics.push(locate(problem, file));
    this.#seen.add(identity);
  }
}

function isJson({ file, text }: SourceFile): boolean {
  return /\.json$/i.test(file) || /^\s*\{\s*"/.test(text);
}

function shifted(node: Node, by: number): Node {
  const span = { start: node.start + by, end: node.end + by };
  if (node.kind === "list") return { ...node, ...span, items: node.items.map((item) => shifted(item, by)) };
  if (node.kind !== "map") return { ...node, ...span };
  const entries = node.entries.map((one) => ({ ...one, key: shifted(one.key, by), value: shifted(one.value, by) }));
  return { ...node, ...span, entries };
}
