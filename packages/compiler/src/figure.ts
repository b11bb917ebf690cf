import type { Site } from "@plotwright/diagnostics";
import type { FigureInput } from "@plotwright/layout/internal";
import type { Spec } from "@plotwright/schema";
import type { PanelSpec } from "@plotwright/schema/internal";
import { AxisGroups } from "./axes/group.ts";
import { fixAxis } from "./axes/limits.ts";
import { settleRanges } from "./axes/ranges.ts";
import { type FigureContext, fail } from "./context.ts";
import { ContentBuilder } from "./panels/content.ts";
import { drawPanel, type PanelDrawing } from "./panels/drawing.ts";
import { Panel } from "./panels/panel.ts";
import { type Node, TreeBuilder } from "./panels/tree.ts";
import { limitCategories, limitLayers, stopIfPastLimit } from "./size-limits.ts";
import { sizeSite } from "./theme/size.ts";

/** A figure ready for layout. Undefined after an error. */
export function resolveFigure(spec: Spec, site: Site, context: FigureContext): FigureInput<PanelDrawing> | undefined {
  const { page, definitions } = context;
  const groups = new AxisGroups(definitions.scope);
  const tree = new TreeBuilder(groups, context);
  // These two belong to the figure, not to its lone panel.
  const body: PanelSpec = { ...spec, title: undefined, background: undefined };
  const root = tree.build({ spec: body, site }, { sharing: {} }, page);
  const notes = root ? figureNotes(root, new AxisGroups(definitions.scope)) : [];

  const panels = [...tree.panels, ...notes];
  limitLayers(panels, context.limits);
  context.steering?.begin(tree.panels);
  for (const [index, panel] of panels.entries())
    panel.resolveLayers(context, () => panels.slice(index + 1).flatMap(({ spec }) => spec.layers ?? []));
  limitCategories(groups, context.limits, site);
  for (const group of groups.all) group.limits = fixAxis(group, definitions);
  stopIfPastLimit(context.diagnostics);
  settleRanges(
    groups.all,
    tree.panels.flatMap(({ layers }) => layers),
    context.work,
  );
  context.steering?.moveAxes();

  const builder = new ContentBuilder(context);
  const content = root && builder.build(root);
  if (!content) return undefined;
  const [title, subtitle, caption] = (["title", "subtitle", "caption"] as const).map(
    (key) => spec[key] && { ...spec[key], site: site.at(key) },
  );
  return {
    width: page.width,
    height: page.height,
    title,
    subtitle,
    caption,
    content,
    site: sizeSite(spec, page, "small", site),
    overlay([first]) {
      const drawn = first ? notes.map((note) => drawPanel(note, first.projectionOf, builder.keysOf(note), false)) : [];
      for (const { site, problem } of drawn.flatMap(({ layers }) => layers.flatMap(({ drawing }) => drawing.findings)))
        site.report(problem);
      context.steering?.notes(drawn);
      return { nodes: drawn.flatMap(({ nodes }) => nodes), texts: drawn.flatMap(({ texts }) => texts ?? []) };
    },
  };
}

/** The layers that stand beside `panels`. They have no frame, so they are placed on the page. */
function figureNotes(node: Node, groups: AxisGroups): Panel[] {
  if (node instanceof Panel) return [];
  const { spec, site } = node;
  const nested = node.cells.flatMap((cell) => figureNotes(cell.node, groups));
  if (!spec.panels || !spec.layers) return nested;
  const layers = spec.layers.map((layer, index) => {
    if (!layer || ("space" in layer && layer.space === "figure")) return layer;
    const message = "Beside `panels`, a layer must be an annotation with `space: figure`.";
    return fail(site.at("layers", index), "misplaced-key", message, "Move it into one of the panels.");
  });
  return [...nested, new Panel({ spec: { layers }, site }, { sharing: {} }, groups)];
}
