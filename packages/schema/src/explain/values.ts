import { likelyName, type Problem } from "@plotwright/diagnostics";
import { countText } from "@plotwright/diagnostics/internal";
import { formsOf, hasType, resolve, typesOf } from "../forms.ts";
import type { JsonType, Rule } from "../rule.ts";
import { type Entry, error, lookUp, type Node, type Source } from "../tree.ts";
import { quoteHint, shown } from "../yaml/quoting.ts";
import { missingSpace } from "../yaml/traps.ts";
import { ourValue } from "./other-tools.ts";
import { didYouMean, joined, listed } from "./wording.ts";

/** Where a value stands. */
export interface Slot {
  /** The key that it is under. */
  readonly name: string;
  readonly key?: Node;
  /** All that is allowed here, before a form is chosen. */
  readonly rule: Rule;
  readonly isItem?: boolean;
  /** The entry after it in its mapping. */
  readonly next?: Entry;
}

const TYPE_NAMES: Record<JsonType, string> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "`true` or `false`",
  null: "`null`",
  array: "a list",
  object: "a mapping",
};

export function subjectOf({ name, isItem }: Slot): string {
  return isItem ? `Each item of ${shown(name)}` : shown(name);
}

/** Other tools take a column's name where a layer has its colour. */
export function columnHint(written: string, { name }: Slot): string {
  if ((name !== "color" && name !== "fill") || !/^[^#\d][^(]{2,}$/.test(written)) return "";
  return ` To colour a layer by a column, write ${shown(`by: ${written}`)} for groups, or \`colorBy\` for numbers.`;
}

function expectationOf(reference: Rule): string {
  const rule = resolve(reference);
  if (rule.expected) return rule.expected;
  if (rule.anyOf) return rule.anyOf.map(expectationOf).join(", or ");
  return rule.enum ? listed(rule.enum) : joined(typesOf(rule).map((type) => TYPE_NAMES[type]));
}

function describe(node: Node): string {
  if (node.kind !== "scalar") return node.kind === "list" ? "a list" : "a mapping";
  return typeof node.value === "string" ? `the text ${shown(node.written)}` : shown(node.written);
}

function exampleHint(slot: Slot): string {
  const { example } = resolve(slot.rule);
  if (!example) return `Write ${expectationOf(slot.rule)}.`;
  return `For example: ${shown(slot.isItem ? example : `${slot.name}: ${example}`)}.`;
}

/** Checks a node against one form, without looking into its children. */
export function valueProblem(node: Node, rule: Rule, slot: Slot, source: Source): Problem | undefined {
  if (!hasType(node, rule)) return wrongValue(node, slot, source);
  if (node.kind === "list") return countProblem(node, node.items.length, rule, slot);
  if (node.kind === "map") return rule.reservedKeys && bareColumns(node.entries);
  if (node.kind !== "scalar" || typeof node.value !== "number" || rule.read === "text" || rule.read === "cell") {
    return undefined;
  }

  const { minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity } = rule;
  const { value } = node;
  if (Number.isFinite(value) && value >= minimum && value > exclusiveMinimum && value <= maximum) return undefined;
  const lower =
    minimum > -Infinity ? `at least ${minimum}` : exclusiveMinimum > -Infinity && `above ${exclusiveMinimum}`;
  const bounds = [lower, maximum < Infinity && `at most ${maximum}`].filter(Boolean).join(" and ") || "finite";
  const scaled = maximum === 1 && value > 1 && value <= 255;
  const hint = scaled ? "Write it as a fraction of 1, such as `0.5` for a half." : `Write a number that is ${bounds}.`;
  return error("out-of-range", node, `${subjectOf(slot)} must be ${bounds}, not ${shown(node.written)}.`, hint);
}

function countProblem(node: Node, count: number, rule: Rule, slot: Slot): Problem | undefined {
  const { minItems = 0, maxItems = Infinity } = rule;
  if (count >= minItems && count <= maxItems) return undefined;
  const limit = count < minItems ? minItems : maxItems;
  const bound = minItems === maxItems ? "" : count < minItems ? "at least " : "at most ";
  const message = `${subjectOf(slot)} must have ${bound}${limit} ${limit === 1 ? "item" : "items"}, but has ${countText(count)}.`;
  return error("wrong-count", node, message, exampleHint(slot));
}

/** `data: {t: [0, 1], v: [2, 3]}` would otherwise be an error for each column. */
function bareColumns(entries: readonly Entry[]): Problem | undefined {
  if (entries.length === 0 || entries.some(({ value }) => value.kind !== "list")) return undefined;
  const [{ name, key, value }] = entries;
  const isRows = value.kind === "list" && value.items.some(({ kind }) => kind === "map" || kind === "list");
  const hint = isFileList(value)
    ? `A list of files goes under \`file\`: ${shown(`${name}: {file: [...]}`)}.`
    : isRows
      ? "A list of rows goes under `rows`: `data: {rows: [...]}`, or `data: {name: {rows: [...]}}`."
      : `Lists of values go under \`columns\`: ${shown(`data: {columns: {${name}: [...]}}`)}.`;
  return error("wrong-type", key, `${shown(name)} is read as the name of a data source, but holds a list.`, hint);
}

/** For a node that fits none of the forms of its slot. */
export function wrongValue(node: Node, slot: Slot, source: Source): Problem {
  const forms = formsOf(slot.rule);
  const subject = subjectOf(slot);
  if (node.kind === "scalar" && node.value === null && node.written === "") {
    const { next } = slot;
    const hint =
      next && forms.some((form) => lookUp(form.properties, next.name))
        ? `If ${shown(next.name)} belongs to it, indent that further than ${subject}.`
        : `Give it a value, or remove it. ${exampleHint(slot)}`;
    const message = slot.isItem ? `An item of ${shown(slot.name)} is empty.` : `${subject} has no value.`;
    return error("missing-value", slot.key ?? node, message, hint);
  }

  const message = `${subject} must be ${expectationOf(slot.rule)}, not ${describe(node)}.`;
  if (node.kind !== "scalar") return error("wrong-type", node, message, collectionHint(node, forms, slot, source));

  const tight = node.style === "plain" && /^([\w$]+):\S/.exec(node.written);
  if (tight && forms.some(({ type }) => type === "object")) return missingSpace(node.start, tight[1]);

  const words = forms.flatMap((form) => form.enum ?? (form.type === "boolean" ? [true, false] : [])).map(String);
  const fitsUnquoted = words.includes(node.written) || (/^-?[\d.]+$/.test(node.written) && forms.some(isNumeric));
  if (node.style !== "plain" && fitsUnquoted) return error("wrong-type", node, message, "Remove the quotes.");
  if (words.length === 0) {
    const wantsText = forms.some((form) => typesOf(form).includes("string") && form.read !== "color");
    if (wantsText && expectationOf(slot.rule).startsWith("a column's name"))
      return error("wrong-type", node, message, `Name a column. If one is called ${node.written}, put that in quotes.`);
    return error("wrong-type", node, message, wantsText ? quoteHint(node.written) : exampleHint(slot));
  }
  const likely = ourValue(node.written, words) ?? likelyName(node.written, words);
  const hint = likely ? didYouMean(likely) : `Write ${listed(words)}.`;
  return error("unknown-value", node, `${subject} can't be ${shown(node.written)}.`, hint);
}

function isNumeric(form: Rule): boolean {
  return form.type === "number" || form.type === "integer";
}

function collectionHint(node: Node, forms: readonly Rule[], slot: Slot, source: Source): string {
  const raw = source.text.slice(node.start, node.end);
  if (forms.some(({ read }) => read === "text" || read === "expression") && /^[[{].*$/.test(raw) && !source.isJson) {
    return `YAML reads a value that starts with ${shown(raw[0])} as ${describe(node)}. ${quoteHint(raw)}`;
  }
  if (node.kind === "map" && forms.some(({ keepsGaps }) => keepsGaps)) {
    return source.isJson ? "Put it in square brackets." : "Start each item with `- `, as in `- type: function`.";
  }
  if (node.kind === "list" && forms.some(({ properties }) => properties?.rows)) {
    if (isFileList(node)) return "A list of files goes under `file`: `{file: [...]}`.";
    return "A list of rows goes under `rows`: `{rows: [...]}`.";
  }
  if (node.kind === "list" && forms.some(({ properties }) => properties?.range)) {
    return `For the ends of the axis, write \`${slot.name}: {range: [min, max]}\`.`;
  }
  return exampleHint(slot);
}

function isFileList(node: Node): boolean {
  const isFile = (item: Node) => item.kind === "scalar" && /\.[a-z]\w+$/i.test(item.written);
  return node.kind === "list" && node.items.length > 0 && node.items.every(isFile);
}
