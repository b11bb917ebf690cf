import type { Finding } from "@plotwright/diagnostics/internal";
import { PathBuilder, type SceneNode } from "@plotwright/scene";
import { layoutOf, type TickReach } from "../axes/axis.ts";
import { strongInk } from "../axes/crossing.ts";
import { group } from "../axes/draw.ts";
import { gridPaint, groundOf, haloOf, lineStroke, stroked } from "../axes/paint.ts";
import { boxAround, grow } from "../box.ts";
import type { Drawing, LayoutContext, PlacedText, Point } from "../model.ts";
import { Occupancy } from "../occupancy.ts";
import { pageWithout } from "../projection.ts";
import type { DrawnStage } from "../stage.ts";
import type { Theme } from "../theme.ts";
import type { TickPlan } from "../ticks/model.ts";
import type { Dial, DialLabel } from "./dial.ts";
import { spokeLabels } from "./labels.ts";

export interface DialPlan {
  readonly dial: Dial;
  readonly angles: TickPlan;
  readonly radii: TickPlan;
  /** The labels of the angles, and those of a sector's radii. */
  readonly rim: readonly DialLabel[];
  readonly edge: readonly DialLabel[];
  readonly titles: readonly PlacedText[];
  /** For a bearing of a disc's numbers, that of their title, if they have one, and what it costs. */
  readonly titleFor?: (bearing: number) => { readonly bearing: number; readonly cost: number };
  readonly marks: Readonly<Record<"theta" | "r", TickReach>>;
  readonly gap: number;
  /** How far the rim's line stands off the data. */
  readonly offset: number;
  readonly findings: readonly Finding[];
}

export function drawDial(plan: DialPlan, data: Drawing, { theme }: LayoutContext): DrawnStage {
  const { dial, rim, edge, gap } = plan;
  const { theta, r, frame: look } = dial.polar;
  const outer = [...[...rim, ...edge].map(({ text }) => text), ...plan.titles];
  const spoke =
    dial.whole && r.visible !== false
      ? spokeLabels(
          dial,
          plan.radii,
          new Occupancy(grow(dial.frame, 4 * gap), strongInk(data.nodes)),
          gap,
          [...outer, ...(data.texts ?? [])],
          (bearing) => plan.titleFor?.(bearing).cost ?? 0,
        )
      : undefined;
  const inner = (spoke?.labels ?? []).map(({ text }) => text);
  // Rings break for their labels.
  const holes = inner.map(({ corners }) => grow(boxAround(corners), 1.5));
  const offLabels = holes.length > 0 ? pageWithout(dial.frame, holes).build() : undefined;
  const background = look?.background ?? theme.frame.background;
  const nodesOf = (texts: readonly PlacedText[]) => texts.map(({ node }) => node);
  const halos = (spoke?.struck ?? []).flatMap(({ text }) => haloOf(text, groundOf(look, theme)));

  return {
    under: [
      ...group("background", background?.a ? [{ kind: "path", path: dial.projection.outline, fill: background }] : []),
      ...group("grid", gridOf(plan, false, theme), offLabels),
      ...group("frame", linesOf(plan, theme), offLabels),
      ...group("axes", nodesOf(outer)),
    ],
    over: [...group("grid", gridOf(plan, true, theme), offLabels), ...halos, ...nodesOf(inner)],
    spoke: plan.titleFor && spoke && { numbers: spoke.bearing, title: plan.titleFor(spoke.bearing).bearing },
    texts: [...outer, ...inner],
    findings: [...plan.findings, ...(r.visible === false ? [] : radialFindings(plan, spoke?.labels ?? edge))],
    axes: { theta: layoutOf(theta, false, rim), r: layoutOf(r, false, spoke?.labels ?? edge) },
  };
}

function radialFindings({ dial, radii }: DialPlan, shown: readonly DialLabel[]): readonly Finding[] {
  const { site, ticks } = dial.polar.r;
  const wanted = radii.major.filter(({ label }) => label?.block.text).length;
  if (!site || ticks?.values || radii.findings.length > 0 || shown.length >= 2 || wanted < 2) return radii.findings;
  const message = "This axis has no room for two tick labels.";
  const hint = "Raise `width` and `height`, or make the labels shorter.";
  return [{ site, problem: { severity: "warning", code: "crowded-ticks", message, hint } }];
}

function gridOf({ dial, angles, radii }: DialPlan, over: boolean, theme: Theme): SceneNode[] {
  const { theta, r } = dial.polar;
  const spoke = (path: PathBuilder, angle: number) =>
    path.polyline([...dial.centre, ...dial.at(dial.bearingOf(angle), dial.radius)]);
  const ring = (path: PathBuilder, radius: number) =>
    dial.radii.map(radius) > 0.01 ? dial.addRing(path, dial.radii.map(radius)) : path;
  const families = [
    { paint: gridPaint(theta, theme.grid.visibleInPolarAnd3d, theme), ticks: angles, add: spoke },
    { paint: gridPaint(r, theme.grid.visibleInPolarAnd3d, theme), ticks: radii, add: ring },
  ];
  return (["minor", "major"] as const).flatMap((level) =>
    families.flatMap(({ paint, ticks, add }) => {
      const stroke = paint?.over === over && paint[level];
      const values = level === "minor" ? ticks.minor : ticks.major.map(({ value }) => value);
      return stroke ? stroked(values.reduce(add, new PathBuilder()), stroke) : [];
    }),
  );
}

/** The rim belongs to the angle axis, and a sector's edges to the radial one. */
function linesOf({ dial, angles, radii, marks, offset }: DialPlan, theme: Theme): SceneNode[] {
  const { theta, r, frame: look } = dial.polar;
  const style = look?.style ?? theme.frame.style;
  const [rim, edges] = [new PathBuilder(), new PathBuilder()];
  const addMarks = (path: PathBuilder, ticks: TickPlan, reach: TickReach, foot: (value: number) => [Point, number]) => {
    const mark = (value: number, share: number) => {
      const [[x, y], towards] = foot(value);
      path.polyline(
        [-reach.in, reach.out].flatMap((by) => [
          x + share * by * Math.cos(towards),
          y + share * by * Math.sin(towards),
        ]),
      );
    };
    if (reach.in + reach.out === 0) return;
    for (const { value } of ticks.major) mark(value, 1);
    for (const value of ticks.showMinor ? ticks.minor : []) mark(value, reach.minorShare);
  };
  const hasLine = (visible = true) => style === "box" || (visible && style !== "none");

  if (hasLine(theta.visible)) dial.addRing(rim, dial.radius + offset);
  if (hasLine(r.visible) && !dial.whole)
    edges.polyline([...dial.at(dial.start, dial.radius), ...dial.centre, ...dial.at(dial.end, dial.radius)]);
  if (theta.visible !== false) {
    addMarks(rim, angles, marks.theta, (value) => [
      dial.at(dial.bearingOf(value), dial.radius + offset),
      dial.bearingOf(value),
    ]);
  }
  if (r.visible !== false) {
    // On a disc, labels stand on their rings, so the marks go on the first spoke.
    addMarks(edges, radii, marks.r, (value) => [dial.at(dial.start, dial.radii.map(value)), dial.outward]);
  }
  return [
    ...stroked(rim, { ...lineStroke(look, theme, theta), cap: "round" }),
    ...stroked(edges, { ...lineStroke(look, theme, r), cap: "round", join: "round" }),
  ];
}
