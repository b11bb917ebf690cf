import type { Plane } from "../axis-map.ts";
import { startMeter, WORK_BUDGET } from "../curves/work.ts";
import { distanceOutside, gain } from "./page.ts";
import { DormandPrince, type Flow, type Point } from "./runge-kutta.ts";
import { isSteepButSmooth, watchForLoop, watchForStall } from "./watch.ts";

export interface Course {
  readonly flow: Flow;
  readonly from: Point;
  /** Positive; infinite to go on for as long as there is something new to show. */
  readonly duration: number;
  /** Whether time is x itself, as in a slope field. */
  readonly graph: boolean;
}

/** `edge`: the field ends or breaks there. `spent`: the work ran out, so there may be more. */
type Ending = "complete" | "rest" | "escape" | "edge" | "spent";

interface Outcome {
  readonly ending: Ending;
  readonly time: number;
  readonly end: Point;
}

const MOST_STEPS = 150_000;
/** A solution with no duration is gone for good after so many steps out of sight. */
const MOST_HIDDEN_STEPS = 10_000;
/** Error as a share of the step itself, which keeps the slow passage by an equilibrium as true as the rest. */
const TOLERANCE = 1e-8;
/** In points. Short, so that the stages can't straddle a narrow feature of the field. */
const LONGEST_STEP = 4;
/** In points from the frame. */
const FAR = 1e15;
const FAR_WITHOUT_DURATION = 1e7;

/** Follows a flow adaptively. `visit` sees each accepted step, of which only the first `share` counts. */
export function integrate(course: Course, plane: Plane, visit: (step: DormandPrince, share: number) => void): Outcome {
  const { flow, from, duration, graph } = course;
  const step = new DormandPrince(flow, from);
  const { x, y } = step;
  const stop = (ending: Ending): Outcome => ({ ending, time: step.time, end: [x.from, y.from] });
  const open = duration === Infinity;
  const far = Math.max(open ? FAR_WITHOUT_DURATION : FAR, 1e3 * distanceOutside(plane, ...from));
  const loop = open ? watchForLoop(plane) : undefined;
  const stall = watchForStall(plane);

  const spent = startMeter(flow);
  let h = Infinity;
  let hidden = 0;
  for (let attempt = 0; attempt < MOST_STEPS && spent() < WORK_BUDGET / 2; attempt++) {
    const gainX = gain(plane.x, x.from);
    const gainY = gain(plane.y, y.from);
    const outside = distanceOutside(plane, x.from, y.from);
    const speed = Math.hypot(x.rates[0] * gainX, y.rates[0] * gainY);
    if (!(speed < Infinity)) return stop("edge");
    if (speed < 1e-300) return stop("rest");
    hidden = outside > 0 ? hidden + 1 : 0;
    if (outside > far || (open && hidden > MOST_HIDDEN_STEPS)) return stop("escape");

    // What rounding alone does to the place, in points.
    const grainX = Number.EPSILON * Math.abs(x.from) * gainX;
    const grainY = Number.EPSILON * Math.abs(y.from) * gainY;
    const grain = grainX + grainY + Number.EPSILON;
    const tick = (grainX + Number.EPSILON) / gainX;
    if (graph && h < 16 * tick) return stop("edge");

    const left = duration - step.time;
    h = Math.min(h, (LONGEST_STEP + outside / 4) / speed, left);
    step.attempt(h);
    const lengthX = h * x.fastest * gainX;
    const lengthY = h * y.fastest * gainY;
    const length = Math.hypot(lengthX, lengthY);
    if (!(length < Infinity)) {
      if (h * speed < 1e3 * grain) return stop("edge");
      h /= 4;
      continue;
    }

    // Beside a pole, the rounding of x is noise in the slope that no shorter step can cure.
    const noise = graph ? Math.min(1e-4, 8 * tick * Math.abs(y.rates[6] - y.rates[0]) * gainY) : 0;
    const errorX = h * x.error * gainX;
    const errorY = h * y.error * gainY;
    const excess = Math.max(
      errorX / (TOLERANCE * lengthX + 1e-14 * length + 16 * grainX),
      errorY / (TOLERANCE * lengthY + 1e-14 * length + 16 * grainY + noise),
    );
    const tried = h;
    // No step across a jump meets the tolerance, but one that is short enough does no harm.
    const forced = excess > 1 && length < 1e3 * grain;
    if (!forced) h *= Math.max(0.2, Math.min(5, 0.85 * excess ** -0.25));
    if (excess > 1 && !forced) continue;

    const closing = loop?.(step, length);
    visit(step, closing ?? 1);
    if (closing !== undefined) return { ending: "complete", time: step.time + closing * tried, end: step.at(closing) };
    const stalled = stall(step, length, forced || errorX + errorY > 1e-4 * length, grain);
    step.accept();
    if (tried === left) return { ...stop("complete"), time: duration };
    if (stalled && !graph && (stalled === "rest" || restsNear(flow, [x.from, y.from], 1 / gainX, 1 / gainY)))
      return stop("rest");
    if (stalled) return stop(isSteepButSmooth(flow, [x.from, y.from], plane) ? "spent" : "edge");
  }
  return stop("spent");
}

/** Whether each rate is as good as nothing beside what it is a point away. */
function restsNear(flow: Flow, [x, y]: Point, pointX: number, pointY: number): boolean {
  return [flow.dx, flow.dy].every(
    (rate) => Math.abs(rate(x, y)) <= 1e-6 * (Math.abs(rate(x + pointX, y)) + Math.abs(rate(x, y + pointY))),
  );
}
