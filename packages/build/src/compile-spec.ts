import { dirname, resolve } from "node:path";
import { type Compilation, type CompileOptions as CompilerOptions, compile } from "@plotwright/compiler";
import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";
import { diagnose, UsageError } from "./errors.ts";
import { createHost, type Read } from "./host.ts";
import { type OutputFlags, readOutputFlags } from "./output-flags.ts";
import type { Roots } from "./root.ts";

export interface CompileOptions extends OutputFlags {
  /** Replaces entries of `define`, by name. */
  readonly set?: Record<string, string>;
  /** Replaces the files of data sources, by name. Paths are relative to the working folder. */
  readonly data?: Record<string, string>;
  /** The folder that specs may read from. */
  readonly root?: string;
}

export interface Compiled {
  /** Absent when the compiler threw. */
  readonly compilation?: Compilation;
  readonly diagnostics: readonly Diagnostic[];
  readonly reads: readonly Read[];
}

/** Flags beat the spec, which beats the config's `defaults`. Throws a `UsageError` for a flag that can't be meant. */
export function compilerOptions(flags: CompileOptions, defaults: CompilerOptions["defaults"]): CompilerOptions {
  const { set = {}, data = {}, theme } = flags;
  return { set, data, theme, output: readOutputFlags(flags), defaults };
}

export async function compileSource(source: SourceFile, options: CompilerOptions, roots: Roots): Promise<Compiled> {
  const reads: Read[] = [];
  try {
    const compilation = await compile(source, createHost(dirname(resolve(source.file)), roots, reads), options);
    return { compilation, diagnostics: compilation.diagnostics, reads };
  } catch (error) {
    return { diagnostics: [diagnose(error, source.file)], reads };
  }
}

/** The names given to `set` and `data` that no spec has had so far. */
export class UnclaimedNames {
  private set: string[];
  private data: string[];

  constructor({ set = {}, data = {} }: CompileOptions) {
    this.set = Object.keys(set);
    this.data = Object.keys(data);
  }

  get remain(): boolean {
    return this.set.length + this.data.length > 0;
  }

  /** A spec that could not be read might have had any name. */
  offerTo(unused: Compilation["unusedOverrides"] | undefined): this {
    this.set = this.set.filter((name) => unused?.set.includes(name));
    this.data = this.data.filter((name) => unused?.data.includes(name));
    return this;
  }

  refuse(): void {
    const list = (names: string[]) => names.map((name) => `\`${name}\``).join(" or ");
    if (this.set.length > 0) {
      const hint = "`--set` replaces an entry under `define`. Check the spelling, or add the entry.";
      throw new UsageError("unused-override", `No spec defines ${list(this.set)}.`, hint);
    }
    if (this.data.length > 0) {
      const hint = "`--data` replaces a source named under `data`. Check the spelling, or name the source.";
      throw new UsageError("unused-override", `No spec has a data source named ${list(this.data)}.`, hint);
    }
  }
}
