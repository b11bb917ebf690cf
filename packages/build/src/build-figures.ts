import { resolve } from "node:path";
import type { Diagnostic } from "@plotwright/diagnostics";
import { type Compiled, type CompileOptions, compileSpec, UnclaimedNames } from "./compile-spec.ts";
import { type Destination, identityOf, planDestinations } from "./destinations.ts";
import { aboutFile, diagnose, FigureError } from "./errors.ts";
import { findSpecs, type SpecFile } from "./find-specs.ts";
import { emit, endingOf, type Format, type Sheet, sourceDate } from "./formats.ts";
import { readOutputFlags } from "./output-flags.ts";
import { displayName, realPath } from "./paths.ts";
import { checkRoot } from "./root.ts";
import { type OutputFile, writeFiles } from "./write-files.ts";

export interface BuildOptions extends CompileOptions {
  /** A folder, a file, or `-` to get the bytes back. By default, outputs go beside their specs. */
  readonly output?: string;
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
  readonly creationDate?: Date;
  /** The identity of every file read so far. */
  readonly inputs: Set<string>;
  /** The figures so far, when they share one file. */
  readonly pages: Sheet[];
}

/** Builds the specs that `inputs` stand for, in order of name. Throws a `UsageError` if the request is wrong. */
export async function* buildFigures(
  inputs: readonly string[],
  options: BuildOptions = {},
): AsyncGenerator<FigureResult, void> {
  const { formats } = readOutputFlags(options);
  checkRoot(options.root);
  const specs = await findSpecs(inputs);
  const destinations = planDestinations(specs, options.output, formats);
  const [first] = destinations;
  const run: Run = {
    ...options,
    formats: "format" in first ? [first.format] : formats,
    creationDate: sourceDate(),
    inputs: new Set(),
    pages: [],
  };
  for (const { path } of specs) if (path) protect(path, run);

  const compiledEarly = await checkOverrides(specs, run);
  for (const [index, spec] of specs.entries()) {
    const compiled = compiledEarly.get(spec) ?? (await compileSpec(spec, run));
    compiledEarly.delete(spec);
    try {
      yield await finish(spec, compiled, destinations[index], specs.length, run);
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

async function finish(
  spec: SpecFile,
  compiled: Compiled,
  destination: Destination,
  specCount: number,
  run: Run,
): Promise<FigureResult> {
  const { compilation } = compiled;
  const diagnostics = [...compiled.diagnostics];
  const result = { spec: spec.name, failed: false, diagnostics, outputs: [] };
  const fails = () => diagnostics.some(({ severity }) => run.strict || severity === "error");
  for (const dependency of compilation?.dependencies ?? []) protect(resolve(dependency), run);
  if (!compilation?.scene || fails()) return { ...result, failed: true };

  const { scene, output } = compilation;
  const sheets = destination.kind === "page" ? run.pages : [];
  sheets.push({ scene, output });
  // A shared file is written with its last page, and only if none is missing.
  if (destination.kind === "page" && sheets.length < specCount) return result;
  const render = async (format: Format) => {
    const { bytes, notes = [] } = await emit(sheets, format, run.creationDate);
    diagnostics.push(...compilation.weigh(notes.map((note) => aboutFile(note, spec.name))));
    return bytes;
  };
  if (destination.kind === "stream") {
    const stream = { format: output.formats[0], bytes: await render(output.formats[0]) };
    return fails() || run.write === false ? { ...result, failed: fails() } : { ...result, stream };
  }

  const files: OutputFile[] = [];
  for (const format of output.formats) {
    const path = destination.kind === "stem" ? `${destination.path}.${endingOf(format)}` : destination.path;
    if (run.inputs.has(identityOf(path))) {
      const message = `Writing \`${displayName(path)}\` would overwrite an input.`;
      throw new FigureError("output-overwrites-input", message, "Rename the input, or write elsewhere with `-o`.");
    }
    files.push({ path, bytes: await render(format) });
  }
  if (fails() || run.write === false) return { ...result, failed: fails() };
  writeFiles(files);
  return { ...result, outputs: files.map(({ path }) => displayName(path)) };
}

function protect(path: string, { inputs }: Run): void {
  const identity = identityOf(path);
  if (!inputs.has(identity)) inputs.add(identity).add(identityOf(realPath(path)));
}
