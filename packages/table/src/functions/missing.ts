import { choose } from "../expression/choose.ts";
import { needCondition } from "../expression/condition.ts";
import { levelOf, numberColumn, spread } from "../expression/values.ts";
import { columnAt } from "../select.ts";
import type { Functions } from "./model.ts";

export const MISSING: Functions = {
  isMissing: {
    usage: "isMissing(x)",
    arity: [1, 1],
    guards: true,
    make: ({ args: [{ column, level }] }) => ({
      column: numberColumn(() => column.cells().values.map((value) => Number(Number.isNaN(value)))),
      level,
    }),
  },
  coalesce: {
    usage: "coalesce(x, 0)",
    arity: [2, Infinity],
    guards: true,
    make({ args, span, frame, reading }) {
      const level = levelOf(args);
      const picks = (options: typeof args) => {
        const all = options.map((option) => spread(option, level, frame).cells().values);
        return new Int32Array(all[0].length).map((_, at) => all.findIndex((values) => !Number.isNaN(values[at])));
      };
      return choose(args, { level, span }, picks, frame, reading);
    },
  },
  where: {
    usage: "where(x, dose == 0)",
    arity: [2, 2],
    guards: true,
    make({ args, frame, reading }) {
      const level = levelOf(args);
      const { values } = spread(needCondition(args[1], frame, reading), level, frame).cells();
      const kept = new Int32Array(values.length).map((_, at) => (values[at] === 1 ? at : -1));
      return { column: columnAt(spread(args[0], level, frame), kept), level };
    },
  },
};
