import type { Graph, Term } from "../lower/graph.ts";
import { Program } from "../real/compile.ts";
import { costOf } from "../real/cost.ts";
import { Cell } from "./cell.ts";
import { Tape } from "./tape.ts";
import { Box } from "./tighten.ts";

/** Steps that the sums and integrals of one box may take. Past it, nothing is known. */
const WORK_LIMIT = 50_000;
/** What a step costs on intervals, in steps on numbers. */
const INTERVAL_COST = 5;

/** Bounds a term over boxes whose sides are the variables `sides`. */
export class Bounder {
  readonly inputs = new Map<number, Cell>();
  private readonly box = new Box();
  private readonly a = new Cell();
  private readonly b = new Cell();
  private readonly tape: Tape;
  private readonly meter: Graph["meter"];
  private readonly cost: number;

  constructor(graph: Graph, root: Term, sides: readonly number[]) {
    const { inputs, box } = this;
    this.meter = graph.meter;
    this.cost = costOf(root);
    for (const [index, side] of sides.entries()) inputs.set(side, index === 0 ? this.a : this.b);
    this.tape = new Tape({ graph, box, sides, inputs, compile: (term) => compile(graph, term) }, root);
  }

  over(lowA: number, highA: number, lowB: number, highB: number): Cell {
    const { a, b, box } = this;
    a.start(lowA + 0, highA + 0);
    a.slopeLow = a.slopeHigh = 1;
    a.corners[0] = a.corners[2] = lowA;
    a.corners[1] = a.corners[3] = highA;
    b.start(lowB + 0, highB + 0);
    b.slopeBLow = b.slopeBHigh = 1;
    b.corners[0] = b.corners[1] = lowB;
    b.corners[2] = b.corners[3] = highB;
    a.defined = lowA <= highA;
    b.defined = lowB <= highB;
    box.widthA = highA - lowA;
    box.widthB = highB - lowB;
    box.cornerCount = highB > lowB ? 4 : 2;
    box.work = WORK_LIMIT;
    const result = this.tape.run();
    this.meter.charge(INTERVAL_COST * (this.cost + WORK_LIMIT - box.work));
    return result;
  }
}

/** A program whose integrals use bounds to find what their samples miss. */
export function compile(graph: Graph, root: Term): Program {
  return new Program(
    root,
    (integrand, variable, slots) => {
      const others = integrand.free.filter((index) => index !== variable);
      let bounder: Bounder | undefined;
      return (low, high) => {
        bounder ??= new Bounder(graph, integrand, [variable]);
        for (const index of others) bounder.inputs.get(index)?.setPoint(slots[index]);
        return bounder.over(low, high, 0, 0);
      };
    },
    graph.meter,
  );
}
