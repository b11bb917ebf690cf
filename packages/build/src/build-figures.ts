import { resolve } from "node:path";
import type { Diagnostic } from "@plotwright/diagnostics";
import { type Compiled, type CompileOptions, compileSpec, UnclaimedNames } from "./compile-spec.ts";
import { type Destination, identityOf, planDestinations } from "./destinations.ts";
import { diagnose, FigureError } from "./errors.ts";
import { findSpecs, type SpecFile } from "./find-specs.ts";
import { checkDpi, emit, type Format, parseFormat, sourceDate } from "./formats.ts";
import { displayName, realPath } from "./paths.ts";
import { checkRoot } from "./root.ts";
import { type OutputFile, writeFiles } from "./write-files.ts";

export interface BuildOptions extends CompileOptions {
  /** A folder, a file, or `-` to get the bytes back. By default, outputs go beside their specs. */
  readonly output?: string;
  readonly formats?: readonly string[];
  readonly dpi?: number;
  /** A warning fails its figure. */
  readonly strict?: boolean;
  /** `false` does everything but write. */
  readonly write?: boolean;
}

export interface FigureResult {
  readonly spec: string;
  readonly failed: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The files that were written. */
  readonly outputs: readonly string[];
  /** The figure itself, when it is meant for standard output. */
  readonly stream?: { readonly format: Format; readonly bytes: Uint8Array };
}

interface Run extends BuildOptions {
  readonly formats?: readonly Format[];
  readonly creationDate?: Date;
  /** The identity of every file read so far. */
  readonly inputs: Set<string>;
}

/** Builds the specs that `inputs` stand for, in order of name. Throws a `UsageError` if the request is wrong. */
export async function* buildFigures(
  inputs: readonly string[],
  options: BuildOptions = {},
): AsyncGenerator<FigureResult, void> {
  const formats = options.formats?.length ? [...new Set(options.formats.map(parseFormat))] : undefined;
  checkDpi(options.dpi);
  checkRoot(options.root);
  const run: Run = { ...options, formats, creationDate: sourceDate(), inputs: new Set() };
  const specs = await findSpecs(inputs);
  const destinations = planDestinations(specs, options.output, formats);
  for (const { path } of specs) if (path) protect(path, run);

  const compiledEarly = await checkOverrides(specs, options);
  for (const [index, spec] of specs.entries()) {
    const compiled = compiledEarly.get(spec) ?? (await compileSpec(spec, options));
    compiledEarly.delete(spec);
    try {
      yield await finish(spec, compiled, destinations[index], run);
    } catch (error) {
      const diagnostics = [...compiled.diagnostics, diagnose(error, spec.name)];
      yield { spec: spec.name, failed: true, diagnostics, outputs: [] };
    }
  }
}

/** Compiles until every override has found a spec, so that a mistyped name writes no wrong figure. */
async function checkOverrides(specs: readonly SpecFile[], options: CompileOptions): Promise<Map<SpecFile, Compiled>> {
  const kept = new Map<SpecFile, Compiled>();
  const unclaimed = new UnclaimedNames(options);
  for (const spec of specs) {
    if (!unclaimed.remain) break;
    const compiled = await compileSpec(spec, options);
    unclaimed.offerTo(compiled);
    // Keeping them all would make memory grow with the batch; standard input can't be read again.
    if (spec === specs[0] || !spec.path || !unclaimed.remain) kept.set(spec, compiled);
  }
  unclaimed.refuse();
  return kept;
}

async function finish(spec: SpecFile, compiled: Compiled, destination: Destination, run: Run): Promise<FigureResult> {
  const { compilation, diagnostics } = compiled;
  const result = { spec: spec.name, failed: false, diagnostics, outputs: [] };
  for (const dependency of compilation?.dependencies ?? []) protect(resolve(dependency), run);
  if (!compilation?.scene || (run.strict && diagnostics.length > 0)) return { ...result, failed: true };

  const { scene, output } = compilation;
  const settings = { dpi: run.dpi ?? output.dpi, creationDate: run.creationDate };
  const formats = run.formats ?? (output.formats?.length ? output.formats : (["svg"] as const));
  if (destination.kind === "stream") {
    const stream = { format: formats[0], bytes: await emit(scene, formats[0], settings) };
    return run.write === false ? result : { ...result, stream };
  }

  const files: OutputFile[] = [];
  for (const format of destination.kind === "file" ? [destination.format] : new Set(formats)) {
    const path = destination.kind === "file" ? destination.path : `${destination.path}.${format}`;
    if (run.inputs.has(identityOf(path))) {
      const message = `Writing \`${displayName(path)}\` would overwrite an input.`;
      throw new FigureError("output-overwrites-input", message, "Rename the input, or write elsewhere with `-o`.");
    }
    files.push({ path, bytes: await emit(scene, format, settings) });
  }
  if (run.write === false) return result;
  writeFiles(files);
  return { ...result, outputs: files.map(({ path }) => displayName(path)) };
}

function protect(path: string, { inputs }: Run): void {
  const identity = identityOf(path);
  if (!inputs.has(identity)) inputs.add(identity).add(identityOf(realPath(path)));
}
