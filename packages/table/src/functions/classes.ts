import { readUnit } from "@plotwright/expr";
import { countBelow } from "@plotwright/stats/internal";
import { wordColumn } from "../derived.ts";
import { textAt } from "../expression/model.ts";
import { needNumbers, numberColumn } from "../expression/values.ts";
import type { Names } from "../model.ts";
import { writeNumber } from "../names.ts";
import type { Call, Functions } from "./model.ts";
import { badArgument, constantOf } from "./model.ts";

const WIDTH = { must: "above zero", isStep: true, passes: (value: number) => value > 0 && value < Infinity };
const EDGE = { must: "a finite number", passes: Number.isFinite };

function bin(call: Call) {
  const { column, level } = needNumbers(call.args[0], call.frame, call.reading);
  const width = constantOf(call, 1, "width", WIDTH, column.unit);
  const edges = new Map<number, number>();
  // Three times 0.1 must be the 0.3 that a file holds.
  const edgeAt = (index: number) => {
    const edge =
      edges.get(index) ?? (Number.isInteger(width) ? index * width : Number((index * width).toPrecision(15)));
    if (edges.size < 1e5) edges.set(index, edge);
    return edge + 0;
  };
  const lowerEdge = (value: number) => {
    const nearest = Math.round(value / width);
    return edgeAt(nearest) <= value ? edgeAt(nearest) : edgeAt(nearest - 1);
  };
  return { column: numberColumn(() => column.cells().values.map(lowerEdge), column.unit), level };
}

/** A class holds its lower edge. One more at each end holds the rest, so that no value is lost. */
function cut(call: Call) {
  const { column, level, span } = needNumbers(call.args[0], call.frame, call.reading);
  const edges = call.args.slice(1).map((_, index) => constantOf(call, index + 1, "edge", EDGE, column.unit));
  const fall = edges.findIndex((edge, index) => edge <= edges[index - 1]);
  if (fall > 0) throw badArgument(call, call.args[fall + 1], "edges", "in rising order");
  const written = edges.map((edge) => writeNumber(edge).replace(/^-/, "−"));
  const dash = edges[0] < 0 ? " to " : "–";
  const words = [
    `< ${written[0]}`,
    ...written.slice(1).map((to, at) => written[at] + dash + to),
    `≥ ${written.at(-1)}`,
  ];
  const classOf = (value: number) => {
    const below = countBelow(edges, value);
    return Number.isNaN(value) ? NaN : below + Number(edges[below] === value);
  };
  const names = (): Names => ({
    values: column.cells().values.map(classOf),
    words: column.unit ? words.map((word) => `${word} ${readUnit(column.unit ?? "").unit?.symbol}`) : words,
    named: "rank",
  });
  return { column: wordColumn("", names), level, title: textAt(call.reading, span).replaceAll("`", "") };
}

export const CLASSES: Functions = {
  bin: { usage: "bin(x, 10)", arity: [2, 2], make: bin },
  cut: { usage: "cut(x, 18, 65)", arity: [2, Infinity], make: cut },
};
