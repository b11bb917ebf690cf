import { likelyName, type Problem } from "@plotwright/diagnostics";
import type { UnknownKey } from "../explain/keys.ts";
import { capitalised, didYouMean, listed } from "../explain/wording.ts";
import { formsOf } from "../forms.ts";
import { CONFIG } from "../generated/config-rules.ts";
import { FIGURE } from "../generated/rules.ts";
import type { Rule } from "../rule.ts";
import { type Entry, entryOf, error, lookUp, type MapNode, type Node, type Source } from "../tree.ts";
import { shown } from "../yaml/quoting.ts";
import { missingSpace } from "../yaml/traps.ts";

const VERSION = 1;
const HOUSE_STYLE = "in a file that the specs name under `extends`";

/** What other build tools call our keys. */
const SYNONYMS: readonly [RegExp, string][] = [
  [/^(include|files|specs|sources?|src|entry)s?$/, "inputs"],
  [/^(exclude|skip|ignorepattern)s?$/, "ignore"],
  [/^(out|output|dest|destination)?(dir|directory|folder|path)?$/, "folder"],
  [/^(out|output|dest|destination)(dir|directory|folder|path)?$/, "output"],
  [/^(workers|threads|parallel|concurrency)$/, "jobs"],
  [/^(timeout|maxtime)$/, "timeLimit"],
  [/^(max)?memory$/, "memoryLimit"],
  [/^cache(dir|directory|folder|location)$/, "cache"],
  [/^rules$/, "warnings"],
];

/** A fault of the config as a whole, after which nothing else is worth saying. */
export function documentProblem(root: Node, source: Source): Problem | undefined {
  if (root.kind === "broken") return undefined;
  if (root.kind !== "map") {
    const tight = root.kind === "scalar" && /^([\w$]+):\S/.exec(source.text.slice(root.start, root.end));
    if (tight) return missingSpace(root.start, tight[1]);
    const message = `The config is a ${root.kind === "list" ? "list" : "single value"}, but it must be a mapping of keys.`;
    return error("invalid-config", root, message, "Put the paths of specs under `inputs`, as in `inputs: [figures]`.");
  }
  const version = entryOf(root, "version")?.value;
  if (version?.kind !== "scalar" || !(Number(version.value) > VERSION)) return undefined;
  const message = `This config is of version ${version.written}, and this Plotwright reads up to version ${VERSION}.`;
  return error("unsupported-version", version, message, "Upgrade Plotwright: `npm install plotwright@latest`.");
}

export function themeProblem({ key }: Entry): Problem {
  const message = "In the config, `theme` must be the name of a built-in theme.";
  return error("wrong-type", key, message, `Put changes to a theme ${HOUSE_STYLE}.`);
}

export function unknownKey({ name, key }: Entry, _map: MapNode, rule: Rule): UnknownKey {
  const report = (hint: string, code = "unknown-key") => ({
    problem: error(code, key, `${capitalised(rule.noun ?? "this mapping")} has no key ${shown(name)}.`, hint),
  });
  const known = Object.keys(rule.properties ?? {}).filter((candidate) => candidate !== "$schema");
  if (lookUp(CONFIG.properties, name)) {
    return report(`${shown(name)} belongs at the top level: check its indentation.`, "misplaced-key");
  }
  const folded = name.toLowerCase().replace(/[-_ ]/g, "");
  const outputKeys = formsOf(CONFIG.properties?.output ?? {}).flatMap((form) => Object.keys(form.properties ?? {}));
  const inOutput = rule === CONFIG && outputKeys.find((candidate) => candidate === name || candidate === `${name}s`);
  if (inOutput) return report(`Put it under \`output\`, as in \`output: {${inOutput}: ...}\`.`, "misplaced-key");
  if (rule === CONFIG && lookUp(FIGURE.properties, name)) {
    return report(`${shown(name)} is a key of a spec. To share it, put it ${HOUSE_STYLE}.`, "misplaced-key");
  }
  const synonym = SYNONYMS.find(([words, ours]) => known.includes(ours) && words.test(folded));
  const likely = synonym?.[1] ?? likelyName(name, known);
  return report(likely ? didYouMean(likely) : `Its keys are ${listed(known, "and")}.`);
}
