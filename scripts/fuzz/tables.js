// Specs that no fixture is the start of: chains of steps, and statistical layers, over small tables of awkward shapes.
import { CELLS, NUMBERS } from "./values.js";

const MAKERS = {
  a: (row) => row,
  b: (_, { below }) => below(2000) / 100 - 5,
  c: (_, { below }) => 1 + below(4),
  event: (_, { below }) => below(2),
  kind: (_, { pick }) => pick(["p", "q", "r"]),
  arm: (row) => ["left", "right"][row % 2],
  day: (row) => new Date(Date.UTC(2024, 0, 1 + 3 * row)).toISOString().slice(0, 10),
  clock: (row) => `${row % 24}:${10 + (row % 50)}`,
  lap: (row, { below }) => `${1 + below(3)}:${10 + (row % 50)}.${below(10)}`,
  list: (_, { below }) => `[${Array.from({ length: below(4) }, () => below(9))}]`,
};
const NAMES = Object.keys(MAKERS);
const OF_ONE = "sum mean median min max std count first last rank cumsum lag diff log sqrt abs year hour number".split(
  " ",
);
const PERIODS = [1, 0.5, 1e-9, 1e300, "month", "hour", "2 day", "10 s"];

/** Mostly sound, but a column may be constant, empty, extreme or spoilt. */
function tableText(random) {
  const { pick, chance } = random;
  const length = pick([1, 2, 3, 5, 12, 12, 40, 40]);
  const columns = Object.values(MAKERS).map((make) => {
    const odd = pick([() => "", () => pick(NUMBERS), () => pick(CELLS), () => make(0, { ...random, below: () => 0 })]);
    const share = chance(0.75) ? 0 : pick([0.1, 0.5, 1]);
    return Array.from({ length }, (_, row) => String(chance(share) ? odd() : make(row, random)));
  });
  const rows = columns[0].map((_, row) => columns.map((cells) => `"${cells[row].replaceAll('"', '""')}"`));
  return [NAMES, ...rows].join("\n");
}

function choices({ pick, chance }) {
  const any = () => pick(NAMES);
  const number = () => (chance(0.8) ? pick(["a", "b", "c"]) : any());
  const group = () => (chance(0.8) ? pick(["kind", "arm", "c"]) : any());
  const term = () => (chance(0.5) ? number() : `${pick(OF_ONE)}(${chance(0.5) ? number() : any()})`);
  const expression = () =>
    chance(0.5) ? term() : `${term()} ${pick([..."+-*/^"])} ${pick([term(), any(), pick(NUMBERS), "2 min"])}`;
  return { any, number, group, term, expression, by: () => (chance(0.4) ? { by: group() } : {}) };
}

function stepOf(random) {
  const { pick, chance } = random;
  const { any, number, group, term, expression, by } = choices(random);
  return pick([
    () => ({
      filter: `${chance(0.5) ? term() : any()} ${pick(["<", ">=", "!="])} ${pick([term(), 2, '"p"', '"2:00"'])}`,
      ...by(),
    }),
    () => ({ compute: { [number()]: expression() }, ...by() }),
    () => ({ summarize: { a: `mean(${any()})`, b: `${pick(OF_ONE.slice(0, 9))}(${expression()})` }, by: group() }),
    () => ({ sort: [any(), `-${any()}`] }),
    () => ({ [pick(["head", "tail"])]: pick([1, 3, 1e9]), ...by() }),
    () => ({ longer: ["b", any()], names: "name", values: "b" }),
    () => ({ wider: group(), values: any() }),
    () => ({ join: "other", by: any(), many: true }),
    () => ({ append: "other" }),
    () => ({ rename: { [any()]: pick([any(), "z"]) } }),
    () => ({ explode: chance(0.8) ? "list" : any() }),
    () => ({ resample: pick(["a", "day", "clock", any()]), every: pick(PERIODS), ...by() }),
    () => ({ correlate: ["a", "b", any()], method: pick(["pearson", "spearman"]) }),
    () => ({ fit: { x: number(), y: number(), model: pick(["k*x + m", "k*exp(m*x)"]) }, ...by() }),
  ])();
}

function statisticOf(random) {
  const { pick } = random;
  const { number, group, by } = choices(random);
  const layer = pick([
    () => ({ type: pick(["box", "violin", "compare"]), x: group(), value: number() }),
    () => ({ type: pick(["density", "ecdf", "qq", "histogram"]), value: number() }),
    () => ({ type: pick(["smooth", "fit", "hexbin"]), x: number(), y: number() }),
    () => ({ type: "fit", x: number(), y: "event", family: "binomial", confidence: 0.95 }),
    () => ({ type: "roc", score: number(), truth: "event" }),
    () => ({ type: "survival", time: number(), event: "event", confidence: 0.95, atRisk: true }),
    () => ({ type: pick(["line", "bar"]), x: group(), y: number(), aggregate: { method: "mean", error: "sd" } }),
  ])();
  return { ...layer, ...(layer.type !== "hexbin" && by()) };
}

/** A spec, as an object, and its files. */
export function makeTableCase(random) {
  const { pick, below, chance } = random;
  const { any, number } = choices(random);
  const layer = chance(0.5)
    ? statisticOf(random)
    : {
        type: pick(["points", "line", "bar"]),
        steps: Array.from({ length: 1 + below(3) }, () => stepOf(random)),
        x: pick([any(), { column: 1 }]),
        y: pick([number(), { column: 2 }]),
      };
  const spec = { data: { own: "own.csv", other: "other.csv" }, layers: [{ ...layer, data: "own" }] };
  return { spec, files: { "own.csv": Buffer.from(tableText(random)), "other.csv": Buffer.from(tableText(random)) } };
}
