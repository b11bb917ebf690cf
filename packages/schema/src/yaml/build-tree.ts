import { likelyName, type Problem, type Span } from "@plotwright/diagnostics";
import { countText, pastLimit } from "@plotwright/diagnostics/internal";
import { broken, type Entry, error, type Node, type ScalarNode, type Source } from "../tree.ts";
import { closingPiece } from "./commas.ts";
import { DEEPEST, tooDeep } from "./nesting.ts";
import { intendedValue, quoteHint, restOfLine, shown } from "./quoting.ts";
import type { RawList, RawMap, RawNode } from "./raw.ts";
import {
  commentedOut,
  missingAnchorHint,
  missingSpace,
  pythonObject,
  specialStart,
  splitAtComma,
  swallowedBackslash,
  thousandsInList,
} from "./traps.ts";

const CORE_TAG = /^tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq)$/;
const PYTHON_TAG = "tag:yaml.org,2002:python/";

interface Anchor {
  readonly node: Node;
  /** How many values it stands for, with its own aliases expanded. */
  readonly size: number;
}

/** Resolves aliases and merges, and reports what is well-formed but can't have been meant. */
export function buildTree(root: RawNode, source: Source, mostAliased: number): Node | undefined {
  const builder = new TreeBuilder(source, mostAliased);
  const tree = builder.build(root, 0, false);
  if (builder.gaveUp) return undefined;
  for (const warning of builder.unusedAnchors.values()) source.report(warning);
  return tree;
}

class TreeBuilder {
  gaveUp = false;
  readonly unusedAnchors = new Map<string, Problem>();
  readonly #source: Source;
  readonly #mostAliased: number;
  readonly #anchors = new Map<string, Anchor>();
  #values = 0;
  #aliasedValues = 0;

  constructor(source: Source, mostAliased: number) {
    this.#mostAliased = mostAliased;
    this.#source = source;
  }

  build(yaml: RawNode, depth: number, inBrackets: boolean): Node {
    const span = { start: yaml.start, end: yaml.end };
    if (depth > DEEPEST) return this.#giveUp(span, tooDeep());
    if (yaml.kind === "alias") return this.#alias(yaml.name, span, inBrackets);
    const { text } = this.#source;
    if (yaml.tag && !CORE_TAG.test(yaml.tag)) {
      const start =
        span.start - (/!\S*\s*$/.exec(text.slice(Math.max(0, span.start - 200), span.start))?.[0].length ?? 0);
      // A program wrote the file, so one cure serves for all its tags.
      if (yaml.tag.startsWith(PYTHON_TAG)) {
        const problem = pythonObject(start, yaml.tag.slice(PYTHON_TAG.length));
        return this.#giveUp(problem.span ?? span, problem);
      }
      const problem = specialStart(start, intendedValue(text, start, inBrackets));
      return this.#fault({ ...problem, hint: `${problem.hint} If a tag was meant, remove it: specs use none.` });
    }

    const before = this.#values++;
    let node: Node;
    if (yaml.kind === "scalar") node = this.#scalar(yaml);
    else if (yaml.kind === "map") node = { kind: "map", entries: this.#entries(yaml, depth), ...span };
    else node = { kind: "list", items: this.#items(yaml, depth), ...span };
    if (!yaml.anchor) return node;

    this.#anchors.set(yaml.anchor, { node, size: this.#values - before });
    if (node.kind !== "scalar" || node.style !== "plain") return node;
    const start = text.lastIndexOf(`&${yaml.anchor}`, span.start);
    const problem = specialStart(start, intendedValue(text, start, inBrackets));
    if (node.written === "") return this.#fault(problem);
    this.unusedAnchors.set(yaml.anchor, { ...problem, severity: "warning", code: "yaml-needs-quotes" });
    return node;
  }

  #scalar(node: ScalarNode): Node {
    const { style, start, end } = node;
    const slip = style === "double" && swallowedBackslash(node, this.#source);
    if (slip) return this.#fault(slip);
    const comment = start === end && /^([ \t]*)(#[^\s#].*)/.exec(restOfLine(this.#source.text, start));
    if (!comment) return node;
    return this.#fault(commentedOut(start + comment[1].length, comment[2].replace(/\s+#\s.*/, "").trimEnd()));
  }

  #alias(name: string, span: Span, inBrackets: boolean): Node {
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      // Its anchor may lie in what was given up.
      if (this.gaveUp) return broken(span);
      const likely = likelyName(name, this.#anchors.keys());
      const message = `YAML reads ${shown(`*${name}`)} as a reference, but no anchor of that name ends before it.`;
      const { text } = this.#source;
      const hint = likely
        ? `Did you mean \`*${likely}\`?`
        : missingAnchorHint(name, intendedValue(text, span.start, inBrackets), text.slice(span.end));
      if (likely) this.unusedAnchors.delete(likely);
      return this.#fault(error("yaml-alias", span, message, hint));
    }
    this.unusedAnchors.delete(name);
    this.#values += anchor.size;
    this.#aliasedValues += anchor.size;
    if (this.#aliasedValues <= this.#mostAliased) return anchor.node;
    const fact = `The aliases up to here expand to ${countText(this.#aliasedValues)} values`;
    const cure = "Put large tables under `data`, and refer to them by name";
    return this.#giveUp(span, pastLimit("aliases", this.#mostAliased, fact, cure));
  }

  #items({ items, inBrackets, start, end }: RawList, depth: number): Node[] {
    const grouped = inBrackets && !this.#source.isJson && thousandsInList(start, this.#source.text.slice(start, end));
    if (grouped) return [this.#fault(grouped)];
    const nodes: Node[] = [];
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const split = inBrackets && closingPiece(item, (step) => items[index + step]);
      nodes.push(split ? this.#split(item.start, split.end) : this.build(item, depth + 1, inBrackets));
      if (split) index += split.steps;
    }
    return nodes;
  }

  #entries({ pairs, inBrackets }: RawMap, depth: number): Entry[] {
    const own = new Map<string, Entry>();
    const merged: Entry[] = [];
    for (let index = 0; index < pairs.length; index++) {
      const pair = pairs[index];
      const key = this.build(pair.key, depth + 1, inBrackets);
      if (key.kind !== "scalar") {
        const message = "YAML reads this key as a list or a mapping, but a key must be a word.";
        const hint = quoteHint(this.#source.text.slice(key.start, key.end));
        if (key.kind !== "broken") this.#fault(error("yaml-needs-quotes", key, message, hint));
        continue;
      }

      const keyAt = (step: number) => pairs[index + step]?.key;
      const split = inBrackets && closingPiece(pair.value ?? pair.key, keyAt);
      const tight = !pair.value && key.style === "plain" && /^([\w$]+):\S/.exec(key.written);
      const name = tight ? tight[1] : key.written;
      let value: Node;
      if (tight) value = this.#fault(missingSpace(key.start, name));
      else if (split) value = this.#split((pair.value ?? pair.key).start, split.end);
      else if (pair.value) value = this.build(pair.value, depth + 1, inBrackets);
      else value = { kind: "scalar", value: null, written: "", style: "plain", start: key.end, end: key.end };
      if (split) index += split.steps;

      if (name === "<<" && key.style === "plain") {
        for (const entry of this.#merged(value)) merged.push(entry);
      } else if (own.has(name)) {
        const hint = "Remove one of the two, or join them into one. A new item of a list starts with `- `.";
        const fault = this.#fault(error("duplicate-key", key, `The key ${shown(name)} is given twice.`, hint));
        own.set(name, { name, key: own.get(name)?.key ?? key, value: fault });
      } else own.set(name, { name, key, value, bare: !pair.value && value.kind === "scalar" });
    }
    for (const entry of merged) if (!own.has(entry.name)) own.set(entry.name, entry);
    return [...own.values()];
  }

  #merged(value: Node): readonly Entry[] {
    return (value.kind === "list" ? value.items : [value]).flatMap((item) => {
      if (item.kind === "map") return item.entries;
      const hint = "Give it an alias of a mapping, as in `<<: *style`.";
      if (item.kind !== "broken") this.#fault(error("yaml-alias", item, "`<<` can only merge mappings.", hint));
      // Without the merged keys, all that is said of this mapping could be wrong.
      this.gaveUp = true;
      return [];
    });
  }

  #split(start: number, end: number): Node {
    return this.#fault(splitAtComma(start, this.#source.text.slice(start, end)));
  }

  #giveUp(span: Span, problem: Problem): Node {
    if (!this.gaveUp) this.#fault({ ...problem, span });
    this.gaveUp = true;
    return broken(span);
  }

  #fault(problem: Problem): Node {
    this.#source.report(problem);
    return broken(problem.span ?? { start: 0, end: 0 });
  }
}
