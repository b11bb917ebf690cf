import { settleAxes } from "../axes/ranges.ts";
import { layOut, planLayout } from "../layout/figure.ts";
import type { Figure } from "../load/figure.ts";
import { expandPanels } from "../panels/tree.ts";
import { hasError } from "../problems.ts";
import { resolveLayers } from "../resolve/layers.ts";
import type { Drawn } from "../scene/scene.ts";
import { buildScene } from "../scene/scene.ts";
import { liveFigure } from "./figure.ts";
import type { LiveFigure, LiveState } from "./model.ts";
import { Session } from "./session.ts";

/** Dense layers of a live figure are redrawn at every move, for a screen. */
const LIVE_DPI = 144;

export interface LiveDrawn extends Drawn {
  live?(): LiveFigure;
}

/** The phases of a static figure, with what a reader has done put in between them, and no preflight. */
export async function drawLive(figure: Figure, state: LiveState): Promise<LiveDrawn> {
  const { diagnostics } = figure;
  const tree = expandPanels(figure, figure);
  const session = new Session(state, tree, figure);
  session.addSolutions();
  resolveLayers(tree, figure);
  settleAxes(tree, figure);
  // Only now, so that colour scales and unmoved axes are as in the static figure.
  session.moveAxes();
  const plan = planLayout(tree, figure, (series) => session.legends.hidden.has(series));
  if (!plan || !tree.root) return {};

  const beforeLayout = diagnostics.length;
  const layout = layOut({ ...plan, content: session.steer(plan.content, tree.root) }, figure, figure.site);
  // What a reader's view leaves out or covers is no fault of the spec's.
  if (session.isTouched)
    diagnostics.push(...diagnostics.splice(beforeLayout).filter(({ severity }) => severity === "error"));
  if (!layout || hasError(diagnostics)) return { layout };
  const scene = await buildScene(figure, layout, Math.min(LIVE_DPI, figure.output.dpi));
  return { layout, scene, live: () => liveFigure(session, figure, layout, plan.notes) };
}
