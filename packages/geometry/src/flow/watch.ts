// Ways of telling that a solution has nothing more to show.
import type { Plane } from "../axis-map.ts";
import { gain } from "./page.ts";
import type { DormandPrince, Flow, Point } from "./runge-kutta.ts";

/** A return this near, as a share of the way round, closes a loop. */
const CLOSED = 1e-6;

/** A line across the flow, through a place that the solution has visited. */
function gateAt(x: number, y: number, dx: number, dy: number, travelled: number, plane: Plane) {
  const [gainX, gainY] = [gain(plane.x, x), gain(plane.y, y)];
  return {
    travelled,
    ahead: (atX: number, atY: number) => (atX - x) * gainX * (dx * gainX) + (atY - y) * gainY * (dy * gainY),
    miss: ([atX, atY]: Point) => Math.hypot((atX - x) * gainX, (atY - y) * gainY),
  };
}

/** Gives the share of a step at which the solution starts to retrace itself, on a closed orbit or a limit cycle. */
export function watchForLoop(plane: Plane): (step: DormandPrince, length: number) => number | undefined {
  const gates: ReturnType<typeof gateAt>[] = [];
  let travelled = 0;
  return (step, length) => {
    const { x, y } = step;
    // The first gate stays at the start. The second moves up ever more seldom, so it comes to span any cycle.
    if (gates.length === 0 || travelled > 1.5 * gates[gates.length - 1].travelled)
      gates[Math.min(1, gates.length)] = gateAt(x.from, y.from, x.rates[0], y.rates[0], travelled, plane);
    travelled += length;
    for (const gate of gates) {
      if (!(gate.ahead(x.from, y.from) < 0 && gate.ahead(x.to, y.to) >= 0)) continue;
      let [before, after] = [0, 1];
      while (after - before > 1e-9) {
        const middle = (before + after) / 2;
        if (gate.ahead(...step.at(middle)) < 0) before = middle;
        else after = middle;
      }
      if (gate.miss(step.at(after)) < Math.min(0.01, CLOSED * (travelled - gate.travelled))) return after;
    }
    return undefined;
  };
}

const SPELL = 300;
/** In points. */
const STILL = 0.01;

/**
 * Judges spells of steps that go nowhere on the page. A solution that creeps away from an equilibrium does that too,
 * so it is at rest only if it keeps slowing, and stuck only if it keeps tripping over a break in the field.
 */
export function watchForStall(plane: Plane) {
  let [steps, roughSteps, fastest, fastestBefore, slowings, path] = [0, 0, 0, 0, 0, 0];
  let [startX, startY, strayed] = [NaN, NaN, 0];
  return ({ x, y, h }: DormandPrince, length: number, rough: boolean, grain: number): "rest" | "stuck" | undefined => {
    if (steps++ === 0) [startX, startY] = [x.from, y.from];
    if (rough) roughSteps++;
    path += length;
    fastest = Math.max(fastest, length / h);
    if (strayed < STILL)
      strayed = Math.hypot((x.to - startX) * gain(plane.x, startX), (y.to - startY) * gain(plane.y, startY));
    if (steps < SPELL) return undefined;
    if (strayed < STILL && roughSteps > SPELL / 20) return "stuck";
    slowings = strayed < STILL && fastest < 0.95 * fastestBefore ? slowings + 1 : 0;
    if (slowings === 3 || path < SPELL * grain) return "rest";
    [steps, roughSteps, fastest, fastestBefore, path, strayed] = [0, 0, 0, fastest, 0, 0];
    return undefined;
  };
}

/** Whether the field grows in step with the distance from a place, which a jump or a pole does not. */
export function isSteepButSmooth(flow: Flow, [x, y]: Point, plane: Plane): boolean {
  const [gainX, gainY] = [gain(plane.x, x), gain(plane.y, y)];
  const speed = (reach: number) => {
    const [atX, atY] = [x + (0.6 * reach) / gainX, y + (0.8 * reach) / gainY];
    return Math.hypot(flow.dx(atX, atY) * gainX, flow.dy(atX, atY) * gainY);
  };
  return speed(1) > 50 * speed(0.01);
}
