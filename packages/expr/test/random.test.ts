import { expect, test } from "vitest";
import { createScope } from "../src/index.ts";
import { Names } from "../src/tree/names.ts";
import { read } from "../src/tree/read.ts";
import { seeded } from "./helpers.ts";

const variables = ["x", "y"];
const [CONDITIONAL, OR, AND, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const truth = (test) => (a, b) => (Number.isNaN(a) || Number.isNaN(b) ? NaN : Number(test(a, b)));
const INFIX = [
  [["+"], SUM, (a, b) => a + b],
  [["-", "−"], SUM, (a, b) => a - b],
  [["*", "×", "·"], PRODUCT, (a, b) => a * b],
  [["/", "÷"], PRODUCT, (a, b) => a / b],
  [["<=", "≤"], COMPARISON, truth((a, b) => a <= b)],
  [[">"], COMPARISON, truth((a, b) => a > b)],
  [[" and ", "&&"], AND, (a, b) => (a === 0 || b === 0 ? 0 : truth(() => true)(a, b))],
  [[" or "], OR, (a, b) => (a || b ? 1 : truth(() => false)(a, b))],
];

/** A random expression: its text with as few brackets as precedence allows, and its value worked out directly. */
function generate(dice, depth, x, y) {
  const { pick, random } = dice;
  const made = (text, level, value) => ({ text, level, value });
  if (depth === 0 || random() < 0.1) {
    const [text, value] = pick([
      ["x", x],
      ["y", y],
      ["`x`", x],
      ["2", 2],
      [".75", 0.75],
      ["π", Math.PI],
    ]);
    return made(text, ATOM, value);
  }
  const child = (level) => {
    const node = generate(dice, depth - 1, x, y);
    return node.level < level ? made(`(${node.text})`, ATOM, node.value) : node;
  };
  if (random() < 0.55) {
    const [signs, level, apply] = pick(INFIX);
    const [a, b] = [child(level === COMPARISON ? SUM : level), child(level + 1)];
    return made(a.text + pick(signs) + b.text, level, apply(a.value, b.value));
  }
  const wrap = (inner, level, print, apply) => () => {
    const a = child(inner);
    return made(print(a.text), level, apply(a.value));
  };
  const name = pick(["sin", "cos", "tan", "exp", "log", "sqrt", "floor", "atan"]);
  return pick([
    wrap(
      SIGN,
      SIGN,
      (a) => `-${a}`,
      (a) => -a,
    ),
    wrap(
      ATOM,
      POWER,
      (a) => a + pick(["^2", "**2", "²"]),
      (a) => a * a,
    ),
    wrap(
      ATOM,
      POWER,
      (a) => `${a}^3`,
      (a) => a * a * a,
    ),
    wrap(CONDITIONAL, ATOM, (a) => `|${a}|`, Math.abs),
    wrap(CONDITIONAL, ATOM, (a) => `√(${a})`, Math.sqrt),
    wrap(CONDITIONAL, ATOM, (a) => `${name}(${a})`, Math[name]),
    wrap(
      CONDITIONAL,
      ATOM,
      (a) => `sin^2(${a})`,
      (a) => Math.sin(a) * Math.sin(a),
    ),
    wrap(
      CONDITIONAL,
      ATOM,
      (a) => `(x(${a}))`,
      (a) => x * a,
    ),
    () => {
      const [c, a, b] = [child(OR), child(CONDITIONAL), child(CONDITIONAL)];
      return made(`${c.text}?${a.text}:${b.text}`, CONDITIONAL, Number.isNaN(c.value) ? NaN : (c.value ? a : b).value);
    },
  ])();
}

test("random expressions agree with direct evaluation, and each node's span reads back as that node", () => {
  const dice = seeded(1);
  const scope = createScope();
  const names = new Names(new Map(), variables);
  const shape = (node) => [node.kind, node.name, node.value, node.index, node.args.map(shape)];
  for (let round = 0; round < 1000; round++) {
    const [x, y] = [dice.random() * 6 - 3, dice.random() * 3];
    const { text, value } = generate(dice, 4, x, y);
    const { expression, problems } = scope.compile(text, variables);
    expect(problems, text).toEqual([]);
    // Where real arithmetic gives up, complex steps may still lead to a real result.
    if (!Number.isNaN(value)) {
      const size = Number.isFinite(value) ? Math.max(1, Math.abs(value)) : 1;
      expect(expression.real(x, y) / size, text).toBeCloseTo(value / size, 11);
    }
    // The base of `sin^2(x)` has no text of its own.
    if (text.includes("sin^2")) continue;
    let node = read(text, names).root;
    while (node.args.length > 0) {
      expect(shape(read(text.slice(node.span.start, node.span.end), names).root), text).toEqual(shape(node));
      node = dice.pick(node.args);
    }
  }
});

test("mutated text never throws, and fails only with an error inside the text", () => {
  const dice = seeded(2);
  const scope = createScope({ "f(a, b)": "a - b", k: "2" });
  const scraps = [..."()||,,?:.=!%^-+*/²⁻√`'#[ 12eπ\n\uD835", " not ", " mod ", "f(", "sin", "k", "^-", "", "", ""];
  for (let round = 0; round < 3000; round++) {
    let { text } = generate(dice, round % 4, 1, 1);
    for (let edits = 1 + (round % 3); edits > 0; edits--) {
      const at = Math.floor(dice.random() * (text.length + 1));
      text = text.slice(0, at) + dice.pick(scraps) + text.slice(at + dice.pick([0, 0, 1, 2]));
    }
    let result = { problems: [] };
    expect(() => {
      result = scope.compile(text, variables);
    }, text).not.toThrow();
    const { expression, problems } = result;
    const isRefused = problems.some(({ severity }) => severity === "error");
    expect(typeof expression?.real(1, 2), text).toBe(isRefused ? "undefined" : "number");
    expect(
      problems.every(({ span }) => span.start >= 0 && span.start <= span.end && span.end <= text.length),
      text,
    ).toBe(true);
  }
});
