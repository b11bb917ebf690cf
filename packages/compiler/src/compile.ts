import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";
import type { Scene } from "@plotwright/scene";
import { settleAxes } from "./axes/ranges.ts";
import type { Host } from "./host.ts";
import type { Inspection } from "./inspect.ts";
import { inspect } from "./inspect.ts";
import { layOut, planLayout } from "./layout/figure.ts";
import { untilLimit } from "./limits/stop.ts";
import type { LiveDrawn } from "./live/draw.ts";
import type { LiveFigure, LiveState } from "./live/model.ts";
import type { Figure } from "./load/figure.ts";
import { loadFigure } from "./load/figure.ts";
import { sourcesOf } from "./load/sources.ts";
import type { CompileOptions } from "./options.ts";
import { expandPanels } from "./panels/tree.ts";
import { preflight } from "./preflight/index.ts";
import { hasError, inReadingOrder } from "./problems.ts";
import { resolveLayers } from "./resolve/layers.ts";
import type { Drawn } from "./scene/scene.ts";
import { buildScene } from "./scene/scene.ts";
import type { Output } from "./spec/output.ts";
import { readSettings } from "./spec/settings.ts";
import { applyWarningLevels } from "./spec/silence.ts";

export interface UnusedOverrides {
  readonly set: string[];
  readonly data: string[];
}

export interface Compilation {
  /** Absent when there is an error. */
  readonly scene?: Scene;
  readonly diagnostics: Diagnostic[];
  /** The files that were read, besides the spec. */
  readonly dependencies: string[];
  readonly output: Output;
  /** @internal Names in the options that this spec doesn't have. */
  readonly unusedOverrides: UnusedOverrides;
  /** @internal Applies the figure's warning levels to diagnostics that arise later, as in writing it. */
  weigh(diagnostics: readonly Diagnostic[]): Diagnostic[];
  inspect(): Inspection;
  /** @internal Undefined without the option `live`, and after an error. */
  live(): LiveFigure | undefined;
}

export async function compile(source: SourceFile, host: Host, options: CompileOptions = {}): Promise<Compilation> {
  const settings = readSettings(source, host, options);
  const { spec, diagnostics, definitions } = settings;
  const sources = sourcesOf(settings, source.file, host, options);
  const figure = spec && (await untilLimit(loadFigure({ ...settings, spec }, sources, host, options)));
  const drawn = figure && (await untilLimit(options.live ? drawLive(figure, options.live) : draw(figure, options)));
  settings.work.close();

  const weigh = (some: readonly Diagnostic[]) => applyWarningLevels(some, spec, options.defaults?.warnings);
  const ordered = inReadingOrder(weigh(diagnostics), source.file);
  const sound: Partial<LiveDrawn> | undefined = hasError(ordered) ? undefined : drawn;
  const { output, style } = figure ?? settings;
  return {
    scene: sound?.scene,
    diagnostics: ordered,
    dependencies: [...new Set([...settings.files, ...sources.files])],
    output: { ...output, ground: settings.ground },
    // A spec that can't be read may well have the names.
    unusedOverrides: spec ? { set: definitions.unused, data: sources.unusedOverrides } : { set: [], data: [] },
    weigh,
    inspect: () => inspect(style.size, drawn?.layout, ordered),
    live: () => sound?.live?.(),
  };
}

async function draw(figure: Figure, options: CompileOptions): Promise<Drawn> {
  const { spec, site, style, output } = figure;
  const tree = expandPanels(figure, figure);
  resolveLayers(tree, figure);
  settleAxes(tree, figure);
  const plan = planLayout(tree, figure);
  const layout = layOut(plan, figure, site);
  if (!layout || hasError(figure.diagnostics)) return { layout };
  preflight({ spec, site, theme: style, layout, output, flags: options.output });
  return { layout, scene: await buildScene(figure, layout, output.dpi) };
}

const drawLive = async (figure: Figure, state: LiveState) => (await import("./live/draw.ts")).drawLive(figure, state);
