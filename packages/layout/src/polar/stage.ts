import { type Box, PathBuilder, type SceneNode, type Stroke, unionBox } from "@plotwright/scene";
import { boxAround, centredIn, grow, marginsBetween } from "../box.ts";
import { placeLabel, setLabel } from "../label.ts";
import type { AxisInput } from "../axes/model.ts";
import type { LayoutContext, PlacedText, Point } from "../model.ts";
import { Occupancy } from "../occupancy.ts";
import type { PolarInput } from "./model.ts";
import type { DrawnStage, Stage } from "../stage.ts";
import { Dial } from "./dial.ts";
import { angleLabels, chooseDialTicks, type DialTicks, edgeLabels, spokeLabels } from "./labels.ts";

/** The largest disc or sector that fits a room, with its labels round it. */
export function polarStage(polar: PolarInput, room: Box, context: LayoutContext): Stage {
  const unit = new Dial(polar, [0, 0], 1).frame;
  const radius = Math.min(room.width / unit.width, room.height / unit.height);
  const frame = centredIn(room, radius * unit.width, radius * unit.height);
  const planned = plan(new Dial(polar, [frame.x - radius * unit.x, frame.y - radius * unit.y], radius), context);
  const { projection } = planned.dial;
  return {
    frame,
    margins: marginsBetween(frame, planned.outer),
    projectionOf: () => projection,
    draw: (data) => draw(planned, data.nodes, context),
  };
}

function plan(dial: Dial, context: LayoutContext) {
  const { polar } = dial;
  const gap = 0.5 * context.theme.text["tick-label"].size;
  const ticks = chooseDialTicks(dial, context);
  const { frame } = dial;
  const texts = angleLabels(dial, ticks.angles, gap);
  if (!dial.whole) texts.push(...edgeLabels(dial, ticks.radii, gap, texts));
  const around = () =>
    texts.map(({ corners }) => boxAround(corners)).reduce(unionBox, grow(frame, polar.overhang ?? 0));

  const labelled = around();
  const title = ({ label }: AxisInput, maxWidth: number) =>
    label && setLabel(label, "axis-label", context, { maxWidth, align: "center" });
  const [angleTitle, radiusTitle] = [title(polar.theta, labelled.width), title(polar.r, labelled.height)];
  // A sector whose first edge is level has its radii below, so their title goes there too.
  const below =
    !dial.whole && Math.abs(Math.sin(dial.start)) < 1e-6 && Math.cos(dial.start) * (dial.start - dial.end) > 0;
  const under = (x: number): Point => [x, around().y + around().height + gap];
  if (radiusTitle && below)
    texts.push(placeLabel(radiusTitle, under(dial.at(dial.start, dial.radius / 2)[0]), "center", "top"));
  else if (radiusTitle)
    texts.push(placeLabel(radiusTitle, [labelled.x - gap, frame.y + frame.height / 2], "center", "bottom", 90));
  if (angleTitle) texts.push(placeLabel(angleTitle, under(frame.x + frame.width / 2), "center", "top"));
  return { dial, ticks, texts, gap, outer: around() };
}

function draw(
  { dial, ticks, texts, gap }: ReturnType<typeof plan>,
  data: readonly SceneNode[],
  { theme }: LayoutContext,
): DrawnStage {
  const { polar } = dial;
  const stroked = (path: PathBuilder, stroke: Stroke): SceneNode => ({ kind: "path", path: path.build(), stroke });
  const grid = (["minor", "major"] as const).map((level) => {
    const valuesOf = ({ grid }: AxisInput, own: DialTicks) => {
      if (level === "minor") return grid === "minor" ? own.minor : [];
      return grid === false ? [] : own.major.map(({ value }) => value);
    };
    const path = new PathBuilder();
    for (const angle of valuesOf(polar.theta, ticks.angles))
      path.polyline([...dial.centre, ...dial.at(dial.bearingOf(angle), dial.radius)]);
    for (const radius of valuesOf(polar.r, ticks.radii)) dial.addRing(path, dial.radii.map(radius));
    return stroked(path, theme.grid[level]);
  });

  const ink = new Occupancy(grow(dial.frame, 4 * gap), data);
  const inner = dial.whole ? spokeLabels(dial, ticks.radii, ink, gap, texts) : [];
  const backing = new PathBuilder();
  for (const { corners } of inner) backing.rect(grow(boxAround(corners), 1.5));
  const nodesOf = (all: readonly PlacedText[]) => all.map(({ node }) => node);
  const axisOf = ({ min, max, unit }: AxisInput, { major }: DialTicks) => ({
    range: [min, max] as const,
    unit,
    ticks: major.map(({ value, label }) => ({ value, label: label.block.text })),
  });

  return {
    under: [
      { kind: "group", name: "grid", children: grid },
      {
        kind: "group",
        name: "axes",
        children: [
          { kind: "path", path: dial.projection.outline, stroke: { ...theme.axis.line, join: "round" } },
          // It breaks the rings for their labels, but hides no data.
          { kind: "path", path: backing.build(), fill: theme.background },
          ...nodesOf(texts),
        ],
      },
    ],
    over: nodesOf(inner),
    texts: [...texts, ...inner],
    findings: [],
    axes: { theta: axisOf(polar.theta, ticks.angles), r: axisOf(polar.r, ticks.radii) },
  };
}
