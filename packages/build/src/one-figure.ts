import { resolve } from "node:path";
import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";
import { cachePlaces, lookUp } from "./cache/index.ts";
import { type CompileOptions, compilerOptions, compileSource, UnclaimedNames } from "./compile-spec.ts";
import { type Config, loadConfig } from "./config.ts";
import { diagnose, UsageError } from "./errors.ts";
import { findSpecs } from "./find-specs.ts";
import { sourceDate } from "./formats.ts";
import type { FigureFacts, Job } from "./job.ts";
import { readSpec } from "./read-spec.ts";
import { render } from "./render.ts";
import { checkRoot, Roots } from "./root.ts";

export interface RenderOptions extends Omit<CompileOptions, "formats"> {
  /** By default, the spec's first format, else `svg`. */
  readonly format?: string;
  /** For a spec with `output.each`, the value whose figure is wanted. By default the first, with a warning. */
  readonly each?: string;
  /** `true` for the cache that a build uses, or a folder. Off by default. */
  readonly cache?: boolean | string;
  /** A config's path, or `true` to look for one from the working folder upwards. None by default. */
  readonly config?: boolean | string;
}

interface RenderResult {
  /** Absent after an error. */
  readonly bytes?: Uint8Array;
  readonly diagnostics: readonly Diagnostic[];
  /** `source.file`, and every file that the spec read or failed to find. */
  readonly inputs: readonly string[];
  readonly figure?: FigureFacts;
  readonly cached: boolean;
}

/** Renders a spec held in memory; the paths in it are relative to `source.file`. */
export async function renderFigure(source: SourceFile, options: RenderOptions = {}): Promise<RenderResult> {
  const { cache = false, format, root } = options;
  checkRoot(root);
  const config = options.config ? await loadConfig(options.config === true ? undefined : options.config) : undefined;
  const roots = new Roots(root);
  const bare: Job = {
    source,
    options: compilerOptions({ ...options, formats: format === undefined ? undefined : [format] }, config?.defaults),
    creationDate: sourceDate(),
    formats: "first",
  };
  const folder = cache === true ? config?.cache : cache && resolve(cache);
  const job = folder === false ? bare : { ...bare, cache: cachePlaces(folder || undefined, roots)(bare) };
  const {
    files,
    diagnostics,
    inputs,
    figure,
    unused,
    cached = false,
  } = lookUp(job, roots) ?? (await render(job, roots));
  new UnclaimedNames(options).offerTo(unused).refuse();
  return { bytes: files[0]?.bytes, diagnostics, inputs, figure, cached };
}

/** What was computed for the one spec that `inputs` stand for. If it can't be read, there are only diagnostics. */
export async function inspectFigure(
  inputs: readonly string[],
  options: CompileOptions & { readonly config?: string | false; readonly each?: string } = {},
): Promise<{ inspection: object; diagnostics: readonly Diagnostic[] }> {
  checkRoot(options.root);
  const config = await loadConfig(options.config);
  const spec = await findOneSpec(inputs, config);
  const roots = new Roots(options.root);
  const settings = compilerOptions(options, config?.defaults);
  const { compilation, diagnostics } = await readSpec(spec, roots).then(
    (source) => compileSource(source, settings, roots),
    (error) => ({ compilation: undefined, diagnostics: [diagnose(error, spec.name)] }),
  );
  new UnclaimedNames(options).offerTo(compilation?.unusedOverrides).refuse();
  return { inspection: compilation?.inspect() ?? { panels: [], texts: [], diagnostics }, diagnostics };
}

export async function findOneSpec(inputs: readonly string[], config: Config | undefined) {
  const specs = await findSpecs(inputs, config);
  if (specs.length === 1) return specs[0];
  const message = `Only one spec can be inspected at a time, and ${specs.length} were named.`;
  throw new UsageError("too-many-specs", message, `Name one, such as \`${specs[0].name}\`.`);
}
