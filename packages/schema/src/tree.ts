import type { Problem, Span } from "@plotwright/diagnostics";

export interface ScalarNode extends Span {
  readonly kind: "scalar";
  readonly value: unknown;
  /** The text after unescaping, before YAML made a number or a boolean of it. */
  readonly written: string;
  readonly style: "plain" | "single" | "double" | "block";
}

export interface ListNode extends Span {
  readonly kind: "list";
  readonly items: readonly Node[];
  /** Set when the list was made from its one item. */
  readonly shorthand?: Node;
}

export interface Entry {
  readonly name: string;
  readonly key: Node;
  readonly value: Node;
  /** Written in braces with no colon after it. */
  readonly bare?: boolean;
}

export interface MapNode extends Span {
  readonly kind: "map";
  readonly entries: readonly Entry[];
  /** Set when the mapping was made from the value of its one key. */
  readonly shorthand?: Node;
}

/** A value whose fault has been reported already. */
interface BrokenNode extends Span {
  readonly kind: "broken";
}

/** A spec's values with their places in the source. Aliases and merge keys are resolved. */
export type Node = ScalarNode | ListNode | MapNode | BrokenNode;

/** The text being read, and where its problems go. Spans are offsets into that text. */
export interface Source {
  readonly text: string;
  readonly isJson: boolean;
  report(problem: Problem): void;
}

export function error(code: string, { start, end }: Span, message: string, hint: string): Problem {
  return { severity: "error", code, message, hint, span: { start, end } };
}

export function broken({ start, end }: Span): BrokenNode {
  return { kind: "broken", start, end };
}

export function entryOf(map: MapNode, name: string): Entry | undefined {
  return map.entries.find((entry) => entry.name === name);
}

/** Mappings have no prototype, so that `__proto__` and `constructor` are just words. */
export function toValue(node: Node): unknown {
  if (node.kind === "scalar") return node.value;
  if (node.kind === "list") return node.items.map(toValue);
  if (node.kind === "broken") return undefined;
  const object: Record<string, unknown> = Object.create(null);
  for (const { name, value } of node.entries) object[name] = toValue(value);
  return object;
}

/** Looks up a word that the user wrote, without reaching the table's prototype. */
export function lookUp<T>(table: Readonly<Record<string, T>> | undefined, word: string): T | undefined {
  return table && Object.hasOwn(table, word) ? table[word] : undefined;
}
