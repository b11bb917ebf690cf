import type { Problem } from "@plotwright/diagnostics";
import { exactlyOneProblem, missingKey, unknownKey } from "./explain/keys.ts";
import { layerTypeProblem } from "./explain/layer-type.ts";
import { type Slot, valueProblem, wrongValue } from "./explain/values.ts";
import { chooseForm, formsOf, resolve } from "./forms.ts";
import { READERS } from "./read/readers.ts";
import type { Rule } from "./rule.ts";
import { broken, type Entry, entryOf, type ListNode, lookUp, type MapNode, type Node, type Source } from "./tree.ts";

/** Finding the cure for an unknown key is slow, and nobody reads thousands. */
const MOST_EXPLAINED = 100;

interface Walk {
  readonly source: Source;
  /** The validator passed the spec, so only the readers can still find fault. */
  readonly valid: boolean;
  /** Explains an unknown key, in a document that is not a figure. */
  readonly explainKey?: typeof unknownKey;
  /** How many values have been dropped so far. */
  faults: number;
  /** The figure's keys that were found further in. */
  readonly strays: Set<string>;
}

/**
 * Expands shorthand and converts values, keeping their places. Each fault is reported once and its value dropped;
 * gives undefined when the rest can't stand without it.
 */
export function normalise(
  root: Node,
  rule: Rule,
  options: Pick<Walk, "source" | "valid" | "explainKey">,
): Node | undefined {
  const walk: Walk = { ...options, faults: 0, strays: new Set() };
  const figure = visit(root, rule, { name: "", rule }, walk);
  return [...walk.strays].some((name) => rule.properties?.[name].essential) ? undefined : figure;
}

function drop(walk: Walk, problem?: Problem): undefined {
  if (problem) walk.source.report(problem);
  walk.faults++;
  return undefined;
}

function visit(node: Node, reference: Rule, slot: Slot, walk: Walk): Node | undefined {
  if (node.kind === "broken") return drop(walk);
  const rule = resolve(reference);
  if (isPlainData(node, rule)) return node;
  const value = visitForm(node, rule, slot, walk);
  if (!value) return undefined;
  const { start, end } = node;
  if (rule.meansDefaults) return { kind: "map", entries: [], start, end };
  if (rule.wrapInList) return { kind: "list", items: [value], shorthand: value, start, end };
  if (rule.wrapInKey === undefined) return value;
  const entries = [{ name: rule.wrapInKey, key: slot.key ?? node, value }];
  return { kind: "map", entries, shorthand: value, start, end };
}

/** A cell or a row of cells, which needs no change. Inline data may have millions. */
function isPlainData(node: Node, { read, properties, additionalProperties }: Rule): boolean {
  if (node.kind !== "map") return node.kind === "scalar" && read === "cell";
  const isRow = !properties && additionalProperties && resolve(additionalProperties).read === "cell";
  return !!isRow && node.entries.every(({ value }) => value.kind === "scalar");
}

function visitForm(node: Node, rule: Rule, slot: Slot, walk: Walk): Node | undefined {
  if (rule.anyOf) {
    const form = chooseForm(node, rule.anyOf);
    return form ? visit(node, form, slot, walk) : drop(walk, wrongValue(node, slot, walk.source));
  }
  const problem = (!walk.valid || node.kind === "scalar") && valueProblem(node, rule, slot, walk.source);
  if (problem) return drop(walk, problem);
  if (node.kind === "map")
    return rule.variants ? visitLayer(node, rule.variants, slot, walk) : visitMap(node, rule, walk);

  const checked = node.kind === "list" ? visitList(node, rule, slot, walk) : node;
  if (!checked || !rule.read) return checked;
  const result = READERS[rule.read](checked, slot, walk.source);
  if ("problem" in result) return drop(walk, result.problem);
  const scalar = checked.kind === "scalar" ? checked : { written: "", style: "plain" as const };
  return { ...scalar, kind: "scalar", value: result.value, start: node.start, end: node.end };
}

function visitList(list: ListNode, rule: Rule, { name }: Slot, walk: Walk): Node | undefined {
  const itemRule = resolve(rule.items ?? {});
  const slot = { name, rule: itemRule, isItem: true };
  const items: Node[] = [];
  for (const item of list.items) {
    const value = visit(item, itemRule, slot, walk);
    // Values tend to be wrong throughout a list, and one report is enough.
    if (!value && !rule.keepsGaps) return undefined;
    items.push(value ?? broken(item));
  }
  return { ...list, items };
}

function visitLayer(map: MapNode, variants: Record<string, Rule>, slot: Slot, walk: Walk): Node | undefined {
  const type = entryOf(map, "type")?.value;
  const variant = type?.kind === "scalar" ? lookUp(variants, type.written) : undefined;
  if (variant) return visit(map, variant, slot, walk);
  return drop(walk, type?.kind === "broken" ? undefined : layerTypeProblem(map, Object.keys(variants)));
}

function visitMap(map: MapNode, rule: Rule, walk: Walk): Node | undefined {
  const { properties, atLeastOne = [] } = rule;
  // Of several keys that would do, the one that is there, or else the usual one, is as good as required.
  const oneNeeded = atLeastOne.find((name) => entryOf(map, name)) ?? atLeastOne[0];
  const required = [...(rule.required ?? []), ...(oneNeeded ? [oneNeeded] : [])];
  const ruleOf = (name: string) => lookUp(properties, name) ?? (rule.additionalProperties || undefined);
  const entries: Entry[] = [];
  const meant = new Set<string>();
  let stands = true;
  /** The keys of an empty value just above, which were probably meant to be indented under it. */
  let unindented: Rule[] = [];

  for (const [index, entry] of map.entries.entries()) {
    const { name, key } = entry;
    const valueRule = ruleOf(name);
    if (!valueRule) {
      if (unindented.some((form) => lookUp(form.properties, name))) continue;
      if (walk.faults >= MOST_EXPLAINED) return undefined;
      const unknown = (walk.explainKey ?? unknownKey)(entry, map, rule, walk.source);
      drop(walk, unknown.problem);
      if (unknown.meant) meant.add(unknown.meant);
      if (unknown.stray) walk.strays.add(name);
      // The value before a stray comma is only a part of what was written.
      if (unknown.spoils && entries.at(-1)?.name === unknown.spoils) meant.add(entries.pop()?.name ?? "");
      continue;
    }
    unindented = entry.value.kind === "scalar" && entry.value.value === null ? formsOf(valueRule) : [];
    const faultsBefore = walk.faults;
    const value = visit(entry.value, valueRule, { name, key, rule: valueRule, next: map.entries[index + 1] }, walk);
    if (value) entries.push({ name, key, value });
    else if (required.includes(name) || rule.exactlyOne?.includes(name)) stands = false;
    if (valueRule.essential && walk.faults > faultsBefore) stands = false;
  }

  for (const name of meant) {
    const needed = required.includes(name) || rule.exactlyOne?.includes(name) || ruleOf(name)?.essential;
    if (needed && !entries.some((entry) => entry.name === name)) stands = false;
  }
  for (const name of required) {
    if (entryOf(map, name) || meant.has(name)) continue;
    if (name === oneNeeded && atLeastOne.some((other) => meant.has(other))) return undefined;
    drop(walk, walk.strays.has(name) ? undefined : missingKey(name, map, rule));
    stands = false;
  }
  const clash = rule.exactlyOne && !rule.exactlyOne.some((name) => meant.has(name)) && exactlyOneProblem(map, rule);
  if (clash) return drop(walk, clash);
  return stands ? { ...map, entries } : undefined;
}
