import {
  haloOf,
  type Label,
  type LayoutContext,
  type PlacedText,
  type Projection,
  placeLabel,
  setLabel,
  smallerText,
} from "@plotwright/layout/internal";
import type { Color, SceneNode } from "@plotwright/scene";
import type { Spot } from "../../labels/value-labels.ts";
import { inkOn } from "../../marks/fill.ts";
import type { BarSlot } from "./model.ts";
import type { Shape } from "./shapes.ts";

/** The halo clears the hatching from round the text. */
type PlacedValue = PlacedText & { readonly halo: readonly SceneNode[] };

export type Position = "outside" | "inside" | "center";
/** The foot of a bar is the last resort, where later layers take the other places. */
type Place = Position | "foot";

export interface BarLabel {
  readonly label?: Label;
  readonly shape: Shape;
  readonly slot: BarSlot;
  readonly ground: Color;
  readonly isHatched: boolean;
}

/** Page coordinates along one direction, the lower first. */
type Span = readonly [number, number];
/** Across the bars, and along them. */
type Area = readonly [Span, Span];

interface Pose {
  readonly scale: number;
  readonly angle: number;
}

/** In points, between a label and the end of its bar. */
const GAP = 2.5;
/** In points, round a label. */
const CLEARANCE = 1;
/** All the labels of a layer stand alike: the first of these in which they all fit. */
const POSES: readonly Pose[] = [
  { scale: 1, angle: 0 },
  { scale: 0.85, angle: 0 },
  { scale: 1, angle: 90 },
  { scale: 0.85, angle: 90 },
];
const FALLBACKS: Record<Position, readonly Position[]> = {
  outside: ["outside", "inside", "center"],
  inside: ["inside", "center", "outside"],
  center: ["center", "outside"],
};

const spanOf = (a: number, b: number): Span => (a < b ? [a, b] : [b, a]);
const holds = (outer: Span, inner: Span) => outer[0] <= inner[0] + 1e-6 && inner[1] <= outer[1] + 1e-6;
const meets = (a: Span, b: Span) => a[0] < b[1] && b[0] < a[1];
const collides = (a: Area, b: Area) => meets(a[0], b[0]) && meets(a[1], b[1]);

/** Places the labels that fit: within the frame, and clear of each other, of other bars, of error bars, breaks and `ink`. */
export function placeBarLabels(
  bars: readonly BarLabel[],
  position: Position,
  projection: Projection,
  layout: LayoutContext,
  ink: readonly Spot[],
): PlacedValue[] {
  const [along, up] = [projection.x, projection.y];
  const corners = projection.toPage([along.min, up.min, along.min, up.max]);
  const isUpright = corners[0] === corners[2];
  const pageOfPlace = (at: number) => projection.toPage([at, up.min])[isUpright ? 0 : 1];
  const pageOfValue = (at: number) =>
    projection.toPage([along.min, Math.max(up.min, Math.min(up.max, at))])[isUpright ? 1 : 0];
  const across = ([a, b]: readonly number[]) => spanOf(pageOfPlace(a), pageOfPlace(b));
  const lengthwise = ([a, b]: readonly number[]) => spanOf(pageOfValue(a), pageOfValue(b));
  const frame: Area = [across([along.min, along.max]), lengthwise([up.min, up.max])];
  const bodies = bars.map(
    ({ shape, slot }): Area => [across(slot.sides(shape.bar.place)), lengthwise([shape.from, shape.to])],
  );
  const whiskers = bars.map(({ shape: { bar } }) => (bar.low < bar.high ? lengthwise([bar.low, bar.high]) : undefined));
  const gaps = (up.breaks ?? []).map(lengthwise);
  const inked = ink.map(({ x, y, reach }): Area => {
    const [u, v] = isUpright ? [x, y] : [y, x];
    return [spanOf(u - reach, u + reach), spanOf(v - reach, v + reach)];
  });
  const { size } = layout.theme.text["point-label"];

  const attempt = ({ scale, angle }: Pose, spots: readonly Place[]): PlacedValue[] => {
    const taken: Area[] = [];
    return bars.flatMap(({ label, shape, slot, ground, isHatched }, index) => {
      const room = across(slot.room(shape.bar.place));
      // Spares setting thousands of labels on bars that are thinner than a digit.
      if (!label || room[1] - room[0] < size / 2) return [];
      const set = (color?: Color) =>
        setLabel(
          { ...label, size: smallerText(layout.theme, size, scale), ...(color && { color }) },
          "point-label",
          layout,
          { align: "center" },
        );
      const plain = set();
      const { width, capHeight, lastBaseline } = plain.block;
      const sizes = [width, capHeight + lastBaseline];
      const [breadth, length] = isUpright === (angle === 0) ? sizes : sizes.reverse();
      const [body, whisker, middle] = [bodies[index], whiskers[index], pageOfPlace(shape.centre)];
      const outward = Math.sign(pageOfValue(up.max) - pageOfValue(up.min)) * (shape.bar.to < shape.bar.from ? -1 : 1);
      const ends = [pageOfValue(shape.to), ...(whisker ?? [])].map((end) => end * outward);
      const centres = {
        outside: (Math.max(...ends) + GAP + length / 2) * outward,
        inside: (Math.min(...ends) - GAP - CLEARANCE - length / 2) * outward,
        foot: pageOfValue(shape.from) + (GAP + CLEARANCE + length / 2) * outward,
        center: (body[1][0] + body[1][1]) / 2,
      };
      const around = (centre: number, extent: number): Span => [
        centre - extent / 2 - CLEARANCE,
        centre + extent / 2 + CLEARANCE,
      ];
      for (const spot of spots) {
        const area: Area = [around(middle, breadth), around(centres[spot], length)];
        const fits =
          spot === "outside"
            ? holds(room, area[0]) && !bodies.some((other) => collides(other, area))
            : holds(body[0], area[0]) && holds(body[1], area[1]) && !(whisker && meets(whisker, area[1]));
        const isClear = !gaps.some((gap) => meets(gap, area[1])) && !taken.some((other) => collides(other, area));
        if (!fits || !isClear || !holds(frame[0], area[0]) || !holds(frame[1], area[1])) continue;
        if (inked.some((other) => collides(other, area))) continue;
        taken.push(area);
        const shown = spot === "outside" ? plain : set(inkOn(ground, layout.theme));
        const at = isUpright ? ([middle, centres[spot]] as const) : ([centres[spot], middle] as const);
        const text = placeLabel(shown, at, "center", "middle", angle);
        return [{ ...text, halo: isHatched && spot !== "outside" ? haloOf(text, ground) : [] }];
      }
      return [];
    });
  };

  const wanted = bars.filter(({ label }) => label).length;
  let best: PlacedValue[] = [];
  const lastResort: Place[] = ink.length > 0 ? ["foot"] : [];
  const spots = [...FALLBACKS[position], ...lastResort];
  // Labels that all stand in one kind of spot read better than a mixture.
  const plans = position === "center" ? [spots] : [[spots[0]], [spots[1]], lastResort, spots];
  for (const pose of POSES) {
    for (const plan of plans) {
      const placed = attempt(pose, plan);
      if (placed.length === wanted) return placed;
      if (placed.length > best.length) best = placed;
    }
  }
  return best;
}
