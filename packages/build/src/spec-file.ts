import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";
import type { Rendering } from "./job.ts";

export interface SpecFile {
  /** The name shown in messages. */
  readonly name: string;
  /** Absolute. Absent for standard input. */
  readonly path?: string;
  /** The folder whose tree an output folder mirrors. */
  readonly base: string;
  /** A search or the config turned it up: the user did not name it. */
  readonly found?: boolean;
  /** It lies outside the folder that the config mirrors, so it has no place in the output folder. */
  readonly stray?: boolean;
  /** For a figure of a Markdown file: its spec, or why there is none. */
  readonly embedded?: {
    readonly source?: SourceFile;
    /** Which of the figures of `output.each` it shows. */
    readonly each?: string;
    readonly failure?: Rendering;
    /** Moves diagnostics to their lines in the Markdown file. */
    place?(diagnostics: readonly Diagnostic[]): Diagnostic[];
  };
}
