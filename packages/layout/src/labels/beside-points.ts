import type { Box } from "@plotwright/scene";
import { boxAround, grow, inset } from "../box.ts";
import { placeLabel, setLabel } from "../label.ts";
import type { FloatingLabel, LayoutContext, PlacedText, Point } from "../model.ts";
import type { Occupancy } from "../occupancy.ts";
import { cross, distanceTo, passesThrough, type Segment, type Spot, spotsAround, touch } from "./spots.ts";

/** Gaps between a marker and its label, in font sizes: those that need no leader, then those that do. */
const NEAR_GAPS = [0.25, 0.4, 0.55];
const FAR_GAPS = [1.1, 1.7, 2.5, 3.5, 5, 7];
const SHORT_LEADERS = 3;
/** In font sizes. Words side by side need more room than words above each other, or they read as one. */
const WORD_SPACE = 0.45;
const LINE_SPACE = 0.2;

interface Surroundings {
  readonly frame: Box;
  readonly texts: readonly PlacedText[];
  /** What to keep clear of. Labels that find no place are tried against each further one. */
  readonly inks: readonly (() => Occupancy)[];
}

interface PointLabel {
  readonly text: PlacedText;
  readonly leader?: Segment;
}

/** The labels in their order, with undefined for each that has no place. */
export function placeBesidePoints(
  labels: readonly FloatingLabel[],
  { frame, texts, inks }: Surroundings,
  context: LayoutContext,
): (PointLabel | undefined)[] {
  const em = context.theme.text["point-label"].size;
  const [across, down] = [WORD_SPACE * em, LINE_SPACE * em];
  const spaced = (box: Box) => inset(box, { left: -across, right: -across, top: -down, bottom: -down });
  const room = grow(frame, -1);
  const claim = (box: Box) => ({ box, forLabels: spaced(box), forLeaders: grow(box, down / 2) });
  const taken = texts.map(({ corners }) => claim(boxAround(corners)));
  const leaders: { line: Segment; box: Box }[] = [];
  const placed: (PointLabel | undefined)[] = labels.map(() => undefined);
  const neighboursOf = gridOf(labels, 8 * em);
  const items = labels.map((floating, index) => {
    const set = setLabel(floating.label, "point-label", context, { align: "center" });
    const ink = boxAround(placeLabel(set, [0, 0], "left", "top").corners);
    return { ...floating, index, set, ink, neighbours: neighboursOf(floating) };
  });
  // The most hemmed in choose first.
  items.sort((a, b) => b.neighbours.length - a.neighbours.length || a.index - b.index);

  const findSpot = (item: (typeof items)[number], gaps: number[], led: boolean, ink: Occupancy): Spot | undefined => {
    const { at, clearance } = item;
    const reach = clearance + gaps[gaps.length - 1] * em + item.ink.width + item.ink.height;
    const onClearGround = gaps
      .flatMap((gap) => spotsAround(at, clearance, gap * em, item.ink, led))
      .filter(({ box }) => isWithin(box, room) && ink.isFree(box));
    if (onClearGround.length === 0) return undefined;
    const nearby = taken.filter(({ box }) => distanceTo(at, box) < reach + across);
    const nearLeaders = leaders.filter(({ box }) => distanceTo(at, box) < reach + across);
    const fits = ({ box, leader }: Spot) => {
      if (nearby.some(({ forLabels }) => touch(box, forLabels))) return false;
      if (leader && nearby.some(({ forLeaders }) => passesThrough(leader, forLeaders))) return false;
      const margin = grow(box, down);
      return !nearLeaders.some(({ line }) => passesThrough(line, margin) || (leader && cross(leader, line)));
    };
    const isElsewhere = ([x, y]: Point) => x !== at[0] || y !== at[1];
    // A label as near to another point as to its own would name the wrong one; so would a leader through another.
    const misleads = ({ box, leader }: Spot) =>
      item.neighbours.some(({ at: other, clearance: size }) => {
        if (!isElsewhere(other)) return false;
        if (!leader) return distanceTo(other, box) - size < distanceTo(at, box) - clearance + down;
        const half = 0.8 * size;
        return passesThrough(leader, { x: other[0] - half, y: other[1] - half, width: 2 * half, height: 2 * half });
      });
    let fallback: Spot | undefined;
    for (const spot of onClearGround) {
      if (!fits(spot)) continue;
      if (!misleads(spot)) return spot;
      if (led) fallback ??= spot;
    }
    return fallback;
  };

  for (const inkOf of inks) {
    const waiting = items.filter(({ index }) => !placed[index]);
    // Those that need a leader in any case go first, before the others wall them in.
    const walledIn = waiting.filter((item) => !findSpot(item, NEAR_GAPS, false, inkOf()));
    const rounds = [
      { group: walledIn, gaps: FAR_GAPS.slice(0, SHORT_LEADERS) },
      { group: waiting, gaps: NEAR_GAPS },
      { group: waiting, gaps: FAR_GAPS.slice(0, SHORT_LEADERS) },
      { group: waiting, gaps: FAR_GAPS.slice(SHORT_LEADERS) },
    ];
    for (const { group, gaps } of rounds) {
      for (const item of group) {
        const spot = placed[item.index] ? undefined : findSpot(item, gaps, gaps !== NEAR_GAPS, inkOf());
        if (!spot) continue;
        const origin: Point = [spot.box.x - item.ink.x, spot.box.y - item.ink.y];
        placed[item.index] = { text: placeLabel(item.set, origin, "left", "top"), leader: spot.leader };
        taken.push(claim(spot.box));
        if (spot.leader) leaders.push({ line: spot.leader, box: boxAround(spot.leader) });
      }
    }
  }
  return placed;
}

function isWithin(box: Box, room: Box): boolean {
  const [x, y] = [box.x - room.x, box.y - room.y];
  return x >= 0 && y >= 0 && x + box.width <= room.width && y + box.height <= room.height;
}

/** Finds the labels in the nine cells round a label's own. */
function gridOf(labels: readonly FloatingLabel[], cell: number): (label: FloatingLabel) => readonly FloatingLabel[] {
  const keyOf = ([x, y]: Point, right = 0, down = 0) =>
    `${Math.floor(x / cell) + right} ${Math.floor(y / cell) + down}`;
  const around = new Map<string, FloatingLabel[]>();
  for (const label of labels) {
    for (let step = 0; step < 9; step++) {
      const key = keyOf(label.at, (step % 3) - 1, Math.floor(step / 3) - 1);
      const list = around.get(key) ?? [];
      list.push(label);
      around.set(key, list);
    }
  }
  return ({ at }) => around.get(keyOf(at)) ?? [];
}
