import type { Limits, Problem } from "@plotwright/diagnostics";
import type { Scene } from "@plotwright/scene";
import type { LiveState } from "./live/model.ts";
import type { Output, OutputOptions } from "./spec/output.ts";
import type { WarningLevels } from "./spec/silence.ts";

export interface UnusedOverrides {
  readonly set: string[];
  readonly data: string[];
}

export interface CompileOptions {
  /** Expressions that replace definitions of the same names. */
  readonly set?: Readonly<Record<string, string>>;
  /** Paths or patterns that replace data sources. */
  readonly data?: Readonly<Record<string, string>>;
  /** For a spec with `output.each`, the value whose figure is wanted. By default the first, with a warning. */
  readonly each?: string;
  /** A built-in theme that replaces the spec's. */
  readonly theme?: string;
  /** These win over the spec's `output`. */
  readonly output?: OutputOptions;
  /** These hold where the spec is silent, as a project's settings do. */
  readonly defaults?: { readonly theme?: string; readonly output?: OutputOptions; readonly warnings?: WarningLevels };
  /** In place of the usual limits on a figure's size. */
  readonly limits?: Partial<Limits>;
  /** @internal Compiles for a screen, without preflight, and with what a reader has done. `{}` is the figure as written. */
  readonly live?: LiveState;
  /** @internal Says, before any drawing, why a figure of this size could not be written. */
  checkSize?(size: Pick<Scene, "width" | "height">, output: Output): Promise<Problem | undefined>;
}
