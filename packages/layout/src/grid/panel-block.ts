import type { Box, SceneNode } from "@plotwright/scene";
import { cartesianStage } from "../axes/cartesian.ts";
import { withHoles, withoutStubs } from "../axes/give-way.ts";
import { centredIn, inset, type Margins, marginsBetween, marginsFrom, outset, SIDES } from "../box.ts";
import type { KeysInput } from "../keys/model.ts";
import { chooseLegendSide, type KeysPlan, planKeys } from "../keys/plan.ts";
import { breakGuides } from "../labels/guides.ts";
import { placeFloatingLabels } from "../labels/place.ts";
import type { Drawing, LayoutContext, Side, Size } from "../model.ts";
import { polarStage } from "../polar/stage.ts";
import { spaceStage } from "../space/stage.ts";
import type { Spoke, Stage } from "../stage.ts";
import {
  atLeastSmallest,
  type Block,
  type DrawnBlock,
  isCramped,
  SettlingMargins,
  type Surround,
  smallestIn,
} from "./block.ts";
import { backgroundOf, type Heading, planHeading } from "./heading.ts";
import { drawInsets } from "./insets.ts";
import type { PanelInput } from "./model.ts";

interface Fitted {
  readonly room: Box;
  readonly cell: Size;
  readonly stage: Stage;
  readonly gutter?: Margins;
  /** Whether its frame may reach out of its room, into the gutter. */
  readonly borrows: boolean;
  readonly keys: KeysPlan;
  readonly heading: Heading;
}

export class PanelBlock<Drawn extends Drawing> implements Block<Drawn> {
  readonly #panel: PanelInput<Drawn>;
  readonly #context: LayoutContext;
  readonly #margins: SettlingMargins;
  #fitted!: Fitted;
  #keys: KeysInput;
  /** Where a legend went that was free to choose, and found no place inside the frame. */
  #legendSide: Side | undefined;
  /** Where a dial's numbers went when first drawn, so that their title can follow. */
  #spoke: Spoke | undefined;

  constructor(panel: PanelInput<Drawn>, context: LayoutContext) {
    const em = context.theme.text["tick-label"].size;
    this.#panel = panel;
    this.#keys = panel.keys ?? {};
    // Whatever is painted in the ground's colour must match this panel's.
    const background = panel.background ?? context.theme.background;
    this.#context = {
      ...context,
      theme: { ...context.theme, background: background.a === 1 ? background : context.theme.background },
    };
    const hasAxes = panel.stage.kind !== "cartesian" || !panel.stage.sizeIn;
    const guess = hasAxes ? { left: 3 * em, right: em, top: em / 2, bottom: 2 * em } : undefined;
    this.#margins = new SettlingMargins(panel.heldMargins ?? guess);
  }

  get margins(): Margins {
    return this.#margins.value;
  }

  get frame(): Box {
    const { stage, room, borrows } = this.#fitted;
    if (!borrows) return stage.frame;
    // What it borrows is margin to its neighbours.
    const beyond = marginsBetween(room, stage.frame);
    return inset(
      stage.frame,
      marginsFrom((side) => Math.max(0, beyond[side])),
    );
  }

  get isTall(): boolean {
    return this.#fitted.keys.isTall;
  }

  get titleReach(): number | undefined {
    return this.#fitted.stage.titleReach;
  }

  get hasLocalLegendOutside(): boolean {
    return !!this.#keys.legend?.isLocal && !!this.#legendSide;
  }

  moveLocalLegendOutside(): void {
    if (this.#keys.legend?.isLocal && (this.#keys.legend.position ?? "best") === "best") this.#legendSide ??= "top";
  }

  fit(room: Box, cell: Size, mayShrink: boolean, gutter?: Margins, tied?: Size): boolean {
    const [panel, context] = [this.#panel, this.#context];
    const given = atLeastSmallest(room, gutter && smallestIn(cell));
    // A crowded pie takes the margins that its row and column keep for other panels' axes.
    const borrows = !!gutter && panel.stage.kind === "cartesian" && !!panel.stage.sizeIn?.(given).isSqueezed;
    const spare = marginsFrom((side) => (borrows ? Math.max(0, gutter[side] - this.margins[side]) : 0));
    const usable = borrows ? outset(given, spare) : given;
    const stage = stageOf(
      panel.stage,
      tied ? centredIn(usable, tied.width, tied.height) : usable,
      cell,
      context,
      this.#spoke,
    );
    // The corners of a round frame hold its labels.
    if (panel.stage.kind === "polar")
      this.#legendSide ??= chooseLegendSide(panel.keys ?? {}, stage.frame, usable, cell, context);
    const keys = this.#planKeys({ ...stage, room: usable, gutter: borrows ? undefined : gutter }, cell);
    const heading = planHeading(panel, stage.frame, keys.margins, context, usable.width);
    // A title that wrapped in an early round must not leave a gap when it no longer does.
    const freed = panel.heldMargins ? 0 : (this.#fitted?.heading.height ?? 0) - heading.height;
    if (freed > 0) this.#margins.lower(freed);
    this.#fitted = { room, cell, stage, gutter, borrows, keys, heading };
    const needed = marginsFrom(
      (side) => keys.margins[side] + (side === "top" ? heading.height : side === "bottom" ? heading.depth : 0),
    );
    return (
      this.#margins.follow(this.#held({ ...needed, right: Math.max(needed.right, heading.overhang) }), mayShrink) ||
      freed > 0
    );
  }

  /** Labels may eat into the figure's padding. Beyond that a margin grows by whole ems, so that it seldom has to. */
  #held(needed: Margins): Margins {
    const held = this.#panel.heldMargins;
    if (!held) return needed;
    const { padding, text } = this.#context.theme;
    const em = text["tick-label"].size;
    return marginsFrom((side) => held[side] + em * Math.max(0, Math.ceil((needed[side] - held[side] - padding) / em)));
  }

  /** The side was chosen before the margins were known, so it may turn out too tight where the other is not. */
  #planKeys(around: Parameters<typeof planKeys>[1], cell: Size): KeysPlan {
    const planOn = (side: Side | undefined) => planKeys(this.#keys, around, cell, side, this.#context);
    const keys = planOn(this.#legendSide);
    if (keys.whole || !this.#legendSide) return keys;
    const other = this.#legendSide === "top" ? "right" : "top";
    const moved = planOn(other);
    if (moved.whole) this.#legendSide = other;
    return moved.whole ? moved : keys;
  }

  /** A 3D frame has no edge to match, so its colour bar takes the length of its row's frames, where that is near. */
  #levelKeys({ top }: Surround): KeysPlan {
    const { room, cell, stage, gutter, keys } = this.#fitted;
    const { frame } = stage;
    const rise = frame.y - top;
    if (this.#panel.stage.kind !== "3d" || !this.#keys.colorBar || !(rise > 0 && rise < 0.15 * frame.height))
      return keys;
    const barFrame = { ...frame, y: top, height: frame.height + 2 * rise };
    if (top < room.y - 0.01 || ["top", "bottom"].includes(this.#keys.colorBar.side ?? "right")) return keys;
    const level = planKeys(
      this.#keys,
      { ...stage, room: atLeastSmallest(room), gutter, barFrame },
      cell,
      this.#legendSide,
      this.#context,
    );
    return SIDES.every((side) => level.margins[side] <= keys.margins[side] + 0.01) ? level : keys;
  }

  draw(surround: Surround): DrawnBlock<Drawn> | undefined {
    const [panel, context] = [this.#panel, this.#context];
    const { room, cell, stage, gutter, heading } = this.#fitted;
    const keys = this.#levelKeys(surround);
    const { frame, projectionOf } = stage;
    const drawn = panel.draw(projectionOf);
    const axes = stage.draw(drawn, panel.keys?.legend?.position === "outside-left" ? 0 : surround.titleReach);
    if (axes.spoke !== undefined && this.#spoke === undefined) {
      this.#spoke = axes.spoke;
      return undefined;
    }
    const fixedTexts = [...axes.texts, ...(drawn.texts ?? [])];
    // The edges of a 3D box steer a legend that is free to choose, but are no loss to one that the spec places.
    const isPlaced = panel.stage.kind === "3d" && (this.#keys.legend?.position ?? "best") !== "best";
    const ink = [...drawn.nodes, ...((!isPlaced && axes.obstacles) || [])];
    const insets = drawInsets(
      panel.insets ?? [],
      stage,
      { nodes: ink, texts: fixedTexts },
      context,
      (content, inner) => new PanelBlock(content, inner),
    );
    const labels = placeFloatingLabels(
      drawn.floating ?? [],
      frame,
      { nodes: [...ink, ...insets.nodes], texts: [...fixedTexts, ...insets.texts], guides: drawn.guides },
      context,
    );
    const texts = [...fixedTexts, ...insets.texts, ...labels.texts];

    const drawnKeys = keys.draw({ nodes: [...ink, ...insets.nodes, ...labels.nodes], texts, ends: drawn.ends });
    if (!drawnKeys) {
      const split = this.#keys.remainder ? undefined : withRemainder(this.#keys);
      this.#keys = split ?? panel.keys ?? {};
      if (!split) this.#legendSide = chooseLegendSide(this.#keys, frame, atLeastSmallest(room), cell, context);
      return undefined;
    }
    const { legend, colorBar } = drawnKeys;
    // A letter below is placed from where the row's frames end.
    const headings = heading.draw(inset(frame, { bottom: marginsBetween(this.frame, frame).bottom }), surround, room.x);
    // On a page that shows through, no patch can hide the grid behind a legend or an inset.
    const isClear = (context.theme.frame.background ?? context.theme.background).a < 1;
    const boxes = [...(legend ? [legend] : []), ...insets.boxes];
    const hidesGrid = panel.stage.kind === "cartesian" && this.#keys.legend?.background?.a !== 0;
    const stub = 2 * context.theme.text["legend-label"].size;
    const givingWay = (nodes: readonly SceneNode[]) =>
      withHoles(hidesGrid ? withoutStubs(nodes, boxes, stub) : nodes, "grid", frame, isClear ? boxes : []);
    return {
      nodes: [
        ...backgroundOf(panel.background, room, surround),
        ...givingWay(axes.under),
        ...withHoles(
          breakGuides(drawn, [...(drawn.texts ?? []), ...labels.texts], frame),
          "asymptotes",
          frame,
          axes.holes ?? [],
        ),
        ...givingWay(axes.over),
        ...labels.nodes,
        ...insets.nodes,
        ...drawnKeys.nodes,
        ...headings.map(({ node }) => node),
      ],
      texts: [...headings, ...texts, ...drawnKeys.texts],
      panels: [
        { frame, margins: this.margins, axes: axes.axes, legend, colorBar, insets: insets.panels, drawn, projectionOf },
      ],
      findings: [...axes.findings, ...labels.findings, ...insets.findings, ...drawnKeys.findings],
      cramped: isCramped(room, gutter && smallestIn(cell)),
    };
  }
}

/** Keeps direct labels for the lines, and moves just the other entries out. Undefined when there aren't both. */
function withRemainder({ legend, ...others }: KeysInput): KeysInput | undefined {
  if (legend?.position !== "direct") return undefined;
  const [lines, rest] = [true, false].map((isLine) => legend.entries.filter(({ color }) => !!color === isLine));
  if (lines.length === 0 || rest.length === 0) return undefined;
  return {
    ...others,
    legend: { ...legend, entries: lines },
    remainder: { ...legend, title: undefined, entries: rest },
  };
}

function stageOf(input: PanelInput["stage"], room: Box, cell: Size, context: LayoutContext, spoke?: Spoke): Stage {
  if (input.kind === "polar") return polarStage(input, room, context, spoke);
  return input.kind === "3d" ? spaceStage(input, room, context) : cartesianStage(input, room, cell, context);
}
