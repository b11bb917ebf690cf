import type { Site, SourceFile } from "@plotwright/diagnostics";
import { DEFAULT_LIMITS } from "@plotwright/diagnostics/internal";
import type { Box, Color } from "@plotwright/scene";
import type { Spec } from "@plotwright/schema";
import type { FigureContext } from "../context.ts";
import type { Host } from "../host.ts";
import { budgetFor } from "../limits/work-demand.ts";
import type { CompileOptions } from "../options.ts";
import { resolveDefinitions } from "./definitions.ts";
import type { Output } from "./output.ts";
import { mergeOutput, warnOfIdleKeys } from "./output.ts";
import { readSpec } from "./read.ts";
import type { Slider } from "./sliders.ts";
import { readSliders } from "./sliders.ts";
import type { ResolvedTheme } from "./theme/index.ts";
import { resolveTheme } from "./theme/index.ts";

export interface Settings extends Pick<FigureContext, "limits" | "work" | "definitions" | "diagnostics"> {
  /** Absent where it can't be read. */
  readonly spec?: Spec;
  readonly site: Site;
  /** Those that it extends. */
  readonly files: readonly string[];
  readonly style: ResolvedTheme;
  /** The page's colour, even where the output is transparent. */
  readonly ground: Color;
  readonly sliders: readonly Slider[];
  readonly output: Output;
  outputFor(size: Pick<Box, "width" | "height">): Output;
  /** For another figure of the spec, whose work is counted apart. */
  afresh(): Pick<Settings, "work" | "definitions">;
}

/** Reads the spec, and settles all that needs no data: the theme, the size, the output and the definitions. */
export function readSettings(source: SourceFile, host: Host, options: CompileOptions): Settings {
  const { set = {}, defaults = {} } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const { spec, site, diagnostics, files } = readSpec(source, host, limits);
  const style = resolveTheme(spec, { forced: options.theme, fallback: defaults.theme }, site);
  const outputFor: Settings["outputFor"] = (size) =>
    mergeOutput([style.output, defaults.output, spec?.output, options.output], size, site.at("output"));
  const output = outputFor(style.size);
  warnOfIdleKeys([spec?.output, options.output], output, site.at("output"));
  const ground = spec?.background ?? style.theme.background;
  const theme = { ...style.theme, background: output.transparent ? { ...ground, a: 0 } : ground };
  const afresh = () => {
    // A reader who moves the view is waiting, so no work is spared for a second look.
    const work = budgetFor(spec, limits, site, !options.live);
    const definitions = resolveDefinitions(spec?.define ?? {}, set, spec?.angles, site.at("define"), {
      work,
      mostSteps: limits.expression,
    });
    return { work, definitions };
  };
  const { work, definitions } = afresh();
  // Where constants come from data, sliders wait for them.
  const sliders = definitions.fromData ? [] : readSliders(spec?.define, definitions.scope, site.at("define"));
  return {
    ...{ spec, site, diagnostics, files, limits, work, definitions, sliders },
    ...{ style: { ...style, theme }, ground, output, outputFor, afresh },
  };
}
