import { normalQuantile } from "@plotwright/stats/internal";
import { needNumbers, numberColumn, warnOfLoss } from "../expression/values.ts";
import type { Call, Functions } from "./model.ts";
import { badArgument } from "./model.ts";

function quantilesOf(call: Call) {
  const { args, span, frame, reading } = call;
  const { column, level } = needNumbers(args[0], frame, reading);
  if (column.unit && column.unit !== "%") throw badArgument(call, args[0], "share", "a plain number");
  const compute = () => {
    const shares = column.cells().values.map((value) => (column.unit ? value / 100 : value));
    const outside = shares.filter((share) => share < 0 || share > 1);
    warnOfLoss(outside.length, span, "A share lies from 0 to 1.", frame, reading);
    return shares.map(normalQuantile);
  };
  return { column: numberColumn(compute), level };
}

export const DISTRIBUTIONS: Functions = {
  normalQuantile: { usage: "normalQuantile(0.975)", arity: [1, 1], make: quantilesOf },
};
