import type { Diagnostic, Site } from "@plotwright/diagnostics";
import { coordinatesOf, createStyleCycle, type Layer, type LayerDrawing, resolveLayer } from "@plotwright/layers";
import type { Drawing, PanelInput, Theme } from "@plotwright/layout";
import type { PanelSpec } from "@plotwright/schema";
import { declareAxes, resolveAxes } from "./axes/index.ts";
import type { Definitions } from "./definitions.ts";
import { resolveLegend } from "./legend.ts";
import type { Sources } from "./sources.ts";

export interface FigureContext {
  readonly theme: Theme;
  readonly definitions: Definitions;
  readonly sources: Sources;
  readonly diagnostics: Diagnostic[];
}

export interface PanelDrawing extends Drawing {
  readonly layers: readonly { readonly type: string; readonly layer: Layer; readonly drawing: LayerDrawing }[];
}

/** A panel ready for layout. Layers with errors are left out, so that the others' mistakes are found too. */
export function resolvePanel(
  panel: PanelSpec,
  site: Site,
  { theme, definitions, sources, diagnostics }: FigureContext,
): PanelInput<PanelDrawing> | undefined {
  const specs = panel.layers.filter((spec) => spec !== undefined);
  const allPolar =
    specs.length > 0 ? specs.every((spec) => coordinatesOf(spec) === "polar") : !!(panel.r ?? panel.theta);
  const coordinates = panel.coordinates ?? (allPolar ? "polar" : "cartesian");
  const declared = declareAxes(panel, coordinates, definitions, site);
  const styles = createStyleCycle(theme);
  const resolved = panel.layers.flatMap((spec, index) => {
    if (!spec) return [];
    const layerSite = site.at("layers", index);
    const layer = resolveLayer(spec, {
      site: layerSite,
      theme,
      ...definitions,
      coordinates,
      axes: { x: declared.x.values, y: declared.y.values },
      styles,
      table: (data) => sources.table(data, layerSite.at("data")),
      reportInData: (diagnostic) => diagnostics.push(diagnostic),
    });
    return layer ? [{ type: spec.type, name: spec.label?.text || spec.type, layer }] : [];
  });
  const layers = resolved.map(({ layer }) => layer);
  const axes = resolveAxes(panel, declared, layers, definitions, site);
  if (!axes) return undefined;

  const series = layers.flatMap((layer) => layer.series);
  return {
    ...axes,
    legend: resolveLegend(panel.legend, series, site.at("legend")),
    overhang: Math.max(0, ...layers.map(({ overhang }) => overhang)),
    draw(projection) {
      const drawn = resolved.map((one) => ({ ...one, drawing: one.layer.draw(projection, axes.keys) }));
      return {
        layers: drawn,
        nodes: drawn.map(({ name, drawing }) => ({ kind: "group", name, children: drawing.nodes })),
      };
    },
  };
}
