// Each works on the distinct words, once. A number or a date is the word that it is written as.

import { pastFixedLimit } from "@plotwright/diagnostics/internal";
import { wordColumn } from "../derived.ts";
import { compare } from "../expression/compare.ts";
import { formula, settle } from "../expression/formula.ts";
import { Fault, type Term } from "../expression/model.ts";
import { asWord, levelOf, needNumbers, numberColumn, spread, warnOfLoss } from "../expression/values.ts";
import { firstRows, groupBy } from "../group.ts";
import type { Names } from "../model.ts";
import { encodeWords, numbersIn } from "../names.ts";
import type { Call, Functions, TableFunction } from "./model.ts";
import { badArgument, constantOf, wordOf } from "./model.ts";

/** The letters of all a result's distinct words. A few steps that double them would otherwise fill the memory. */
const MOST_LETTERS = 2e8;

/** The distinct combinations of the arguments' words, and which of them each cell has. */
function combinations({ args, frame }: Call) {
  const level = levelOf(args);
  const isOfOne = args.slice(1).every(({ literal }) => literal !== undefined);
  const make = (): { all: (string[] | undefined)[]; codes: ArrayLike<number> } => {
    // With a whole dictionary, words keep their order in every facet.
    if (isOfOne) {
      const { words, values } = asWord(args[0]).column.names();
      const rest = args.slice(1).map(({ literal = "" }) => literal);
      return { all: words.map((word) => [word, ...rest]), codes: values };
    }
    const names = args.map((arg) => spread(asWord(arg), level, frame).names());
    const grouping = groupBy(names, names[0].values.length);
    const all = Array.from(firstRows(grouping), (row) => names.map(({ words, values }) => words[values[row]]));
    return {
      all: all.map((words) => (words.some((word) => word === undefined) ? undefined : words)),
      codes: grouping.codes,
    };
  };
  return { level, make };
}

function spreadOver(results: ArrayLike<number>, codes: ArrayLike<number>): Float64Array {
  const values = new Float64Array(codes.length);
  for (let at = 0; at < codes.length; at++) values[at] = results[codes[at]] ?? NaN;
  return values;
}

/** An empty result is missing, as an empty cell is. `lengthOf` tells how long a result will be. */
function toWords(call: Call, change: (words: string[]) => string | undefined, lengthOf?: (words: string[]) => number) {
  const { level, make } = combinations(call);
  const compute = (): Names => {
    const { all, codes } = make();
    if (lengthOf && all.reduce((letters, words) => letters + (words ? lengthOf(words) : 0), 0) > MOST_LETTERS) {
      const fact = `These words would have more than ${MOST_LETTERS / 1e6} million letters`;
      throw new Fault([{ ...pastFixedLimit("expression-too-large", fact, "Make shorter ones"), span: call.span }]);
    }
    const { words, values } = encodeWords(all.map((given) => (given && change(given)) || null));
    return { words, values: spreadOver(values, codes) };
  };
  return { column: wordColumn("", compute), level };
}

const test = (name: string, passes: (text: string, part: string) => boolean): TableFunction => ({
  usage: `${name}(text, "a")`,
  arity: [2, 2],
  make(call) {
    const { level, make } = combinations(call);
    const compute = () => {
      const { all, codes } = make();
      return spreadOver(
        all.map((words) => (words ? Number(passes(words[0], words[1])) : NaN)),
        codes,
      );
    };
    return { column: numberColumn(compute), level };
  },
});

function oneOf({ terms: [subject, ...options], args, span, frame, reading }: Call) {
  const equals = (option: Term) =>
    compare({ kind: "comparison", relations: ["=="], args: [], span }, [subject, option], frame, reading);
  const either = (a: Term, b: Term) =>
    formula({ kind: "operation", name: "or", at: span, args: [], span }, [a, b], frame, reading);
  return { ...settle(options.map(equals).reduce(either), frame, reading), level: levelOf(args) };
}

function number({ args: [value], span, frame, reading }: Call) {
  if (value.column.type !== "text") return { column: needNumbers(value, frame, reading).column, level: value.level };
  const compute = () => {
    const { words, values: codes } = value.column.names();
    const values = spreadOver(
      words.map((word) => numbersIn([word.trim().replace("−", "-")])?.[0] ?? NaN),
      codes,
    );
    const lost = codes.filter((code, at) => !Number.isNaN(code) && Number.isNaN(values[at]));
    warnOfLoss(lost.length, span, `\`${words[lost[0]]}\` is not a number.`, frame, reading);
    return values;
  };
  return { column: numberColumn(compute, value.column.unit), level: value.level };
}

const PLACE = {
  must: "a whole number from 1, or from -1 for the last",
  passes: (value: number) => Number.isInteger(value) && value !== 0,
};

function soughtOf(call: Call, what: string): string {
  const word = wordOf(call, 1, what);
  if (word === "") throw badArgument(call, call.args[1], what, "at least one character");
  return word;
}

const lengthOfAll = (words: string[]) => words.reduce((length, word) => length + word.length, 0);

export const WORDS: Functions = {
  oneOf: { usage: 'oneOf(x, "a", "b")', arity: [2, Infinity], make: oneOf },
  contains: test("contains", (text, part) => text.includes(part)),
  startsWith: test("startsWith", (text, part) => text.startsWith(part)),
  endsWith: test("endsWith", (text, part) => text.endsWith(part)),
  concat: {
    usage: 'concat(a, " ", b)',
    arity: [2, Infinity],
    make: (call) => toWords(call, (words) => words.join(""), lengthOfAll),
  },
  split: {
    usage: 'split(text, "/", 2)',
    arity: [3, 3],
    make(call) {
      const [separator, place] = [soughtOf(call, "separator"), constantOf(call, 2, "place", PLACE)];
      const pieceOf = ([text]: string[]) => text.split(separator).at(place > 0 ? place - 1 : place);
      return toWords({ ...call, args: call.args.slice(0, 1) }, pieceOf);
    },
  },
  replace: {
    usage: 'replace(text, "old", "new")',
    arity: [3, 3],
    make(call) {
      const old = soughtOf(call, "old text");
      const lengthOf = ([text, , fresh]: string[]) => text.length + (text.split(old).length - 1) * fresh.length;
      return toWords(call, ([text, , fresh]) => text.split(old).join(fresh), lengthOf);
    },
  },
  lower: { usage: "lower(text)", arity: [1, 1], make: (call) => toWords(call, ([text]) => text.toLowerCase()) },
  upper: { usage: "upper(text)", arity: [1, 1], make: (call) => toWords(call, ([text]) => text.toUpperCase()) },
  number: { usage: "number(text)", arity: [1, 1], make: number },
  text: {
    usage: "text(x)",
    arity: [1, 1],
    make({ args: [value] }) {
      const { name, names, locate } = asWord(value).column;
      return { column: { ...wordColumn("", names), locate }, level: value.level, title: name || undefined };
    },
  },
};
