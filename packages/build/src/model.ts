import type { Diagnostic } from "@plotwright/diagnostics";
import type { CompileOptions } from "./compile-spec.ts";
import type { FileSearch } from "./file-search.ts";
import type { Format } from "./formats.ts";
import type { FigureFacts } from "./job.ts";

export interface BuildOptions extends CompileOptions {
  /** A folder, a file, or `-` to get the bytes back. By default, the config's folder, else beside the specs. */
  readonly output?: string;
  /** A warning fails its figure. */
  readonly strict?: boolean;
  /** `false` does everything but write. */
  readonly write?: boolean;
  /** With `write: false`, checks the figures in Markdown files too. */
  readonly markdown?: boolean;
  /** Writes nothing, and fails each figure whose outputs on disk are stale or missing. */
  readonly check?: boolean;
  /** On by default. */
  readonly cache?: boolean;
  /** Removes the unchanged outputs that earlier builds made for specs, or values of `each`, that are gone. */
  readonly prune?: boolean;
  /** The most figures to work on at once. */
  readonly jobs?: number;
  /** Seconds for each figure. */
  readonly timeLimit?: number;
  /** Megabytes of heap for each figure. */
  readonly memoryLimit?: number;
  /** `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  /** The config's path, or `false` for none. By default it is looked for from the working folder upwards. */
  readonly config?: string | false;
  /** @internal Fills in `rendered`. */
  readonly keepBytes?: boolean;
  /** @internal Hears of each file that `prune` removes, or keeps because it was edited. */
  onPrune?(path: string, fate: "removed" | "edited"): void;
  /** @internal Is given the names of the specs before the first result. */
  onPlan?(specs: readonly string[]): void;
}

export interface FigureResult {
  readonly spec: string;
  /** A spec with `output.each` has a result for each figure, and its diagnostics are in the first. */
  readonly each?: { readonly column: string; readonly value: string };
  readonly failed: boolean;
  readonly cached: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly outputs: readonly {
    readonly path: string;
    readonly format: Format;
    /** In bytes. */
    readonly size: number;
    readonly state: "written" | "unchanged" | "stale" | "missing" | "unwritten";
  }[];
  /** The spec and every file that it read or failed to find. */
  readonly inputs: readonly string[];
  /** @internal Those of its patterns. */
  readonly searches?: readonly FileSearch[];
  readonly figure?: FigureFacts;
  /** The figure itself, when it is meant for standard output. */
  readonly stream?: { readonly format: Format; readonly bytes: Uint8Array };
  /** @internal The new bytes of each output. */
  readonly rendered?: readonly Uint8Array[];
}
