import { chooseForm, formsOf, resolve } from "../forms.ts";
import { FIGURE } from "../generated/rules.ts";
import type { Rule } from "../rule.ts";
import { type Entry, entryOf, lookUp, type MapNode, type Node } from "../tree.ts";
import { isAboutFile } from "./collect.ts";

/** Ways of saying one thing. A key from one of them unsets the inherited keys of the others. */
const RIVALS = [
  [["values"], ["step"], ["count"]],
  [["labels"], ["format", "decimals", "decimal", "prefix", "suffix"]],
  [["by"], ["row", "column"]],
  [
    ["eye", "center", "up"],
    ["azimuth", "elevation", "distance"],
  ],
];
const HEADINGS = ["title", "subtitle", "caption"];

/** Lays each tree over those before it. Nothing is checked here: what is at fault is kept, for `normalise` to find. */
export function mergeTrees(trees: readonly MapNode[]): MapNode {
  const top = trees[trees.length - 1];
  const merged = trees.reduce((base, own) => mergeMaps(base, own, FIGURE), { ...top, entries: [] });
  // A house style may dress a heading that this figure doesn't have.
  const isUnworn = ({ name, value }: Entry) =>
    HEADINGS.includes(name) && !entryOf(top, name) && value.kind === "map" && value.entries.every(isTextStyle);
  return { ...merged, entries: merged.entries.filter((entry) => !isAboutFile(entry.name) && !isUnworn(entry)) };
}

function isTextStyle({ name }: Entry): boolean {
  return name !== "text" && formsOf(FIGURE.properties?.title ?? {}).some((form) => lookUp(form.properties, name));
}

function mergeMaps(base: MapNode, own: MapNode, rule: Rule, identify = (name: string) => name): MapNode {
  const given = own.entries.filter(({ value }) => !isUnset(value));
  const replaced = new Set([...own.entries.map(({ name }) => identify(name)), ...rivalsOf(given, rule)]);
  const entries = given.map((entry) => {
    const valueRule = lookUp(rule.properties, entry.name) ?? (rule.additionalProperties || {});
    const isDefine = rule === FIGURE && entry.name === "define";
    const inherited = entryOf(base, entry.name);
    // A new value keeps an inherited slider, and a new slider an inherited value.
    const isSlider = identify === definedName && [inherited, entry].some((one) => one?.value.kind === "map");
    const value = isSlider
      ? mergeValues(inherited && asSlider(inherited), asSlider(entry), valueRule)
      : mergeValues(inherited, entry, valueRule, isDefine ? definedName : undefined);
    return { ...entry, value };
  });
  return { ...own, entries: [...base.entries.filter(({ name }) => !replaced.has(identify(name))), ...entries] };
}

function asSlider(entry: Entry): Entry {
  const { key, value } = entry;
  if (value.kind !== "scalar") return entry;
  const { start, end } = value;
  return { ...entry, value: { kind: "map", start, end, entries: [{ name: "value", key, value }], shorthand: value } };
}

function mergeValues(base: Entry | undefined, own: Entry, rule: Rule, identify?: (name: string) => string): Node {
  const over = asMapping(own.value, own.key, rule);
  if (!over) return own.value;
  const under = base && asMapping(base.value, base.key, rule);
  if (under && areAlike(under, over)) return mergeMaps(under.map, over.map, over.form, identify);
  // With nothing underneath, there are still `null`s to take out.
  return own.value.kind === "map" ? mergeMaps({ ...over.map, entries: [] }, over.map, over.form) : own.value;
}

interface Mapping {
  readonly map: MapNode;
  readonly form: Rule;
}

/** The mapping that a value is, or is shorthand for. */
function asMapping(node: Node, key: Node, slot: Rule): Mapping | undefined {
  const { start, end } = node;
  let rule = resolve(slot);
  while (rule.anyOf && rule.wrapInKey === undefined) {
    const form = chooseForm(node, rule.anyOf);
    if (!form) return undefined;
    rule = resolve(form);
  }
  const name = rule.wrapInKey;
  if (name === undefined && !rule.meansDefaults) {
    return node.kind === "map" && rule.type === "object" ? { map: node, form: rule } : undefined;
  }
  const holds = ({ properties, additionalProperties }: Rule) =>
    name === undefined ? properties : (lookUp(properties, name) ?? additionalProperties);
  const form = formsOf(slot).find(holds);
  const contents = name === undefined ? { entries: [] } : { entries: [{ name, key, value: node }], shorthand: node };
  return form && { form, map: { kind: "map", start, end, ...contents } };
}

/** The options for reading a `file` mean nothing to `rows`, so such a change replaces the whole mapping. */
function areAlike(under: Mapping, over: Mapping): boolean {
  const [was, is] = [under, over].map(({ map, form }) => form.exactlyOne?.find((name) => entryOf(map, name)));
  return under.form.properties === over.form.properties && (!was || !is || was === is);
}

function rivalsOf(given: readonly Entry[], { properties }: Rule): string[] {
  const isGiven = (way: string[]) => given.some(({ name }) => way.includes(name));
  return RIVALS.filter((ways) => ways.every(([name]) => lookUp(properties, name)) && ways.some(isGiven)).flatMap(
    (ways) => ways.filter((way) => !isGiven(way)).flat(),
  );
}

/** An empty value is more likely a slip of indentation, so `null` must be written out. */
function isUnset(node: Node): boolean {
  return node.kind === "scalar" && node.value === null && node.written !== "";
}

function definedName(key: string): string {
  return key.split("(")[0].trim();
}
