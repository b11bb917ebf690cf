import type { CompileOptions as CompilerOptions } from "@plotwright/compiler";
import type { Each, UnusedOverrides } from "@plotwright/compiler/internal";
import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";
import type { FileSearch } from "./file-search.ts";
import type { Format, Sheet } from "./formats.ts";

/** All that a thread needs to make one figure. */
export interface Job {
  readonly source: SourceFile;
  readonly options: CompilerOptions;
  readonly creationDate?: Date;
  /** Which of the figure's formats to write. A page of a shared file needs none. */
  readonly formats: "all" | "first" | "none";
  /** What becomes of the figures of a spec with `each`: files of their own, or one. Without it, only one is made. */
  readonly many?: "apart" | "together";
  /** Where to keep the result. */
  readonly cache?: CachePlace;
}

export interface FigureFacts {
  /** In points. */
  readonly width: number;
  readonly height: number;
  readonly title: string;
  /** The alt text. */
  readonly description: string;
}

export interface Rendering {
  readonly diagnostics: readonly Diagnostic[];
  readonly inputs: string[];
  /** Those of its patterns. */
  readonly searches?: readonly FileSearch[];
  /** Empty after an error. */
  readonly files: readonly { readonly format: Format; readonly bytes: Uint8Array }[];
  readonly figure?: FigureFacts;
  /** The figures that have files of their own. Each has an equal share of `files`, in order. */
  readonly parts?: readonly { readonly each: Each; readonly figure: FigureFacts }[];
  readonly unused?: UnusedOverrides;
  readonly cached?: boolean;
  /** For a job with no formats. It can't leave its thread. */
  readonly page?: { readonly sheets: readonly Sheet[]; weigh(diagnostics: readonly Diagnostic[]): Diagnostic[] };
}

export interface CachePlace {
  readonly folder: string;
  readonly key: string;
}
