import type { ArcJudge, Knot } from "./arcs.ts";
import { SMOOTH } from "./chord.ts";
import { clamp } from "./probe.ts";
import { Trace } from "./trace.ts";
import type { Sampled } from "./types.ts";

/** A link in the chain of arcs that make up the curve. */
export interface Arc {
  start: Knot;
  end: Knot;
  /** `open` arcs are still to be judged. A `break` is not drawn. */
  kind: "open" | "chord" | "break" | "gap";
  broken?: boolean;
  doubtful?: boolean;
  pole?: number;
  next?: Arc;
}

/** Ends `arc` at `knot`, and gives the remainder. */
export function split(arc: Arc, knot: Knot): Arc {
  const { end, kind, broken, doubtful, next } = arc;
  const rest: Arc = { start: knot, end, kind, broken, doubtful, next };
  arc.end = knot;
  arc.next = rest;
  return rest;
}

export const isReal = ({ x, y }: Knot) => !Number.isNaN(x) && !Number.isNaN(y);

/** Chords this close to one line are merged: loose bounds force many more than the picture needs. */
const MERGE = SMOOTH / 4;
const LONGEST_RUN = 32;

/** Turns a chain of arcs into points. */
export function draw(first: Arc, judge: ArcJudge): Sampled {
  const trace = new Trace();
  const finite = (value: number) => clamp(value, -Number.MAX_VALUE, Number.MAX_VALUE);
  let run: Knot[] = [];
  const addRun = (start: number, end: number): void => {
    let straight = end - start <= LONGEST_RUN;
    for (let index = start + 1; straight && index < end; index++) {
      straight = judge.isNear(run[start], run[index], run[end], MERGE);
    }
    if (straight) trace.add(finite(run[end].x), finite(run[end].y));
    else {
      addRun(start, (start + end) >> 1);
      addRun((start + end) >> 1, end);
    }
  };
  const endRun = () => {
    if (run.length === 0) return;
    addRun(0, 0);
    addRun(0, run.length - 1);
    trace.lift();
    run = [];
  };

  for (let arc: Arc | undefined = first; arc; arc = arc.next) {
    const { start, end, kind, pole } = arc;
    if (pole !== undefined) trace.pole(pole);
    const unreal = kind === "gap" || (kind === "open" && !isReal(start) && !isReal(end));
    const guessed = kind === "open" && !unreal && !judge.looksStraight(start, end);
    if (guessed || arc.doubtful) trace.suspect(start.t, end.t);
    if (unreal || kind === "break" || (guessed && arc.broken)) {
      endRun();
      if (unreal) trace.gap(kind === "gap" ? start.t / 2 + end.t / 2 : start.t);
      else if (isReal(start) && isReal(end)) trace.noteReal();
    } else {
      if (run.length === 0) run.push(start);
      run.push(end);
    }
  }
  endRun();
  return trace.finish();
}
