import { createScope } from "../src/index.ts";

export function evaluate(source, values = {}, definitions = {}) {
  const scope = createScope(definitions);
  const { expression, problems } = scope.compile(source, Object.keys(values));
  if (!expression) throw new Error(JSON.stringify([source, scope.problems, problems]));
  return expression.realOf(Object.values(values));
}

/** Each problem, with the text that its span marks. */
export function problemsOf(source, variables = ["x", "y"], definitions = {}) {
  const { problems } = createScope(definitions).compile(source, variables);
  return problems.map((problem) => ({ ...problem, marked: source.slice(problem.span.start, problem.span.end) }));
}

export function seeded(seed) {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  return { random, pick: (items) => items[Math.floor(random() * items.length)] };
}
