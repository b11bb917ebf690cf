import { type Box, PathBuilder, type PathNode, type SceneNode } from "@plotwright/scene";
import { boxAround, cornersOf, grow } from "../box.ts";
import type { Drawing, LayoutContext, Point } from "../model.ts";
import { Occupancy } from "../occupancy.ts";
import { pageWithout } from "../projection.ts";
import type { Stage } from "../stage.ts";
import { inwardReach, mapText, smallerText } from "../themes/adjust.ts";
import { type Block, type DrawnBlock, settle } from "./block.ts";
import type { InsetInput, PanelInput, PanelLayout, Placement } from "./model.ts";

const DEFAULT_SIZE = [0.42, 0.42] as const;
const TEXT_SCALE = 0.85;
/** Of the frame. */
const EDGE = 0.02;

/** In points: what an inset needs for its labels and a frame worth reading. */
const COMFORTABLE = [100, 75];

const TOO_SMALL = {
  code: "no-room",
  message: "The inset is too small for its labels.",
  hint: "Give it a larger `size`, or drop its axis labels.",
};
const COVERS_DATA = {
  code: "inset-covers-data",
  message: "The inset covers data wherever it stands.",
  hint: "Give it a smaller `size`, widen the axis range, or choose its place with `at`.",
};
const OUT_OF_RANGE = {
  code: "inset-out-of-range",
  message: "The inset shows a part that lies outside its panel, so nothing marks it.",
  hint: "Change its ranges, or set `zoom: false`.",
};

function defaultSizeIn({ width, height }: Box): [number, number] {
  const share = (length: number, axis: number) =>
    Math.min(0.65, Math.max(DEFAULT_SIZE[axis], COMFORTABLE[axis] / length));
  return [share(width, 0), share(height, 1)];
}

export function placedIn(outer: Box, { at = [0, 0], size = DEFAULT_SIZE }: Placement): Box {
  const [width, height] = [size[0] * outer.width, size[1] * outer.height];
  return { x: outer.x + at[0] * outer.width, y: outer.y + (1 - at[1]) * outer.height - height, width, height };
}

/** Lays out small panels over a frame. One with no place of its own takes the emptiest along the edges. */
export function drawInsets<Drawn extends Drawing>(
  insets: readonly InsetInput<Drawn>[],
  stage: Stage,
  data: Drawing,
  context: LayoutContext,
  blockOf: (panel: PanelInput<Drawn>, context: LayoutContext) => Block<Drawn>,
): DrawnBlock<Drawn> & { readonly boxes: readonly Box[] } {
  const nodes: SceneNode[] = [];
  const smaller = () => mapText(context.theme, ({ size }) => ({ size: smallerText(context.theme, size, TEXT_SCALE) }));
  const drawn = insets.map((inset) => {
    const ink = new Occupancy(stage.frame, [...data.nodes, ...nodes], data.texts);
    const sized = { ...inset, size: inset.size ?? defaultSizeIn(stage.frame) };
    const box = inset.at
      ? placedIn(stage.frame, sized)
      : emptiestPlace(sized, grow(stage.frame, -inwardReach(context.theme)), ink);
    const block = settle(blockOf(inset.panel, { ...context, theme: smaller() }), grow(box, -2));
    const { background = context.theme.background } = inset.panel;
    const backing: PathNode = { kind: "path", path: new PathBuilder().rect(box).build(), fill: background };
    const indicator = inset.zoom ? zoomIndicator(stage, block.panels[0], context) : [];
    // The joining lines pass behind the inset's labels.
    const holes = block.texts.map(({ corners }) => grow(boxAround(corners), 1.8));
    const joins: SceneNode[] = indicator?.length
      ? [{ kind: "group", clip: pageWithout(stage.frame, holes).build(), children: indicator }]
      : [];
    const children = [backing, ...joins, ...block.nodes];
    nodes.push({ kind: "group", name: "inset", children });

    const troubles = [
      block.cramped && TOO_SMALL,
      !block.cramped && !inset.at && !ink.isFree(box) && COVERS_DATA,
      !indicator && OUT_OF_RANGE,
    ].filter((trouble) => trouble !== false);
    const { site } = inset.panel;
    const findings = site
      ? troubles.map((trouble) => ({ site, problem: { severity: "warning", ...trouble } as const }))
      : [];
    return { ...block, box, findings: [...block.findings, ...findings] };
  });
  return {
    nodes,
    boxes: drawn.map(({ box }) => box),
    texts: drawn.flatMap(({ texts }) => texts),
    panels: drawn.flatMap(({ panels }) => panels),
    findings: drawn.flatMap(({ findings }) => findings),
    cramped: false,
  };
}

function emptiestPlace({ size = DEFAULT_SIZE }: Placement, frame: Box, ink: Occupancy): Box {
  const shares = [
    [1, 1],
    [0, 1],
    [1, 0],
    [0, 0],
    [0.5, 1],
    [0.5, 0],
    [1, 0.5],
    [0, 0.5],
    [0.75, 1],
    [0.25, 1],
  ];
  const boxes = shares.map((share) => {
    const [x, y] = share.map((part, axis) => EDGE + part * (1 - size[axis] - 2 * EDGE));
    return placedIn(frame, { at: [x, y], size });
  });
  return boxes.reduce((best, box) => (ink.coverage(box) < ink.coverage(best) ? box : best));
}

/** A box round what the inset shows, joined to the inset by the two lines that cross neither. Undefined if it is out of sight. */
function zoomIndicator(
  stage: Stage,
  { axes: { x, y }, frame }: PanelLayout,
  { theme }: LayoutContext,
): SceneNode[] | undefined {
  const projection = stage.projectionOf("x", "y");
  const within = (value: number, { min, max }: { min: number; max: number }) => Math.max(min, Math.min(max, value));
  const ends = [0, 1].flatMap((end) => [within(x.range[end], projection.x), within(y.range[end], projection.y)]);
  if (ends[0] === ends[2] || ends[1] === ends[3]) return undefined;
  const page = projection.toPage(ends);
  const marked = boxAround([
    [page[0], page[1]],
    [page[2], page[3]],
  ]);
  const [near, far] = [cornersOf(marked), cornersOf(frame)];
  const path = new PathBuilder().rect(marked);
  near.forEach((from, index) => {
    const to = far[index];
    const sideOf = ([px, py]: Point) =>
      Math.sign(Math.round((to[0] - from[0]) * (py - from[1]) - (to[1] - from[1]) * (px - from[0])));
    const sides = [...near, ...far].map(sideOf);
    if (!sides.includes(1) || !sides.includes(-1)) path.polyline([...from, ...to]);
  });
  return [{ kind: "path", path: path.build(), stroke: theme.axis.zeroLine }];
}
