import { likelyName, type Problem, type Span } from "@plotwright/diagnostics";
import { definition, resolve } from "../forms.ts";
import { CONFIG } from "../generated/config-rules.ts";
import { DEFINITION_TEXTS, FIGURE } from "../generated/rules.ts";
import type { Rule } from "../rule.ts";
import { type Entry, entryOf, error, lookUp, type MapNode, type Source } from "../tree.ts";
import { shown } from "../yaml/quoting.ts";
import { splitAtComma } from "../yaml/traps.ts";
import { WIND_ROSE_HINT } from "./hints.ts";
import { cureFor, ourKey } from "./other-tools.ts";
import { unknownStepKey } from "./steps.ts";
import { capitalised, didYouMean, joined, listed } from "./wording.ts";

export interface UnknownKey {
  /** Absent when the report on an earlier key covers this one. */
  readonly problem?: Problem;
  /** The key of this mapping that it probably stands for. */
  readonly meant?: string;
  /** It is a key of the figure that is indented too far. */
  readonly stray?: boolean;
  /** The key whose value it was cut from. */
  readonly spoils?: string;
}

/** A longer list of layer types is no help. */
const MOST_TYPES = 5;
const COMMON_TYPES = ["line", "points", "bar", "function", "area", "histogram", "heatmap"];

export function unknownKey(entry: Entry, map: MapNode, rule: Rule, source: Source): UnknownKey {
  const { name, key } = entry;
  const split = entry.bare && cutFromValue(entry, map, rule, source);
  if (split) return split;
  if (rule.leadKey) return unknownStepKey(entry, map, rule);

  const known = Object.keys(rule.properties ?? {});
  const used = new Set(map.entries.filter((one) => lookUp(rule.properties, one.name)).map((one) => one.name));
  const unused = known.filter((candidate) => !used.has(candidate));
  const report = (hint: string, code = "unknown-key") =>
    error(code, key, `${capitalised(rule.noun ?? "this mapping")} has no key ${shown(name)}.`, hint);

  if (name === "theta" && rule.noun?.includes("`histogram`")) {
    return { problem: report(WIND_ROSE_HINT), meant: "value" };
  }
  const cure = cureFor(name, known);
  if (cure) return { problem: report(cure) };
  const translated = ourKey(name, unused);
  if (translated) return { problem: report(didYouMean(translated)), meant: translated };

  const setting = configKey(name, rule);
  if (setting) {
    const hint = `${shown(setting)} is a key of the config, not of a spec: move it to \`plotwright.config.yaml\`.`;
    return { problem: report(hint) };
  }

  const layers = Object.entries(definition("layer").variants ?? {});
  const layerTypes = layers.filter(([, layer]) => lookUp(resolve(layer).properties, name)).map(([type]) => type);
  if (known.includes("type") && layerTypes.length > 0) {
    const common = COMMON_TYPES.filter((type) => layerTypes.includes(type)).slice(0, 3);
    const such = common.length > 0 ? `, such as ${listed(common)}` : "";
    const cure = layerTypes.length > MOST_TYPES ? `one that has it${such}` : listed(layerTypes);
    return { problem: report(`Remove it, or change the \`type\` to ${cure}.`) };
  }

  const stray = lookUp(FIGURE.properties, name) !== undefined;
  const homes = stray ? ["the figure, at the top level"] : homesOf(name, layerTypes.length > 0);
  const likely = likelyName(name, unused) ?? likelyName(name, known);
  if (homes.length > 0) {
    const hint = `${shown(name)} belongs in ${joined(homes)}: check its indentation.`;
    return { problem: report(hint, "misplaced-key"), stray };
  }
  if (likely) return { problem: report(didYouMean(likely)), meant: likely };
  const [whole, another] = name.length >= 3 ? unused.filter((candidate) => candidate.startsWith(name)) : [];
  if (whole && !another) return { problem: report(didYouMean(whole)), meant: whole };
  const shownKeys = known.filter((candidate) => candidate !== "$schema");
  return { problem: report(`Its keys are ${listed(shownKeys, "and")}.`) };
}

/** The path in the config of a key that stands at the same place in a spec. */
function configKey(name: string, { noun }: Rule): string | undefined {
  if (noun === "`output`" && name === "folder") return "output.folder";
  return noun === FIGURE.noun && lookUp(CONFIG.properties, name) ? name : undefined;
}

function homesOf(name: string, inLayers: boolean): string[] {
  const nouns = new Set(inLayers ? ["a layer"] : []);
  const search = (rule: Rule) => {
    if (rule.noun && !rule.leadKey && !rule.properties?.type && lookUp(rule.properties, name)) nouns.add(rule.noun);
    for (const inner of [...(rule.anyOf ?? []), ...Object.values(rule.properties ?? {})]) search(inner);
  };
  for (const rule of [FIGURE, ...Object.keys(DEFINITION_TEXTS).map(definition)]) search(rule);
  return [...nouns];
}

/** In `{label: Hello, world}`, YAML makes a key of `world`. */
function cutFromValue(entry: Entry, map: MapNode, rule: Rule, source: Source): UnknownKey | undefined {
  const isPiece = (other?: Entry) => other?.bare && !lookUp(rule.properties, other.name);
  const index = map.entries.indexOf(entry);
  if (isPiece(map.entries[index - 1])) return {};
  const before = map.entries[index - 1];
  if (before?.value.kind !== "scalar" || before.value.style !== "plain" || before.bare) return undefined;
  let last = index;
  while (isPiece(map.entries[last + 1])) last++;
  const { start } = before.value;
  return { problem: splitAtComma(start, source.text.slice(start, map.entries[last].key.end)), spoils: before.name };
}

/** The first key, since a whole mapping is too much to mark. */
export function headOf(map: MapNode): Span {
  return map.entries.find(({ key }) => key.start >= map.start && key.start <= map.end)?.key ?? map;
}

export function missingKey(name: string, map: MapNode, rule: Rule): Problem {
  const { example } = resolve(rule.properties?.[name] ?? {});
  // Other tools take a histogram's numbers as `x` and a box's as `y`, which here hold categories.
  const misnamed = name === "value" && (rule.properties?.bins ? "x" : rule.properties?.whiskers && "y");
  const usual = example ? `Add it, as in \`${name}: ${example}\`.` : `Add \`${name}\`.`;
  const hint =
    misnamed && entryOf(map, misnamed)
      ? `Rename \`${misnamed}\` to \`value\` if it holds the numbers${misnamed === "x" ? " to count" : ""}: here \`${misnamed}\` is for categories.`
      : usual;
  return error("missing-key", headOf(map), `${capitalised(rule.noun ?? "this mapping")} needs \`${name}\`.`, hint);
}

export function exactlyOneProblem(map: MapNode, rule: Rule): Problem | undefined {
  const { exactlyOne = [], noun = "this mapping", properties = {} } = rule;
  const given = map.entries.filter(({ name }) => exactlyOne.includes(name));
  if (given.length === 1) return undefined;
  if (given.length === 0) {
    const message = `${capitalised(noun)} needs ${listed(exactlyOne)}.`;
    const { example = "..." } = resolve(properties[exactlyOne[0]]);
    return error("missing-key", headOf(map), message, `Add one of them, as in \`${exactlyOne[0]}: ${example}\`.`);
  }
  const message = `${capitalised(noun)} can't have both \`${given[0].name}\` and \`${given[1].name}\`.`;
  return error("conflicting-keys", given[1].key, message, `Keep just one of ${listed(exactlyOne, "and")}.`);
}
