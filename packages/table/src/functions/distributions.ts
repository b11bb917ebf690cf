import { erfc } from "@plotwright/expr/internal";
import { needNumbers, numberColumn, warnOfLoss } from "../expression/values.ts";
import type { Call, Functions } from "./model.ts";
import { badArgument } from "./model.ts";

/** Newton's method on the logarithm of the tail, which is concave, so that it closes in from the first step. */
function inverseNormal(share: number): number {
  if (share > 0.5) return -inverseNormal(1 - share);
  if (!(share > 0) || share === 0.5) return share === 0 ? -Infinity : share === 0.5 ? 0 : NaN;
  let z = 1.1 - Math.sqrt(-2 * Math.log(share));
  for (let step = 0, move = 1; step < 20 && Math.abs(move) > 1e-9; step++) {
    const tail = erfc(-z / Math.SQRT2) / 2;
    move = (Math.log(tail / share) * tail * Math.sqrt(2 * Math.PI)) / Math.exp((-z * z) / 2);
    z -= move;
  }
  return z;
}

function normalQuantile(call: Call) {
  const { args, span, frame, reading } = call;
  const { column, level } = needNumbers(args[0], frame, reading);
  if (column.unit && column.unit !== "%") throw badArgument(call, args[0], "share", "a plain number");
  const compute = () => {
    const shares = column.cells().values.map((value) => (column.unit ? value / 100 : value));
    const outside = shares.filter((share) => share < 0 || share > 1);
    warnOfLoss(outside.length, span, "A share lies from 0 to 1.", frame, reading);
    return shares.map(inverseNormal);
  };
  return { column: numberColumn(compute), level };
}

export const DISTRIBUTIONS: Functions = {
  normalQuantile: { usage: "normalQuantile(0.975)", arity: [1, 1], make: normalQuantile },
};
