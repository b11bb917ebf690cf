import { dirname, resolve } from "node:path";
import { type Compilation, type CompileOptions as CompilerOptions, compile } from "@plotwright/compiler";
import { readEachValues, type UnusedOverrides } from "@plotwright/compiler/internal";
import { type Diagnostic, type Limits, likelyName, type SourceFile } from "@plotwright/diagnostics";
import { DEFAULT_LIMITS } from "@plotwright/diagnostics/internal";
import type { Config } from "./config.ts";
import { diagnose, UsageError } from "./errors.ts";
import { createHost, type Read } from "./host.ts";
import { type OutputFlags, readOutputFlags } from "./output-flags.ts";
import type { Roots } from "./root.ts";

export interface CompileOptions extends OutputFlags {
  /** Replaces entries of `define`, by name. */
  readonly set?: Record<string, string>;
  /** Replaces the files of data sources, by name, with paths or patterns. They are relative to the working folder. */
  readonly data?: Record<string, string>;
  /** The folder that specs may read from. */
  readonly root?: string;
  /** Limits on a figure's size, in place of the config's or the usual ones. */
  readonly limits?: Partial<Limits>;
}

interface Compiled {
  /** Absent when the compiler threw. */
  readonly compilation?: Compilation;
  readonly diagnostics: readonly Diagnostic[];
  readonly reads: readonly Read[];
}

/** Flags beat the spec, which beats the config's `defaults`. Throws a `UsageError` for a flag that can't be meant. */
export function compilerOptions(
  flags: CompileOptions & Pick<CompilerOptions, "each">,
  configured: Config["defaults"],
): CompilerOptions {
  const { set = {}, data = {}, each, theme } = flags;
  const { limits, ...defaults } = configured ?? {};
  return {
    set,
    data,
    each,
    theme,
    output: readOutputFlags(flags),
    defaults,
    limits: { ...limits, ...readLimits(flags) },
  };
}

function readLimits({ limits = {} }: CompileOptions): Partial<Limits> {
  const names = Object.keys(DEFAULT_LIMITS);
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!names.includes(name)) {
      const likely = likelyName(name, names);
      const hint = likely ? `Did you mean \`${likely}\`?` : `The limits are \`${names.join("`, `")}\`.`;
      throw new UsageError("invalid-option", `There is no limit \`${name}\`.`, hint);
    }
    if (!(Number.isFinite(value) && value > 0)) {
      const hint = `Write, for example, \`--limit ${name}=${2 * DEFAULT_LIMITS[name as keyof Limits]}\`.`;
      throw new UsageError("invalid-option", `The limit \`${name}\` must be a number above 0.`, hint);
    }
  }
  return Object.fromEntries(given);
}

export async function compileSource(source: SourceFile, options: CompilerOptions, roots: Roots): Promise<Compiled> {
  const reads: Read[] = [];
  try {
    const host = createHost(dirname(resolve(source.file)), roots, reads, options.limits);
    const compilation = await compile(source, host, options);
    return { compilation, diagnostics: compilation.diagnostics, reads };
  } catch (error) {
    return { diagnostics: [diagnose(error, source.file)], reads };
  }
}

/** The values of a spec's `output.each`. It bears faults in silence: compiling reports them. */
export async function eachValuesOf(source: SourceFile, options: CompilerOptions, roots: Roots) {
  const host = createHost(dirname(resolve(source.file)), roots, [], options.limits);
  return readEachValues(source, host, options).catch(() => undefined);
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
  offerTo(unused: UnusedOverrides | undefined): this {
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
