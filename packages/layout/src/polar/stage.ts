import { type Box, PathBuilder, type SceneNode, type Stroke, unionBox } from "@plotwright/scene";
import { boxAround, centredIn, grow } from "../box.ts";
import { placeLabel, setLabel } from "../label.ts";
import type { AxisInput, LayoutContext, PanelInput, PlacedText, Point, PolarInput } from "../model.ts";
import { Occupancy } from "../occupancy.ts";
import { SMALLEST_FRAME, type Stage } from "../stage.ts";
import { Dial } from "./dial.ts";
import { angleLabels, chooseDialTicks, type DialTicks, edgeLabels, spokeLabels } from "./labels.ts";

const MAX_ROUNDS = 12;

/** The largest disc or sector that fits an area together with its labels. */
export function polarStage(panel: PanelInput, polar: PolarInput, area: Box, context: LayoutContext): Stage {
  const planAt = (centre: Point, radius: number) => plan(new Dial(panel, polar, centre, radius), panel, context);
  const unit = new Dial(panel, polar, [0, 0], 1).frame;
  let radius = Math.min(area.width / unit.width, area.height / unit.height);
  let { outer } = planAt([0, 0], radius);
  for (let round = 0; round < MAX_ROUNDS && radius > SMALLEST_FRAME / 2; round++) {
    const excess = Math.max((outer.width - area.width) / unit.width, (outer.height - area.height) / unit.height);
    if (excess < 0.05) break;
    radius = Math.max(SMALLEST_FRAME / 2, radius - excess);
    outer = planAt([0, 0], radius).outer;
  }
  const place = centredIn(area, outer.width, outer.height);
  const planned = planAt([place.x - outer.x, place.y - outer.y], radius);
  return {
    projection: planned.dial.projection,
    outer: planned.outer,
    cramped: radius <= SMALLEST_FRAME / 2,
    draw: (data) => draw(planned, panel, data, context),
  };
}

function plan(dial: Dial, panel: PanelInput, context: LayoutContext) {
  const gap = 0.5 * context.theme.text["tick-label"].size;
  const ticks = chooseDialTicks(dial, panel, context);
  const { frame } = dial;
  const texts = angleLabels(dial, ticks.angles, gap);
  if (!dial.whole) texts.push(...edgeLabels(dial, ticks.radii, gap, texts));
  const around = () =>
    texts.map(({ corners }) => boxAround(corners)).reduce(unionBox, grow(frame, panel.overhang ?? 0));

  const labelled = around();
  const title = ({ label }: AxisInput, maxWidth: number) =>
    label && setLabel(label, "axis-label", context, { maxWidth, align: "center" });
  const [angleTitle, radiusTitle] = [title(panel.x, labelled.width), title(panel.y, labelled.height)];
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
  panel: PanelInput,
  data: readonly SceneNode[],
  { theme }: LayoutContext,
): ReturnType<Stage["draw"]> {
  const stroked = (path: PathBuilder, stroke: Stroke): SceneNode => ({ kind: "path", path: path.build(), stroke });
  const grid = (["minor", "major"] as const).map((level) => {
    const valuesOf = ({ grid }: AxisInput, own: DialTicks) => {
      if (level === "minor") return grid === "minor" ? own.minor : [];
      return grid === false ? [] : own.major.map(({ value }) => value);
    };
    const path = new PathBuilder();
    for (const angle of valuesOf(panel.x, ticks.angles))
      path.polyline([...dial.centre, ...dial.at(dial.bearingOf(angle), dial.radius)]);
    for (const radius of valuesOf(panel.y, ticks.radii)) dial.addRing(path, dial.radii.map(radius));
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
    axes: { theta: axisOf(panel.x, ticks.angles), r: axisOf(panel.y, ticks.radii) },
  };
}
