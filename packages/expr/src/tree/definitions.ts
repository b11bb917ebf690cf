import type { Problem, Span } from "@plotwright/diagnostics";
import { error } from "../problems.ts";
import { spellOut } from "../syntax/spelling.ts";
import { tokenize } from "../syntax/tokens.ts";
import type { DefinitionProblem, ScopeOptions } from "../types.ts";
import type { Lowering } from "../units/lower.ts";
import type { Measure } from "../units/unit.ts";
import { check } from "./check.ts";
import { Names } from "./names.ts";
import type { Definition, Node } from "./node.ts";
import { read } from "./read.ts";

interface Entry {
  readonly definition: Definition;
  readonly source: string;
  readonly keyProblem?: Problem;
  root?: Node;
  problems: Problem[];
}

/** Reads definitions given in any order. The map is keyed by spelled-out name, and holds broken ones too. */
export function readDefinitions(
  sources: Readonly<Record<string, string>>,
  lowering: Lowering,
  supplied: ScopeOptions["supplied"] = new Map(),
): {
  definitions: Map<string, Definition>;
  problems: DefinitionProblem[];
  suppliedIn(root: Node | undefined): string[];
} {
  const definitions = new Map<string, Definition>();
  const entries = Object.entries(sources).map(
    ([key, source]): Entry => ({ ...declare(key, definitions), source, problems: [] }),
  );
  const declared = entries.filter(({ keyProblem }) => !keyProblem);
  for (const entry of declared) {
    const { definition, source } = entry;
    const given = supplied.get(definition.key);
    const span = { start: 0, end: source.length };
    if (given) entry.root = { kind: "number", value: given.value, unit: given.unit as Measure, args: [], span };
    if (supplied.has(definition.key)) continue;
    Object.assign(entry, read(source, new Names(definitions, definition.parameters, { owner: definition })));
  }
  checkInOrderOfUse(declared, lowering);
  const problems = entries.flatMap(({ definition: { key }, keyProblem, problems }): DefinitionProblem[] =>
    keyProblem
      ? [{ definition: key, in: "key", problem: keyProblem }]
      : problems.map((problem) => ({ definition: key, in: "value", problem })),
  );
  const roots = new Map(declared.map(({ definition, root }) => [definition, root]));
  function suppliedIn(root: Node | undefined): string[] {
    const used = new Set(usesIn(root).map(({ definition }) => definition));
    for (const one of used) for (const { definition } of usesIn(roots.get(one))) used.add(definition);
    return [...used].map(({ key }) => key).filter((key) => supplied.has(key));
  }
  return { definitions, problems, suppliedIn };
}

function declare(key: string, definitions: Map<string, Definition>): { definition: Definition; keyProblem?: Problem } {
  const tokens = tokenize(key);
  const shape = tokens.map(({ kind, text }) => (kind === "name" ? "N" : kind === "sign" ? text : "?")).join("");
  const [name, ...parameters] = tokens.filter(({ kind }) => kind === "name");
  const isWellFormed = /^N(\(N(,N)*\))?$/.test(shape);
  // A broken function keeps a parameter, so that its calls still read as calls and raise nothing more.
  const brokenParameters = shape.startsWith("N(") ? [""] : [];
  const definition: Definition = {
    key,
    name: name?.text ?? key,
    parameters: isWellFormed ? parameters.map(({ text }) => text) : brokenParameters,
  };
  const spelled = spellOut(definition.name);
  const earlier = definitions.get(spelled);
  if (!earlier && (isWellFormed || shape.startsWith("N("))) definitions.set(spelled, definition);

  const fail = (code: string, span: Span, message: string, hint: string) => ({
    definition,
    keyProblem: error(code, span, message, hint),
  });
  if (!isWellFormed) {
    const hint =
      "Write a name such as `k` or `v_0`, or a function such as `f(x, a)`. `and`, `or`, `not` and `mod` are taken.";
    return fail("invalid-definition", { start: 0, end: key.length }, `\`${key}\` cannot be defined.`, hint);
  }
  if (earlier) {
    const message = `\`${name.text}\` is already defined, as \`${earlier.key}\`.`;
    return fail("duplicate-definition", name.span, message, "Remove or rename one of the two.");
  }
  const spellings = definition.parameters.map(spellOut);
  const repeat = parameters.find((_, index) => spellings.indexOf(spellings[index]) < index);
  if (!repeat) return { definition };
  return fail(
    "duplicate-parameter",
    repeat.span,
    `The parameter \`${repeat.text}\` is given twice.`,
    "Rename one of the two.",
  );
}

type Use = Extract<Node, { kind: "defined" }>;

function usesIn(node: Node | undefined, found: Use[] = []): Use[] {
  if (node?.kind === "defined") found.push(node);
  for (const arg of node?.args ?? []) usesIn(arg, found);
  return found;
}

/** Depth first with its own stack, since a chain of definitions can be longer than the call stack. */
function checkInOrderOfUse(entries: readonly Entry[], lowering: Lowering): void {
  const unvisited = new Map(entries.map((entry) => [entry.definition, entry]));
  const path: { entry: Entry; uses: Use[] }[] = [];
  const onPath = new Map<Definition, number>();
  const enter = (entry: Entry) => {
    unvisited.delete(entry.definition);
    onPath.set(entry.definition, path.length);
    path.push({ entry, uses: usesIn(entry.root) });
  };

  for (const start of unvisited.values()) {
    enter(start);
    while (path.length > 0) {
      const { entry, uses } = path[path.length - 1];
      const use = uses.shift();
      if (!use) {
        const { definition, source, problems } = entry;
        definition.checked = check(entry.root, problems, lowering.mostSteps);
        const isConstant = definition.checked && definition.parameters.length === 0;
        if (isConstant && !lowering.isSoundConstant(definition, source, problems)) definition.checked = undefined;
        onPath.delete(entry.definition);
        path.pop();
        continue;
      }
      const callee = unvisited.get(use.definition);
      const loopStart = onPath.get(use.definition);
      if (callee) enter(callee);
      else if (loopStart !== undefined && !entry.problems.some(({ code }) => code === "recursive-definition")) {
        const others = path.slice(loopStart, -1).map((step) => `\`${step.entry.definition.name}\``);
        const through = others.length > 0 ? `, through ${others.join(", then ")}` : "";
        const message = `\`${entry.definition.name}\` is defined in terms of itself${through}.`;
        const hint = "Write a formula that does not lead back to it, or give the new definition another name.";
        entry.problems.push(error("recursive-definition", use.at, message, hint));
      }
    }
  }
}
