export type Severity = "error" | "warning";

/** Offsets into a string, in UTF-16 units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What is wrong and how to cure it, before it is known which file that is in. */
export interface Problem {
  readonly severity: Severity;
  /** A stable name in kebab case, such as `unknown-key`. */
  readonly code: string;
  readonly message: string;
  readonly hint: string;
  /** The part at fault, within the text that was being read. Absent when all of it is. */
  readonly span?: Span;
}

/** A problem with its place. Lines and columns count from 1; columns count code points. */
export interface Diagnostic extends Omit<Problem, "span"> {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** One past the last column at fault on `line`. */
  readonly endColumn: number;
  readonly sourceLine: string;
}

/** A place in a spec. It lets any phase report a problem without knowing about files. */
export interface Site {
  /** The place of a value inside this one. Where the source has none, reports land on its nearest parent. */
  at(...path: (string | number)[]): Site;
  /** A `span` is taken as offsets into the text of the value here. */
  report(problem: Problem): void;
  /** The file that the value here was written in, which a path in it is relative to. */
  file?(): string;
  /** @internal The source text of the unquoted number here, such as `3.10`. Undefined for anything else. */
  written?(): string | undefined;
  /** @internal The keys of the mapping here as they were written. An object would put whole numbers first. */
  keys?(): string[];
}

/** A problem held back, by work that may yet be redone. */
export interface Finding {
  readonly site: Site;
  readonly problem: Problem;
}
