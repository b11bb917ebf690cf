import type { Spec } from "@plotwright/schema";
import type { Sources } from "@plotwright/table/internal";
import type { FigureContext } from "../context.ts";
import type { Host } from "../host.ts";
import { limitTexts } from "../limits/texts.ts";
import type { CompileOptions } from "../options.ts";
import { heightForFacets } from "../panels/facet.ts";
import { hasError } from "../problems.ts";
import type { Located } from "../spec/inherit.ts";
import type { Settings } from "../spec/settings.ts";
import { sizeSite } from "../spec/theme/size.ts";
import { withConstants } from "./constants.ts";
import { typesetterFor } from "./fonts.ts";

/** A figure whose files and fonts are at hand, and whose size is known. */
export interface Figure extends FigureContext, Located<Spec>, Pick<Settings, "style" | "output" | "sliders"> {}

/** Reading is asynchronous and the later phases are not, so all that a figure needs is loaded here. */
export async function loadFigure(
  given: Settings & Located<Spec>,
  sources: Sources,
  host: Host,
  { checkSize }: CompileOptions,
): Promise<Figure> {
  await sources.preload(given.spec);
  const settings = withConstants(given, sources);
  const { spec, site, style } = settings;
  const typesetter = await typesetterFor(spec, host, (path, at) => sources.readFile(path, at), site);
  const layout = { theme: style.theme, typesetter: limitTexts(typesetter, spec, site) };
  const grows = spec.facet && style.mayGrow && !hasError(settings.diagnostics);
  const size = grows
    ? { ...style.size, height: heightForFacets(settings, style.size, { ...settings, sources, layout }) }
    : style.size;
  const output = grows ? settings.outputFor(size) : settings.output;
  const oversize = await checkSize?.(size, output);
  if (oversize) (spec.output?.dpi ? site.at("output", "dpi") : sizeSite(spec, size, "large", site)).report(oversize);
  return { ...settings, style: { ...style, size }, output, sources, layout, page: { x: 0, y: 0, ...size } };
}
