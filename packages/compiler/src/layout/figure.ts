import type { Site } from "@plotwright/diagnostics";
import type { Keys } from "@plotwright/layers/internal";
import type { FigureInput } from "@plotwright/layout/internal";
import { layoutFigure } from "@plotwright/layout/internal";
import type { FigureContext } from "../context.ts";
import { refuseOverflow } from "../limits/finite.ts";
import type { Tree } from "../panels/tree.ts";
import { hasError } from "../problems.ts";
import { sizeSite } from "../spec/theme/size.ts";
import { ContentBuilder } from "./content.ts";
import type { PanelDrawing } from "./drawing.ts";
import { drawPanel, reportFindings } from "./drawing.ts";

/** What the layout is to arrange. */
export interface Plan extends FigureInput<PanelDrawing> {
  /** The annotations that stand beside `panels`, once they are drawn. */
  readonly notes: PanelDrawing[];
}

/** Gives the panels their axes and keys. Series that it `hides` keep their room, but leave no ink. Undefined after an error. */
export function planLayout({ spec, site, root, notes }: Tree, context: FigureContext, hides?: Keys["hides"]) {
  const builder = new ContentBuilder(context, hides);
  const content = root && builder.build(root);
  if (!content) return undefined;

  const [title, subtitle, caption] = (["title", "subtitle", "caption"] as const).map(
    (key) => spec[key] && { ...spec[key], site: site.at(key) },
  );
  const { width, height } = context.page;
  const plan: Plan = {
    ...{ width, height, title, subtitle, caption, content },
    site: sizeSite(spec, context.page, "small", site),
    notes: [],
    overlay([first]) {
      const drawn = first ? notes.map((note) => drawPanel(note, first.projectionOf, builder.keysOf(note), false)) : [];
      for (const { site, problem } of drawn.flatMap(({ layers }) => layers.flatMap(({ drawing }) => drawing.findings)))
        site.report(problem);
      plan.notes.splice(0, Infinity, ...drawn);
      return { nodes: drawn.flatMap(({ nodes }) => nodes), texts: drawn.flatMap(({ texts }) => texts ?? []) };
    },
  };
  return plan;
}

/** Places the frames and draws the layers in them. Undefined where an earlier phase found an error. */
export function layOut(plan: Plan | undefined, { layout: context, diagnostics }: FigureContext, site: Site) {
  if (!plan || hasError(diagnostics)) return undefined;
  const layout = layoutFigure(plan, context);
  reportFindings(layout.panels);
  if (!hasError(diagnostics)) refuseOverflow(layout, site);
  return layout;
}
