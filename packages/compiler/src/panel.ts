import type { Diagnostic, Site } from "@plotwright/diagnostics";
import type { Scope } from "@plotwright/expr";
import { createStyleCycle, type Layer, type LayerDrawing, resolveLayer } from "@plotwright/layers";
import type { Drawing, PanelInput, Theme } from "@plotwright/layout";
import type { PanelSpec } from "@plotwright/schema";
import { resolveAxes } from "./axes.ts";
import { resolveLegend } from "./legend.ts";
import type { Sources } from "./sources.ts";

export interface FigureContext {
  readonly theme: Theme;
  readonly scope: Scope;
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
  { theme, scope, sources, diagnostics }: FigureContext,
): PanelInput<PanelDrawing> | undefined {
  const styles = createStyleCycle(theme);
  const resolved = panel.layers.flatMap((spec, index) => {
    if (!spec) return [];
    const layerSite = site.at("layers", index);
    const layer = resolveLayer(spec, {
      site: layerSite,
      theme,
      scope,
      styles,
      table: (data) => sources.table(data, layerSite.at("data")),
      reportInData: (diagnostic) => diagnostics.push(diagnostic),
    });
    return layer ? [{ type: spec.type, name: spec.label?.text || spec.type, layer }] : [];
  });
  const layers = resolved.map(({ layer }) => layer);
  const axes = resolveAxes(panel, layers, scope, site);
  if (!axes) return undefined;

  const series = layers.flatMap((layer) => layer.series);
  return {
    ...axes,
    legend: resolveLegend(panel.legend, series, site.at("legend")),
    overhang: Math.max(0, ...layers.map(({ overhang }) => overhang)),
    draw(projection) {
      const drawn = resolved.map((one) => ({ ...one, drawing: one.layer.draw(projection) }));
      return {
        layers: drawn,
        nodes: drawn.map(({ name, drawing }) => ({ kind: "group", name, children: drawing.nodes })),
      };
    },
  };
}
