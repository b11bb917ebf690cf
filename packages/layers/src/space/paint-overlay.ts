import type { SceneNode } from "@plotwright/scene";
import { drawMarks, type Mark } from "./paint-sprites.ts";
import { addPoint, type Run, strokeRuns } from "./paint-wires.ts";
import { coarsenessFor, totalOver } from "./tangle.ts";

/** In points. Lines are ordered in slices of depth this thick, which is about as thick as they are. */
const SLICE = 2;
/** In points: how far a piece of a line runs on under the next, so that no joint shows. */
const LAP = 0.75;

/** Paints lines and marks, the nearer over the farther. `marks` are already in that order. */
export function paintByDepth(runs: readonly Run[], marks: readonly Mark[]): SceneNode[] {
  if (runs.length === 0) return drawMarks(marks);
  const colors = new Set(runs.map(({ stroke: { color } }) => `${color.r} ${color.g} ${color.b}`));
  if (marks.length === 0 && colors.size === 1) return strokeRuns(runs);
  const depth = totalOver(
    runs.map(({ points }) => points),
    3,
    (line, at) => Math.abs(line[at + 5] - line[at + 2]),
  );
  const thickness = SLICE * coarsenessFor(depth / SLICE);
  const slices = new Map<number, { runs: Run[]; marks: Mark[] }>();
  const sliceAt = (level: number) => {
    const slice = slices.get(level) ?? { runs: [], marks: [] };
    slices.set(level, slice);
    return slice;
  };
  for (const run of runs) {
    for (const { level, points } of piecesOf(run, thickness)) sliceAt(level).runs.push({ ...run, points });
  }
  // A mark is brought forward like a ball, so that it covers the line that runs to its centre.
  const lead = marks.reduce((most, { sprites }) => Math.max(most, sprites.reach), 0) + thickness;
  for (const mark of marks) sliceAt(Math.round((mark.nearness + lead) / thickness)).marks.push(mark);
  return [...slices]
    .sort(([a], [b]) => a - b)
    .flatMap(([, slice]) => [...strokeRuns(slice.runs), ...drawMarks(slice.marks)]);
}

/** Cuts a run where it passes from one slice to the next. */
function piecesOf({ points: line, stroke }: Run, thickness: number): { level: number; points: number[] }[] {
  const levelOf = (nearness: number) => Math.round(nearness / thickness);
  let piece = { level: levelOf(line[2]), points: line.slice(0, 3) };
  const pieces = [piece];
  const lap = stroke.color.a === 1 && stroke.cap !== "round" ? LAP : 0;
  for (let at = 0; at + 3 < line.length; at += 3) {
    const last = levelOf(line[at + 5]);
    const length = Math.sqrt((line[at + 3] - line[at]) ** 2 + (line[at + 4] - line[at + 1]) ** 2);
    const margin = lap && lap / length;
    while (Math.abs(last - piece.level) >= 1) {
      const step = Math.sign(last - piece.level);
      const share = ((piece.level + step / 2) * thickness - line[at + 2]) / (line[at + 5] - line[at + 2]);
      addPoint(piece.points, line, at, Math.min(1, share + margin));
      piece = { level: piece.level + step, points: [] };
      pieces.push(piece);
      addPoint(piece.points, line, at, Math.max(0, share - margin));
    }
    addPoint(piece.points, line, at, 1);
  }
  return pieces;
}
