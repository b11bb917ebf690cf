import { type Box, PathBuilder, type SceneNode } from "@plotwright/scene";
import { placeLabel, type SetLabel, setLabel } from "./label.ts";
import type { AxisInput, AxisLayout, LayoutContext, PlacedText } from "./model.ts";
import { createRuler, type Ruler } from "./projection.ts";
import { createScale, type Scale } from "./scale.ts";
import { chooseTicks } from "./ticks/choose.ts";

/** An axis whose ticks are chosen and measured for one length. */
export interface AxisPlan {
  readonly input: AxisInput;
  readonly horizontal: boolean;
  readonly scale: Scale;
  readonly major: readonly { readonly value: number; readonly label: SetLabel }[];
  readonly minor: readonly number[];
  readonly title?: SetLabel;
  /** Distances out from the frame: to the tick labels, to the title, and to the axis's far side. */
  readonly labelOffset: number;
  readonly titleOffset: number;
  readonly depth: number;
  /** How far labels stick out past the left or top end, and past the other. */
  readonly overhang: readonly [number, number];
}

export function planAxis(input: AxisInput, horizontal: boolean, length: number, context: LayoutContext): AxisPlan {
  const { theme } = context;
  const em = theme.text["tick-label"].size;
  const scale = createScale(input.kind, input.min, input.max, length);
  const setTick = (text: string) =>
    setLabel({ text, literal: true, site: input.site }, "tick-label", context, {
      align: horizontal ? "center" : "right",
    });
  const along = (label: SetLabel) => (horizontal ? label.width : label.height);
  const across = (label: SetLabel) => (horizontal ? label.height : label.width);

  const ticks = chooseTicks({
    kind: input.kind,
    min: input.min,
    max: input.max,
    wholeNumbers: input.wholeNumbers,
    position: scale.map,
    labelSize: (text) => along(setTick(text)),
    gap: horizontal ? em : em / 3,
    spacing: horizontal ? 6 * em : 4 * em,
  });
  const major = ticks.major.map(({ value, label }) => ({ value, label: setTick(label) }));
  const title = input.label && setLabel(input.label, "axis-label", context, { maxWidth: length, align: "center" });

  const labelOffset = theme.axis.tickLength + 0.3 * em;
  const labelsEnd = labelOffset + Math.max(0, ...major.map(({ label }) => across(label)));
  // Digits have no descenders, so labels below an axis bring some of the gap with them.
  const titleOffset = labelsEnd + (horizontal ? 0.45 : 0.55) * em;

  const ruler = createRuler(scale, { x: 0, y: 0, width: length, height: length }, horizontal, !!input.reverse);
  const reaches = major.map(({ value, label }) => ({ at: ruler.locate(value), half: along(label) / 2 }));
  if (title) reaches.push({ at: length / 2, half: title.width / 2 });
  return {
    input,
    horizontal,
    scale,
    major,
    minor: ticks.minor,
    title,
    labelOffset,
    titleOffset,
    depth: title ? titleOffset + title.height : labelsEnd,
    overhang: [
      Math.max(0, ...reaches.map(({ at, half }) => half - at)),
      Math.max(0, ...reaches.map(({ at, half }) => at + half - length)),
    ],
  };
}

export interface DrawnAxis {
  readonly ruler: Ruler;
  readonly minorGrid: SceneNode[];
  readonly majorGrid: SceneNode[];
  readonly node: SceneNode;
  readonly texts: PlacedText[];
  readonly layout: AxisLayout;
}

export function drawAxis(plan: AxisPlan, frame: Box, { theme }: LayoutContext): DrawnAxis {
  const { input, horizontal } = plan;
  const ruler = createRuler(plan.scale, frame, horizontal, !!input.reverse);
  /** The point at a page coordinate along the axis and a distance out from it. */
  const point = (along: number, out: number): [number, number] =>
    horizontal ? [along, frame.y + frame.height + out] : [frame.x - out, along];
  const rules = (path: PathBuilder, values: readonly number[], out: number) => {
    for (const value of values) path.polyline([...point(ruler.locate(value), 0), ...point(ruler.locate(value), out)]);
    return path;
  };
  const gridLines = (values: readonly number[], level: "major" | "minor"): SceneNode[] => {
    const path = rules(new PathBuilder(), values, horizontal ? -frame.height : -frame.width).build();
    return values.length > 0 ? [{ kind: "path", path, stroke: theme.grid[level] }] : [];
  };

  const majorValues = plan.major.map(({ value }) => value);
  const [start, end] = [ruler.locate(input.min), ruler.locate(input.max)];
  const line = new PathBuilder().polyline([...point(start, 0), ...point(end, 0)]);
  rules(line, majorValues, theme.axis.tickLength);
  // On a log axis the uneven minor ticks are what tells the reader that it is one.
  if (input.kind === "log" || input.grid === "minor") rules(line, plan.minor, theme.axis.minorTickLength);

  const texts = plan.major.map(({ value, label }) => {
    const at = point(ruler.locate(value), plan.labelOffset);
    return horizontal ? placeLabel(label, at, "center", "top") : placeLabel(label, at, "right", "middle");
  });
  if (plan.title) {
    const at = point((start + end) / 2, plan.titleOffset);
    texts.push(placeLabel(plan.title, at, "center", horizontal ? "top" : "bottom", horizontal ? 0 : 90));
  }

  return {
    ruler,
    minorGrid: input.grid === "minor" ? gridLines(plan.minor, "minor") : [],
    majorGrid: input.grid === false ? [] : gridLines(majorValues, "major"),
    node: {
      kind: "group",
      name: horizontal ? "x axis" : "y axis",
      children: [
        { kind: "path", path: line.build(), stroke: { ...theme.axis.line, cap: "square" } },
        ...texts.map(({ node }) => node),
      ],
    },
    texts,
    layout: {
      range: input.reverse ? [input.max, input.min] : [input.min, input.max],
      unit: input.unit,
      ticks: plan.major.map(({ value, label }) => ({ value, label: label.block.text })),
    },
  };
}
