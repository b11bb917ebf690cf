// What the server tells the page.
import type { CompileOptions } from "@plotwright/compiler";
import type { RecordedSearch } from "@plotwright/compiler/internal";
import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";

/** Each event of `/events`. */
export interface Listing {
  /** The file or folder that is served. */
  readonly title: string;
  /** The spec's name, when a file is served and there is no index. */
  readonly only?: string;
  readonly specs: readonly { readonly name: string; readonly revision: string }[];
  /** Faults of the config or the search. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The answer of `/figure?spec=`. */
export interface FigureState {
  readonly diagnostics: readonly Diagnostic[];
  /** The last version that had no error. */
  readonly good?: GoodFigure;
}

export interface GoodFigure {
  /** Changes with anything below. */
  readonly id: string;
  readonly source: SourceFile;
  readonly options: CompileOptions;
  readonly description: string;
  /** Width over height. */
  readonly aspect: number;
  /** The bytes of each are at `/file?spec=&hash=`. */
  readonly files: readonly { written: string; from: string; file: string; hash: string }[];
  readonly searches: readonly RecordedSearch[];
  /** The figures of `output.each`, which all come from these files. */
  readonly each?: { readonly column: string; readonly values: readonly string[] };
}
