import { overlap } from "../check-fit.ts";
import { placeLabel, type SetLabel } from "../label.ts";
import type { PlacedText, Point } from "../model.ts";
import { dotOnPage, type Rail, step } from "./edges.ts";

export interface RailLabel {
  readonly value: number;
  readonly label: SetLabel;
  readonly text: PlacedText;
  /** Its text, slid along the rail towards the middle. */
  slid(by: number): PlacedText;
}

const DEGREE = Math.PI / 180;
const heightOf = ({ block }: SetLabel) => block.capHeight + block.lastBaseline;

/** The directions of a turned text's baseline and of its down. */
function turned(angle: number): [Point, Point] {
  const [cos, sin] = [Math.cos(angle * DEGREE), Math.sin(angle * DEGREE)];
  return [
    [cos, -sin],
    [sin, cos],
  ];
}

/** The angle of text along a line, never upside down. What is nearly upright reads upwards. */
export function angleAlong([dx, dy]: Point): number {
  const angle = Math.atan(-dy / dx) / DEGREE;
  return Math.abs(angle) > 82 ? 90 : Math.abs(angle) < 1e-6 ? 0 : angle;
}

/** Centres a label on a point, then moves it out until all its ink is beyond the line through `limit`. */
function beyond(label: SetLabel, centre: Point, angle: number, limit: Point, normal: Point): PlacedText {
  const { corners } = placeLabel(label, centre, "center", "middle", angle);
  const short = dotOnPage(limit, normal) - Math.min(...corners.map((corner) => dotOnPage(corner, normal)));
  return placeLabel(label, step(centre, normal, Math.max(0, short)), "center", "middle", angle);
}

/** A label at the tip of a tick. `byEnd` turns one end of it to the tick, so that long ones stack like lines. */
export function atTick(
  label: SetLabel,
  tip: Point,
  { normal, outward }: Rail,
  angle: number,
  byEnd: boolean,
): PlacedText {
  const [along, down] = turned(angle);
  const share = (part: number) => Math.max(-1, Math.min(1, 1.4 * part));
  const facing = dotOnPage(normal, along);
  const sideways = byEnd && Math.abs(facing) > 0.15 ? Math.sign(facing) : share(dotOnPage(outward, along));
  const centre = step(
    step(tip, along, (sideways * label.width) / 2),
    down,
    (share(dotOnPage(outward, down)) * heightOf(label)) / 2,
  );
  return beyond(label, centre, angle, tip, normal);
}

/** A title at the middle of its rail, beyond the rail's own labels and clear of all others. */
export function titleBeside(
  title: SetLabel,
  rail: Rail,
  own: readonly PlacedText[],
  taken: readonly PlacedText[],
  { reach, em, isHeight }: { reach: number; em: number; isHeight: boolean },
): PlacedText {
  const { ends, normal } = rail;
  const middle = step(ends[0], step(ends[1], ends[0], -1), 0.5);
  const depths = own.flatMap(({ corners }) => corners.map((corner) => dotOnPage(step(corner, middle, -1), normal)));
  const slope = angleAlong(step(ends[1], ends[0], -1));
  // A symbol reads best level, and an upright title upwards, even where perspective makes it lean back.
  const angle = title.width < 1.8 * em ? 0 : slope < (isHeight ? -55 : -75) ? slope + 180 : slope;
  for (let depth = Math.max(reach, ...depths) + 0.55 * em; ; depth += 0.25 * em) {
    const limit = step(middle, normal, depth);
    const text = beyond(title, limit, angle, limit, normal);
    if (!taken.some((other) => touches(text, other, 0.4 * em))) return text;
  }
}

/** Whether two texts are nearer than a gap. Beside each other they need twice that, or they read as one. */
export function touches(a: PlacedText, b: PlacedText, gap: number): boolean {
  if (a.text.trim() === "" || b.text.trim() === "") return false;
  const [along, down] = turned(a.node.kind === "text" ? a.node.angle : 0);
  const grown = a.corners.map((corner, index) =>
    step(step(corner, along, (index % 3 ? 2 : -2) * gap), down, index < 2 ? -gap : gap),
  );
  return overlap(grown, b.corners);
}

/** Where two axes meet, their last labels each slide a little away from the corner, if that parts them. */
export function partAtCorners(axes: readonly (readonly RailLabel[])[], em: number): RailLabel[][] {
  const parted = axes.map((labels) => [...labels]);
  const ends = parted.flatMap((labels) =>
    labels.flatMap((_, at) => (at === 0 || at === labels.length - 1 ? [{ labels, at }] : [])),
  );
  const pairs = ends.flatMap((a, index) =>
    ends.slice(0, index).flatMap((b) => (a.labels === b.labels ? [] : [[a, b]])),
  );
  for (const pair of pairs) {
    const [a, b] = pair.map(({ labels, at }) => labels[at]);
    for (
      let by = 0.15 * em;
      by < 0.8 * em && touches(pair[0].labels[pair[0].at].text, pair[1].labels[pair[1].at].text, 0.35 * em);
      by += 0.15 * em
    ) {
      pair.forEach(({ labels, at }, index) => {
        const moved = { ...labels[at], text: [a, b][index].slid(by) };
        if (standClear(labels.with(at, moved), 0.2 * em)) labels[at] = moved;
      });
    }
  }
  return parted;
}

export function standClear(labels: readonly RailLabel[], gap: number): boolean {
  return labels.every(({ text }, index) =>
    labels.slice(Math.max(0, index - 2), index).every((other) => !touches(text, other.text, gap)),
  );
}

/** Every label, or every second, third and so on: the most that stand clear of each other. */
export function thinned(labels: readonly RailLabel[], gap: number): readonly RailLabel[] {
  const anchor = Math.max(
    0,
    labels.findIndex(({ value }) => value === 0),
  );
  for (let stride = 1; stride < labels.length; stride++) {
    const kept = labels.filter((_, index) => (index - anchor) % stride === 0);
    if (kept.length > 1 && standClear(kept, gap)) return kept;
  }
  const ends = labels.filter((_, index) => index === 0 || index === labels.length - 1);
  return standClear(ends, gap) ? ends : labels.slice(anchor, anchor + 1);
}
