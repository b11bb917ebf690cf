import type { Plane } from "../axis-map.ts";
import { PointBuffer } from "./buffer.ts";
import { monotoneSlopes, naturalSlopes } from "./slopes.ts";
import { addSmooth } from "./smooth.ts";

type Connector = "straight" | "spline" | "monotone" | "step-after" | "step-before" | "step-middle";

/** In radians: the longest chord of a step that runs round a polar plane. */
const ARC_STEP = Math.PI / 120;

/**
 * The polyline that joins points, both given as x and y values in turn. A NaN is a gap, and stays one. Curves are
 * smooth on the page, whatever the scales, and include their own turning points. The result is not clipped.
 */
export function connect(points: Float64Array, method: Connector | undefined, plane: Plane): Float64Array {
  if (!method || method === "straight") return points;
  const out = new PointBuffer();
  let start = 0;
  for (let at = 0; at <= points.length; at += 2) {
    if (!Number.isNaN(points[at]) && !Number.isNaN(points[at + 1]) && at < points.length) continue;
    if (at > start) {
      const run = unwound(points.subarray(start, at), plane);
      if (method === "spline") addSmooth(out, run, naturalSlopes, plane);
      else if (method === "monotone") addSmooth(out, run, monotoneSlopes, plane);
      else addSteps(out, run, method, plane);
    }
    if (at < points.length) out.add(NaN, NaN);
    start = at + 2;
  }
  return out.points;
}

/** Angles that run one way are taken as they are. Others, such as 350° then 10°, go the shorter way round. */
function unwound(run: Float64Array, { polar }: Plane): Float64Array {
  if (!polar) return run;
  let [rises, falls] = [false, false];
  for (let at = 2; at < run.length; at += 2) {
    rises ||= run[at] > run[at - 2];
    falls ||= run[at] < run[at - 2];
  }
  if (!(rises && falls)) return run;
  const turn = (2 * Math.PI) / polar.radians;
  const even = run.slice();
  for (let at = 2; at < run.length; at += 2) even[at] -= turn * Math.round((run[at] - even[at - 2]) / turn);
  return even;
}

function addSteps(out: PointBuffer, run: Float64Array, method: Connector, { x, polar }: Plane): void {
  const addLevel = (from: number, to: number, level: number) => {
    if (from === to) return;
    const chords = polar ? Math.min(2400, Math.ceil(Math.abs((to - from) * polar.radians) / ARC_STEP)) : 1;
    for (let chord = 1; chord < chords; chord++) out.add(from + ((to - from) * chord) / chords, level);
    out.add(to, level);
  };
  out.add(run[0], run[1]);
  for (let at = 2; at < run.length; at += 2) {
    const from = run[at - 2];
    const to = run[at];
    let riser = method === "step-after" ? to : from;
    if (method === "step-middle" && from !== to) riser = x.invert((x.map(from) + x.map(to)) / 2);
    addLevel(from, riser, run[at - 1]);
    if (run[at + 1] !== run[at - 1]) out.add(riser, run[at + 1]);
    addLevel(riser, to, run[at + 1]);
  }
}
