import type { Diagnostic, Problem, SourceFile } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import type { Scene } from "@plotwright/scene";
import { settleAxes } from "./axes/ranges.ts";
import type { Host } from "./host.ts";
import type { Inspection } from "./inspect.ts";
import { inspect } from "./inspect.ts";
import { layOut, planLayout } from "./layout/figure.ts";
import { untilLimit } from "./limits/stop.ts";
import type { LiveDrawn } from "./live/draw.ts";
import type { LiveFigure, LiveState } from "./live/model.ts";
import { checkName, choosePart, partsOf, withValue } from "./load/each.ts";
import type { Figure } from "./load/figure.ts";
import { loadFigure } from "./load/figure.ts";
import { sourcesOf } from "./load/sources.ts";
import type { CompileOptions, UnusedOverrides } from "./options.ts";
import { expandPanels } from "./panels/tree.ts";
import { preflight } from "./preflight/index.ts";
import { hasError, inReadingOrder } from "./problems.ts";
import { resolveLayers } from "./resolve/layers.ts";
import type { Drawn } from "./scene/scene.ts";
import { buildScene } from "./scene/scene.ts";
import type { DataSheet } from "./source-data/model.ts";
import { isDataFormat, type Output } from "./spec/output.ts";
import { readSettings, type Settings } from "./spec/settings.ts";
import { applyWarningLevels } from "./spec/silence.ts";

/** Which of a spec's figures one is. */
export interface Each {
  readonly column: string;
  readonly value: string;
  /** The spec's `output.name`. */
  readonly name?: string;
}

export interface Compilation {
  /** Absent when there is an error. */
  readonly scene?: Scene;
  readonly diagnostics: Diagnostic[];
  /** The files that were read, besides the spec. */
  readonly dependencies: string[];
  readonly output: Output;
  /** @internal Present where the spec has `output.each`. */
  readonly each?: Each;
  /** @internal The numbers that the figure shows. Present where one of its formats holds them. */
  readonly sourceData?: readonly DataSheet[];
  /** @internal Names in the options that this spec doesn't have. */
  readonly unusedOverrides: UnusedOverrides;
  /** @internal Applies the figure's warning levels to diagnostics that arise later, as in writing it. */
  weigh(diagnostics: readonly Diagnostic[]): Diagnostic[];
  inspect(): Inspection;
  /** @internal Undefined without the option `live`, and after an error. */
  live(): LiveFigure | undefined;
}

/** Says why the figures for these values can't be written. */
type CheckEach = (each: Omit<Each, "value">, values: readonly string[], output: Output) => Problem | undefined;

export async function compile(source: SourceFile, host: Host, options: CompileOptions = {}): Promise<Compilation> {
  return (await compileEach(source, host, options).next()).value as Compilation;
}

/**
 * With `checkEach`, every figure of a spec, up to the first error; without, just one. The spec and its sources are read
 * once, and each compilation has only the diagnostics that are new.
 */
export async function* compileEach(
  source: SourceFile,
  host: Host,
  options: CompileOptions,
  checkEach?: CheckEach,
): AsyncGenerator<Compilation, void> {
  const settings = readSettings(source, host, options);
  const { spec, site, diagnostics } = settings;
  const sources = sourcesOf(settings, source.file, host, options);
  const weigh = (some: readonly Diagnostic[]) => applyWarningLevels(some, spec, options.defaults?.warnings);
  let told = 0;

  async function finish(own: Settings, isLast: boolean, each?: Each): Promise<Compilation> {
    const before = diagnostics.length;
    const figure = own.spec && (await untilLimit(loadFigure({ ...own, spec: own.spec }, sources, host, options)));
    const drawn = figure && (await untilLimit(options.live ? drawLive(figure, options.live) : draw(figure, options)));
    own.work.close();
    if (isLast) settings.work.close();
    const arisen = diagnostics.slice(before).map((one) => (each && checkEach ? aboutValue(one, each) : one));
    const ordered = inReadingOrder(weigh([...diagnostics.slice(told, before), ...arisen]), source.file);
    told = diagnostics.length;
    const sound: Partial<LiveDrawn> | undefined = hasError(ordered) ? undefined : drawn;
    const { output, style } = figure ?? settings;
    return {
      scene: sound?.scene,
      diagnostics: ordered,
      dependencies: [...new Set([...settings.files, ...sources.files])],
      output: { ...output, ground: settings.ground },
      each,
      sourceData: sound?.sourceData,
      // A spec that can't be read may well have the names.
      unusedOverrides: spec ? { set: own.definitions.unused, data: sources.unusedOverrides } : { set: [], data: [] },
      weigh,
      inspect: () => inspect(style.size, drawn?.layout, ordered),
      live: () => sound?.live?.(),
    };
  }

  const { each: column, name } = spec?.output ?? {};
  if (spec) checkName({ spec, site });
  if (spec && column === undefined && options.each !== undefined) {
    const message = `The figure for \`${options.each}\` is asked for, but this spec makes only one.`;
    fail(site.at("output"), "invalid-option", message, "Leave out the option `each`, or add `output: {each: column}`.");
  }
  if (!spec || column === undefined) return yield await finish(settings, true);

  const all = await untilLimit(partsOf(column, { ...settings, spec }, sources));
  const problem =
    all &&
    !hasError(diagnostics) &&
    checkEach?.(
      { column, name },
      all.map(({ value }) => value),
      settings.output,
    );
  if (problem) site.at("output", "each").report(problem);
  const parts = all && !checkEach ? [choosePart(all, options.each, { spec, site }) ?? []].flat() : (all ?? []);
  if (parts.length === 0 || problem) return yield await finish({ ...settings, spec: undefined }, true);
  for (const [index, { value, filter }] of parts.entries()) {
    const own = { ...settings, ...settings.afresh(), spec: withValue(spec, column, value) };
    sources.keepOnly({ column, filter, definitions: own.definitions });
    const compilation = await finish(own, index === parts.length - 1, { column, name, value });
    yield compilation;
    if (!compilation.scene) return;
  }
}

const aboutValue = (diagnostic: Diagnostic, { column, value }: Each): Diagnostic => ({
  ...diagnostic,
  message: `Where \`${column}\` is \`${value}\`: ${diagnostic.message}`,
});

async function draw(figure: Figure, options: CompileOptions): Promise<Drawn> {
  const { spec, site, style, output } = figure;
  const tree = expandPanels(figure, figure);
  const wantsData = output.formats.some(isDataFormat);
  resolveLayers(tree, figure, wantsData);
  settleAxes(tree, figure);
  const plan = planLayout(tree, figure);
  const layout = layOut(plan, figure, site);
  if (!layout || hasError(figure.diagnostics)) return { layout };
  preflight({ spec, site, theme: style, layout, output, flags: options.output });
  const tables = wantsData ? await import("./source-data/sheets.ts") : undefined;
  const sourceData = tree.root && plan && tables?.sourceDataOf(tree.root, plan, layout, figure);
  return { layout, sourceData, scene: await buildScene(figure, layout, output.dpi) };
}

const drawLive = async (figure: Figure, state: LiveState) => (await import("./live/draw.ts")).drawLive(figure, state);
