import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";
import { type Compiled, type CompileOptions, compileSource, compileSpec, UnclaimedNames } from "./compile-spec.ts";
import { aboutFile, diagnose, UsageError } from "./errors.ts";
import { findSpecs } from "./find-specs.ts";
import { emit, sourceDate } from "./formats.ts";
import { checkRoot } from "./root.ts";

export interface RenderOptions extends Omit<CompileOptions, "formats"> {
  /** By default, the spec's first format, else `svg`. */
  readonly format?: string;
}

/** Renders a spec held in memory; the paths in it are relative to `source.file`. An error leaves `bytes` absent. */
export async function renderFigure(
  source: SourceFile,
  options: RenderOptions = {},
): Promise<{ bytes?: Uint8Array; diagnostics: readonly Diagnostic[] }> {
  const creationDate = sourceDate();
  checkRoot(options.root);
  const formats = options.format === undefined ? undefined : [options.format];
  const { compilation, diagnostics } = withOverridesUsed(await compileSource(source, { ...options, formats }), options);
  if (!compilation?.scene) return { diagnostics };
  const { scene, output } = compilation;
  try {
    const { bytes, notes = [] } = await emit([{ scene, output }], output.formats[0], creationDate);
    return {
      bytes,
      diagnostics: [...diagnostics, ...compilation.weigh(notes.map((note) => aboutFile(note, source.file)))],
    };
  } catch (error) {
    return { diagnostics: [...diagnostics, diagnose(error, source.file)] };
  }
}

/** What was computed for the one spec that `inputs` stand for. If it can't be read, there are only diagnostics. */
export async function inspectFigure(
  inputs: readonly string[],
  options: CompileOptions = {},
): Promise<{ inspection: object; diagnostics: readonly Diagnostic[] }> {
  checkRoot(options.root);
  const specs = await findSpecs(inputs);
  if (specs.length > 1) {
    const message = `Only one spec can be inspected at a time, and ${specs.length} were named.`;
    throw new UsageError("too-many-specs", message, `Name one, such as \`${specs[0].name}\`.`);
  }
  const { compilation, diagnostics } = withOverridesUsed(await compileSpec(specs[0], options), options);
  return { inspection: compilation?.inspect() ?? { panels: [], texts: [], diagnostics }, diagnostics };
}

function withOverridesUsed(compiled: Compiled, options: CompileOptions): Compiled {
  const unclaimed = new UnclaimedNames(options);
  unclaimed.offerTo(compiled);
  unclaimed.refuse();
  return compiled;
}
