import { warning } from "@plotwright/diagnostics/internal";
import { definitionOf, type Keys, type LayerDrawing, paintSolids } from "@plotwright/layers/internal";
import type { Drawing, FigureLayout, PanelLayout, Point } from "@plotwright/layout/internal";
import type { Color, SceneNode } from "@plotwright/scene";
import type { LayerSpec } from "@plotwright/schema/internal";
import type { Panel, PanelLayer } from "../panels/panel.ts";
import { reportTallies } from "../resolve/tallies.ts";
import { createHalos } from "./halo.ts";

export interface DrawnLayer extends PanelLayer {
  readonly drawing: LayerDrawing;
  /** Its group in the scene. The solids of a 3D panel are in one group before all these. */
  readonly node: SceneNode;
}

export interface PanelDrawing extends Drawing {
  readonly panel: Panel;
  readonly layers: readonly DrawnLayer[];
  /** It shows only a part of its layers' data, so one with nothing to draw is no surprise. */
  readonly partial: boolean;
}

export type LaidFigure = FigureLayout<PanelDrawing>;
export type LaidPanel = PanelLayout<PanelDrawing>;

export const withInsets = (panels: readonly LaidPanel[]) => panels.flatMap((panel) => [panel, ...panel.insets]);

export function drawPanel(
  panel: Panel,
  projectionOf: PanelLayout["projectionOf"],
  keys: Keys,
  partial: boolean,
  ground?: Color,
): PanelDrawing {
  const haloFor = ground && createHalos(ground);
  const ends = new Map<string, Point>();
  const beneath: SceneNode[] = [];
  const rankOf = ({ spec }: PanelLayer) => Number(!!definitionOf(spec).clearsData);
  const drawn = panel.layers
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((own): DrawnLayer => {
      const { spec, layer, axisNames } = own;
      const projection = projectionOf(axisNames.x, axisNames.y);
      const whole = layer.draw(projection, rankOf(own) ? { ...keys, beneath: [...beneath] } : keys);
      if (definitionOf(spec).chart) beneath.push({ kind: "group", children: whole.nodes });
      const isHidden = layer.series.length > 0 && layer.series.every((series) => keys.hides?.(series));
      const drawing: LayerDrawing = isHidden ? { nodes: [], geometry: whole.geometry, findings: [] } : whole;
      drawing.geometry.forEach(({ paths, points }, index) => {
        const name = layer.series[index]?.label?.text;
        const last = paths.at(-1) ?? points;
        if (name === undefined || !last?.length || projection.space) return;
        const [x0, y0, x1, y1] = projection.toPage([...(paths[0] ?? last).subarray(0, 2), ...last.subarray(-2)]);
        const end: Point = x0 > x1 ? [x0, y0] : [x1, y1];
        if (end[0] >= (ends.get(name)?.[0] ?? -Infinity)) ends.set(name, end);
        const { fullName } = layer.series[index];
        if (fullName) ends.set(fullName, end);
      });
      const halo = haloFor?.(definitionOf(spec).ink, drawing.nodes, projection.frame) ?? [];
      const node: SceneNode = {
        kind: "group",
        name: spec.label?.text || spec.type,
        clip: isCutByBreaks(spec) ? projection.mask : undefined,
        children: halo.length > 0 ? halo.concat(drawing.nodes) : drawing.nodes,
      };
      return { ...own, drawing, node };
    });
  const byLayer = new Map(drawn.map((one) => [one.layer, one]));
  const layers = panel.layers.flatMap(({ layer }) => byLayer.get(layer) ?? []);
  const { space } = panel.coordinates === "3d" ? projectionOf("x", "y") : {};
  const solids = layers.flatMap(({ drawing }) => drawing.solids ?? []);
  const warn = () => {
    const message =
      "Too many faces overlap in this panel to be ordered exactly, so some may hide others that are nearer.";
    const hint = "Lower `samples`, or draw fewer surfaces in one panel.";
    const index = layers.findIndex(({ drawing }) => drawing.solids?.length);
    const { site, drawing } = layers[index];
    const findings = [...drawing.findings, warning(site, "order-uncertain", message, hint)];
    layers[index] = { ...layers[index], drawing: { ...drawing, findings } };
  };
  const scenery: SceneNode[] = space ? [{ kind: "group", name: "3d", children: paintSolids(solids, space, warn) }] : [];
  const lastPoints = layers.findLastIndex(
    ({ spec, drawing }) => definitionOf(spec).ink === "points" && drawing.nodes.length > 0,
  );
  const raised = layers
    .slice(0, Math.max(0, lastPoints))
    .flatMap(({ node, drawing: { overPoints: children } }): SceneNode[] =>
      children?.length && node.kind === "group" ? [{ kind: "group", name: "medians", clip: node.clip, children }] : [],
    );
  return {
    panel,
    layers,
    partial,
    ends,
    guides: layers.flatMap(({ spec, node }) => (definitionOf(spec).isGuide ? [node] : [])),
    nodes: [...scenery, ...layers.flatMap(({ node }, index) => (index === lastPoints ? [node, ...raised] : [node]))],
    texts: layers.flatMap(({ drawing }) => drawing.texts ?? []),
    floating: layers.flatMap(({ drawing }) => drawing.floating ?? []),
  };
}

function isCutByBreaks(spec: LayerSpec): boolean {
  return !definitionOf(spec).isNote && !("space" in spec && spec.space !== undefined && spec.space !== "data");
}

/** Reports what the layers found wrong in their final drawing. */
export function reportFindings(panels: readonly LaidPanel[]): void {
  const all = withInsets(panels).map(({ drawn }) => drawn);
  const isEmpty = ({ drawing }: DrawnLayer) => drawing.nodes.length === 0 && !drawing.solids?.length;
  const allEmpty = all.every(({ layers }) => layers.every(isEmpty));
  for (const { layers, partial } of all) {
    for (const { findings, leftOut } of layers.map(({ drawing }) => drawing)) {
      const isExplained = (partial && !allEmpty) || leftOut?.some(({ count }) => count > 0);
      for (const { site, problem } of findings)
        if (problem.code !== "nothing-drawn" || !isExplained) site.report(problem);
    }
  }
  reportTallies(
    all.flatMap(({ panel, layers }) =>
      layers.flatMap(({ drawing }, index) => (drawing.leftOut ?? []).map((tally) => ({ tally, panel, index }))),
    ),
  );
}
