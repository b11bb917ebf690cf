import type { Diagnostic, Limits, Problem, SourceFile } from "@plotwright/diagnostics";
import { DEFAULT_LIMITS } from "@plotwright/diagnostics/internal";
import { StyleMemory } from "@plotwright/layers/internal";
import { type FigureLayout, layoutFigure } from "@plotwright/layout/internal";
import type { Scene } from "@plotwright/scene";
import type { Spec } from "@plotwright/schema";
import { createPeers } from "./context.ts";
import { resolveDefinitions } from "./definitions.ts";
import { sceneOf } from "./describe.ts";
import { resolveFigure } from "./figure.ts";
import { refuseOverflow } from "./finite.ts";
import { typesetterFor } from "./fonts.ts";
import type { Host } from "./host.ts";
import { type Inspection, inspect } from "./inspect.ts";
import type { LiveFigure, LiveState } from "./live/model.ts";
import { mergeOutput, type Output, type OutputOptions, warnOfIdleKeys } from "./output.ts";
import { type PanelDrawing, reportFindings } from "./panels/drawing.ts";
import { heightForFacets } from "./panels/facet.ts";
import { preflight } from "./preflight/index.ts";
import { rasterizeLayers } from "./rasterize.ts";
import { readSpec } from "./read-spec.ts";
import { applyWarningLevels, type WarningLevels } from "./silence.ts";
import { limitTexts, PastLimit, STOPPED } from "./size-limits.ts";
import { readSliders } from "./sliders.ts";
import { Sources } from "./sources.ts";
import { resolveTheme } from "./theme/index.ts";
import { sizeSite } from "./theme/size.ts";
import { budgetFor } from "./work-demand.ts";

export interface CompileOptions {
  /** Expressions that replace definitions of the same names. */
  readonly set?: Readonly<Record<string, string>>;
  /** Paths that replace data sources. */
  readonly data?: Readonly<Record<string, string>>;
  /** A built-in theme that replaces the spec's. */
  readonly theme?: string;
  /** These win over the spec's `output`. */
  readonly output?: OutputOptions;
  /** These hold where the spec is silent, as a project's settings do. */
  readonly defaults?: { readonly theme?: string; readonly output?: OutputOptions; readonly warnings?: WarningLevels };
  /** In place of the usual limits on a figure's size. */
  readonly limits?: Partial<Limits>;
  /** @internal Compiles for a screen, without preflight, and with what a reader has done. `{}` is the figure as written. */
  readonly live?: LiveState;
  /** @internal Says, before any drawing, why a figure of this size could not be written. */
  checkSize?(size: Pick<Scene, "width" | "height">, output: Output): Promise<Problem | undefined>;
}

/** Dense layers of a live figure are redrawn at every move, for a screen. */
const LIVE_DPI = 144;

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
  const { set = {}, data = {}, defaults = {} } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const { spec, site, diagnostics, files } = readSpec(source, host, limits);
  const style = resolveTheme(spec, { forced: options.theme, fallback: defaults.theme }, site);
  let { size } = style;
  const outputs = [style.output, defaults.output, spec?.output, options.output];
  let output = mergeOutput(outputs, size, site.at("output"));
  warnOfIdleKeys([spec?.output, options.output], output, site.at("output"));
  const background = spec?.background ?? style.theme.background;
  const theme = { ...style.theme, background: output.transparent ? { ...background, a: 0 } : background };
  // A reader who moves the view is waiting, so no work is spared for a second look.
  const work = budgetFor(spec, limits, site, !options.live);
  const definitions = resolveDefinitions(spec?.define ?? {}, set, spec?.angles, site.at("define"), {
    work,
    mostSteps: limits.expression,
  });
  const sources = new Sources({
    named: spec?.data ?? {},
    overrides: data,
    site: site.at("data"),
    specFile: source.file,
    host,
    limits,
    diagnostics,
  });

  let layout: FigureLayout<PanelDrawing> | undefined;
  let scene: Scene | undefined;
  let live: (() => LiveFigure) | undefined;
  async function draw(spec: Spec): Promise<void> {
    const sliders = readSliders(spec.define, definitions.scope, site.at("define"));
    await sources.preload(spec);
    const context = {
      theme,
      typesetter: limitTexts(
        await typesetterFor(spec, host, (path, at) => sources.readFile(path, at), site),
        spec,
        site,
      ),
    };
    if (spec.facet && style.mayGrow && !hasError(diagnostics)) {
      size = { ...size, height: heightForFacets({ spec, site }, size, { sources, limits, layout: context }) };
      output = mergeOutput(outputs, size, site.at("output"));
    }
    const oversize = await options.checkSize?.(size, output);
    if (oversize) (spec.output?.dpi ? site.at("output", "dpi") : sizeSite(spec, size, "large", site)).report(oversize);
    const page = { x: 0, y: 0, ...size };
    const chunk = options.live && (await import("./live/figure.ts"));
    const steering = options.live && chunk && new chunk.Session(options.live, context, size);
    const figure = resolveFigure(spec, site, {
      layout: context,
      page,
      limits,
      work,
      definitions,
      sources,
      diagnostics,
      styles: new StyleMemory(),
      peers: createPeers(),
      steering,
    });
    const beforeLayout = diagnostics.length;
    layout = figure && !hasError(diagnostics) ? layoutFigure(figure, context) : undefined;
    reportFindings(layout?.panels ?? []);
    // What a reader's view leaves out or covers is no fault of the spec's.
    if (steering?.isTouched)
      diagnostics.push(...diagnostics.splice(beforeLayout).filter(({ severity }) => severity === "error"));
    if (layout && !hasError(diagnostics)) refuseOverflow(layout, site);
    if (layout && !hasError(diagnostics)) {
      const compiled = { spec, page, layout, sliders, definitions };
      if (chunk && steering) live = () => chunk.liveFigure(steering, compiled);
      else preflight({ spec, site, theme: { ...style, theme, size }, layout, output, flags: options.output });
      scene = await rasterizeLayers(
        sceneOf(spec, size, layout, theme),
        layout,
        live ? Math.min(LIVE_DPI, output.dpi) : output.dpi,
      );
    }
  }
  try {
    if (spec) await draw(spec);
  } catch (thrown) {
    if (thrown instanceof PastLimit) thrown.site.report(thrown.problem);
    else if (thrown !== STOPPED) throw thrown;
  }
  work.close();

  const weigh = (some: readonly Diagnostic[]) => applyWarningLevels(some, spec, defaults.warnings, site);
  const ordered = inReadingOrder(weigh(diagnostics), source.file);
  return {
    scene: hasError(ordered) ? undefined : scene,
    diagnostics: ordered,
    dependencies: [...new Set([...files, ...sources.files])],
    output: { ...output, ground: background },
    // A spec that can't be read may well have the names.
    unusedOverrides: spec ? { set: definitions.unused, data: sources.unusedOverrides } : { set: [], data: [] },
    weigh,
    inspect: () => inspect(size, layout, ordered),
    live: () => (hasError(ordered) ? undefined : live?.()),
  };
}

function hasError(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/** The spec's diagnostics from top to bottom, then those of other files; each once. */
function inReadingOrder(diagnostics: readonly Diagnostic[], specFile: string): Diagnostic[] {
  const files = [...new Set([specFile, ...diagnostics.map(({ file }) => file)])];
  const unique = new Map(diagnostics.map((one) => [[one.file, one.line, one.column, one.message].join("\n"), one]));
  return [...unique.values()].sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
}
