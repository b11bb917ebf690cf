import type { Box } from "@plotwright/scene";
import { cartesianStage } from "../axes/cartesian.ts";
import { type Margins, marginsFrom } from "../box.ts";
import { chooseLegendSide, type KeysPlan, planKeys } from "../keys/plan.ts";
import { placeFloatingLabels } from "../labels/place.ts";
import type { Drawing, LayoutContext, Side, Size } from "../model.ts";
import { polarStage } from "../polar/stage.ts";
import type { Stage } from "../stage.ts";
import { atLeastSmallest, type Block, type DrawnBlock, isCramped, SettlingMargins, type Surround } from "./block.ts";
import { backgroundOf, type Heading, planHeading } from "./heading.ts";
import { drawInsets } from "./insets.ts";
import type { PanelInput } from "./model.ts";

interface Fitted {
  readonly room: Box;
  readonly cell: Size;
  readonly stage: Stage;
  readonly keys: KeysPlan;
  readonly heading: Heading;
}

export class PanelBlock<Drawn extends Drawing> implements Block<Drawn> {
  readonly #panel: PanelInput<Drawn>;
  readonly #context: LayoutContext;
  readonly #margins: SettlingMargins;
  #fitted!: Fitted;
  /** Where a legend went that was free to choose, and found no place inside the frame. */
  #legendSide: Side | undefined;

  constructor(panel: PanelInput<Drawn>, context: LayoutContext) {
    const em = context.theme.text["tick-label"].size;
    this.#panel = panel;
    this.#context = context;
    this.#margins = new SettlingMargins({ left: 3 * em, right: em, top: em / 2, bottom: 2 * em });
  }

  get margins(): Margins {
    return this.#margins.value;
  }

  get frame(): Box {
    return this.#fitted.stage.frame;
  }

  fit(room: Box, cell: Size, mayShrink: boolean): boolean {
    const [panel, context] = [this.#panel, this.#context];
    const usable = atLeastSmallest(room);
    const stage =
      panel.stage.kind === "polar" ? polarStage(panel.stage, usable, context) : cartesianStage(panel.stage, usable, cell, context);
    // The corners of a round frame hold its labels.
    if (panel.stage.kind === "polar") this.#legendSide ??= chooseLegendSide(panel.keys ?? {}, stage.frame, usable, cell, context);
    const keys = planKeys(panel.keys ?? {}, stage, cell, this.#legendSide, context);
    const heading = planHeading(panel, stage.frame, keys.margins.left, context);
    this.#fitted = { room, cell, stage, keys, heading };
    const needed = marginsFrom((side) => keys.margins[side] + (side === "top" ? heading.height : 0));
    return this.#margins.follow({ ...needed, right: Math.max(needed.right, heading.overhang) }, mayShrink);
  }

  draw(surround: Surround): DrawnBlock<Drawn> | undefined {
    const [panel, context] = [this.#panel, this.#context];
    const { room, cell, stage, keys, heading } = this.#fitted;
    const { frame, projectionOf } = stage;
    const drawn = panel.draw(projectionOf);
    const axes = stage.draw(drawn);
    const fixedTexts = [...axes.texts, ...(drawn.texts ?? [])];
    const ink = [...drawn.nodes, ...(axes.obstacles ?? [])];
    const insets = drawInsets(panel.insets ?? [], stage, { nodes: ink, texts: fixedTexts }, context, (inset, inner) => new PanelBlock(inset, inner));
    const labels = placeFloatingLabels(drawn.floating ?? [], frame, { nodes: [...ink, ...insets.nodes], texts: [...fixedTexts, ...insets.texts] }, context);
    const texts = [...fixedTexts, ...insets.texts, ...labels.texts];

    const drawnKeys = keys.draw({ nodes: [...ink, ...insets.nodes, ...labels.nodes], texts, ends: drawn.ends });
    if (!drawnKeys) {
      this.#legendSide = chooseLegendSide(panel.keys ?? {}, frame, atLeastSmallest(room), cell, context);
      return undefined;
    }
    const { legend, colorBar } = drawnKeys;
    const headings = heading.draw(frame, surround);
    return {
      nodes: [
        ...backgroundOf(panel.background, room, surround),
        ...axes.under,
        ...drawn.nodes,
        ...axes.over,
        ...labels.nodes,
        ...insets.nodes,
        ...drawnKeys.nodes,
        ...headings.map(({ node }) => node),
      ],
      texts: [...headings, ...texts, ...drawnKeys.texts],
      panels: [{ frame, axes: axes.axes, legend, colorBar, insets: insets.panels, drawn, projectionOf }],
      findings: [...axes.findings, ...labels.findings, ...insets.findings, ...drawnKeys.findings],
      cramped: isCramped(room) || insets.cramped,
    };
  }
}
