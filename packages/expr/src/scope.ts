import { compileReal } from "./real/compile.ts";
import { check } from "./tree/check.ts";
import { readDefinitions } from "./tree/definitions.ts";
import { Names } from "./tree/names.ts";
import { read } from "./tree/read.ts";
import type { Scope } from "./types.ts";

/** Takes constants and functions in any order, with keys such as `k` and `f(x, a)`. */
export function createScope(definitions: Readonly<Record<string, string>> = {}): Scope {
  const defined = readDefinitions(definitions);
  return {
    problems: defined.problems,
    compile(source, variables) {
      const { root, problems } = read(source, new Names(defined.definitions, variables));
      const checked = check(root, problems);
      if (!checked) return { problems };
      const uses = variables.filter((_, index) => checked.uses.has(index));
      return { expression: { uses, ...compileReal(checked, variables.length) }, problems };
    },
  };
}
