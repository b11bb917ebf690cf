import { dirname, resolve } from "node:path";
import { type Compilation, compile } from "@plotwright/compiler";
import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";
import { diagnose, UsageError } from "./errors.ts";
import type { SpecFile } from "./find-specs.ts";
import { createHost } from "./host.ts";
import { type OutputFlags, readOutputFlags } from "./output-flags.ts";
import { readSpec } from "./read-spec.ts";

export interface CompileOptions extends OutputFlags {
  /** Replaces entries of `define`, by name. */
  readonly set?: Record<string, string>;
  /** Replaces the files of data sources, by name. Paths are relative to the working folder. */
  readonly data?: Record<string, string>;
  /** The folder that specs may read from. */
  readonly root?: string;
}

export interface Compiled {
  /** Absent when the spec could not be read, or the compiler threw. */
  readonly compilation?: Compilation;
  readonly diagnostics: readonly Diagnostic[];
}

export async function compileSource(source: SourceFile, options: CompileOptions): Promise<Compiled> {
  const { set, data, root, theme } = options;
  const output = readOutputFlags(options);
  try {
    const compilation = await compile(source, createHost(dirname(resolve(source.file)), root), {
      set,
      data,
      theme,
      output,
    });
    return { compilation, diagnostics: compilation.diagnostics };
  } catch (error) {
    return { diagnostics: [diagnose(error, source.file)] };
  }
}

export function compileSpec(spec: SpecFile, options: CompileOptions): Promise<Compiled> {
  return readSpec(spec, options.root).then(
    (source) => compileSource(source, options),
    (error) => ({ diagnostics: [diagnose(error, spec.name)] }),
  );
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
  offerTo({ compilation }: Compiled): void {
    this.set = this.set.filter((name) => compilation?.unusedOverrides.set.includes(name));
    this.data = this.data.filter((name) => compilation?.unusedOverrides.data.includes(name));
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
