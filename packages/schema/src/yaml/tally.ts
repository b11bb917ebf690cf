// Checking a long spec takes seconds, so one that is sure to be refused is given up first. The exact counts are made
// later, for specs of any length.
import type { Limits, Problem } from "@plotwright/diagnostics";
import { CURES, countText, pastLimit } from "@plotwright/diagnostics/internal";
import type { RawNode } from "./raw.ts";

/** In characters. A shorter text is read in no time. */
export const LONG = 50_000;

/** The limit on the collection at a path of keys, what it holds, and the cure. */
const COUNTED: readonly [RegExp, keyof Limits, string, string][] = [
  [/^((panels|insets)\.)*layers$/, "layers", "layers", CURES.layers],
  [/^((panels|insets)\.)*(panels|insets)$/, "panels", "panels", CURES.panels],
  [/^define$/, "definitions", "definitions", CURES.definitions],
  [/^((panels|insets)\.)*layers\.for\.[^.]+$/, "series", "members of a family", CURES.family],
  [/^(?!data\.)(?!.*\.data\.).*\.ticks(\.values|\.minor)?$/, "ticks", "ticks", CURES.ticks],
];

export class Tally {
  readonly #limits: Limits;
  readonly #seen = new Map<number, number>();
  readonly #totals = { layers: 0, panels: 0 };

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** For the outermost collection at a path of keys. It may be counted again as it grows. */
  count(path: readonly string[], start: number, items: number): Problem | undefined {
    const joined = path.join(".");
    const [, name, things, cure = ""] = COUNTED.find(([pattern]) => pattern.test(joined)) ?? [];
    let count = items;
    if (name === "layers" || name === "panels") {
      this.#totals[name] += items - (this.#seen.get(start) ?? 0);
      this.#seen.set(start, items);
      count = this.#totals[name];
    }
    if (!name || count <= this.#limits[name]) return undefined;
    const limit = this.#limits[name];
    return {
      ...pastLimit(name, limit, `There are more than ${countText(limit)} ${things}`, cure),
      span: { start, end: start + 1 },
    };
  }

  /** `isItem` tells that a list at the same path holds the node. */
  walk(node: RawNode, path: readonly string[] = [], isItem = false): Problem | undefined {
    if (node.kind === "scalar" || node.kind === "alias" || path.at(-1) === "data") return undefined;
    const isList = node.kind === "list";
    const isCounted = !isItem && (isList || path.at(-1) === "define");
    let problem = isCounted ? this.count(path, node.start, (isList ? node.items : node.pairs).length) : undefined;
    if (isList) for (const item of node.items) problem ??= this.walk(item, path, true);
    else {
      for (const { key, value } of node.pairs) {
        if (value && key.kind === "scalar") problem ??= this.walk(value, [...path, key.written]);
      }
    }
    return problem;
  }
}
