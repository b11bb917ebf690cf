import type { Plane } from "../axis-map.ts";
import { integrate } from "./integrate.ts";
import type { Flow, Point } from "./runge-kutta.ts";
import { oriented } from "./solve.ts";

/**
 * Points along a trajectory, as x and y in turn, whether or not `plane` shows them. Undefined unless it closes, comes
 * to rest or lasts out its `duration`. `plane` need only be of about the right size.
 */
export function boundedTrajectory(flow: Flow, from: Point, duration: number, plane: Plane): number[] | undefined {
  const points = [...from];
  if (duration === 0) return points;
  const course = { flow: oriented(flow, duration < 0), from, duration: Math.abs(duration), graph: false };
  const { ending } = integrate(course, plane, (step, share) => points.push(...step.at(share)));
  return ending === "complete" || ending === "rest" ? points : undefined;
}
