import { likelyName } from "@plotwright/diagnostics";
import { DEFINITION_TEXTS } from "./generated/rules.ts";
import type { JsonType, Rule } from "./rule.ts";
import type { Node } from "./tree.ts";

const definitions = new Map<string, Rule>();
const resolved = new WeakMap<Rule, Rule>();

/** Parsed on first need, since a spec uses few of the rules. */
export function definition(name: string): Rule {
  if (!definitions.has(name)) definitions.set(name, JSON.parse(DEFINITION_TEXTS[name]));
  return definitions.get(name) as Rule;
}

export function resolve(rule: Rule): Rule {
  if (!rule.$ref) return rule;
  if (!resolved.has(rule)) resolved.set(rule, { ...definition(rule.$ref), ...rule, $ref: undefined });
  return resolved.get(rule) as Rule;
}

/** The forms that a rule allows, with nested choices flattened. */
export function formsOf(rule: Rule): Rule[] {
  const whole = resolve(rule);
  return whole.anyOf?.flatMap(formsOf) ?? [whole];
}

/** The fixed words that a rule allows. */
export function wordsOf(rule: Rule): string[] {
  return formsOf(rule).flatMap((form) => form.enum?.filter((word) => typeof word === "string") ?? []);
}

export function typesOf({ type = [] }: Rule): readonly JsonType[] {
  return typeof type === "string" ? [type] : type;
}

/** Whether the node is of the right kind, whatever its contents. */
export function hasType(node: Node, rule: Rule): boolean {
  if (rule.enum) return node.kind === "scalar" && rule.enum.includes(node.value as string);
  const types = typesOf(rule);
  if (node.kind !== "scalar") return types.includes(node.kind === "map" ? "object" : "array");
  if (node.value === null) return types.includes("null");
  return types.includes(typeof node.value as JsonType) || (types.includes("integer") && Number.isInteger(node.value));
}

/** The form that the writer most likely meant, so that faults are told against that one alone. */
export function chooseForm(node: Node, forms: readonly Rule[]): Rule | undefined {
  let best: Rule | undefined;
  let bestFit = 0;
  for (const form of forms) {
    const formFit = fit(node, resolve(form));
    if (formFit > bestFit) [best, bestFit] = [form, formFit];
  }
  return best;
}

function fit(node: Node, rule: Rule): number {
  if (rule.anyOf) return Math.max(...rule.anyOf.map((form) => fit(node, resolve(form))));
  if (!hasType(node, rule)) return 0;
  if (node.kind === "list") return rule.items && node.items[0] && fit(node.items[0], resolve(rule.items)) ? 2 : 1;
  if (node.kind !== "map") return rule.enum ? 2 : 1;

  const { reservedKeys, properties = {} } = rule;
  if (reservedKeys) return node.entries.some(({ name }) => reservedKeys.includes(name)) ? 0 : Infinity;
  const lead = node.entries.findIndex(({ name }) => name === rule.leadKey);
  if (lead >= 0) return Number.MAX_SAFE_INTEGER - lead;
  let total = 1;
  for (const { name } of node.entries) {
    if (Object.hasOwn(properties, name)) total += 1;
    else if (likelyName(name, Object.keys(properties))) total += 0.5;
  }
  return total;
}
