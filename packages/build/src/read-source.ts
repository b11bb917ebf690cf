import { dirname, resolve } from "node:path";
import { readSource } from "@plotwright/compiler/internal";
import { likelyName } from "@plotwright/diagnostics";
import { type CompileOptions, compilerOptions, UnclaimedNames } from "./compile-spec.ts";
import { loadConfig } from "./config.ts";
import { diagnose, UsageError } from "./errors.ts";
import { createHost } from "./host.ts";
import { findOneSpec } from "./one-figure.ts";
import { readSpec } from "./read-spec.ts";
import { checkRoot, Roots } from "./root.ts";

interface SourceOptions extends CompileOptions {
  readonly config?: string | false;
  /** By default, the spec's only one. */
  readonly source?: string;
  /** How many of its steps to take. By default, all. */
  readonly step?: number;
}

/** A data source of a spec, as its layers would get it. */
export async function readSpecSource(input: string, options: SourceOptions): ReturnType<typeof readSource> {
  checkRoot(options.root);
  const config = await loadConfig(options.config);
  const spec = await findOneSpec([input], config);
  const roots = new Roots(options.root);
  const settings = compilerOptions(options, config?.defaults);
  try {
    const source = await readSpec(spec, roots);
    const host = createHost(dirname(resolve(source.file)), roots, [], settings.limits);
    const result = await readSource(source, host, settings, (stepCounts) => choose(stepCounts, options));
    new UnclaimedNames(options).offerTo(result.unused).refuse();
    return result;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return { diagnostics: [diagnose(error, spec.name)] };
  }
}

function choose(stepCounts: ReadonlyMap<string, number>, { source, step }: SourceOptions) {
  const names = [...stepCounts.keys()];
  if (names.length === 0) {
    const hint = "Move a layer's source to the figure's `data`, or give `plotwright data` the file itself.";
    throw new UsageError("unknown-data", "The spec has no `data` of its own.", hint);
  }
  // A figure's only source is called `data`, whatever else it is called.
  const name = names.length === 1 && (source ?? "data") === "data" ? names[0] : source;
  const count = stepCounts.get(name ?? "");
  if (name === undefined || count === undefined) {
    const likely = name && likelyName(name, names);
    const hint = likely ? `Did you mean \`${likely}\`?` : `Give \`--source\` one of \`${names.join("`, `")}\`.`;
    const message = name === undefined ? "The spec has several sources." : `The spec has no source \`${name}\`.`;
    throw new UsageError("unknown-data", message, hint);
  }
  if (step !== undefined && step > count) {
    const message = `\`--step\` cannot be ${step}: \`${name}\` has ${count} step${count === 1 ? "" : "s"}.`;
    throw new UsageError("invalid-option", message, "Give fewer, or 0 for the table before any step.");
  }
  return { name, steps: step };
}

/** The table of some `data`, such as a pattern, as a spec at `file` would get it. That need not exist yet. */
export function readSourceAt(file: string, data: unknown): ReturnType<typeof readSource> {
  const host = createHost(dirname(resolve(file)), new Roots(undefined));
  const text = JSON.stringify({ data, layers: [{ type: "points", y: 0 }] });
  return readSource({ file, text }, host, {}, () => ({ name: "data" }));
}
