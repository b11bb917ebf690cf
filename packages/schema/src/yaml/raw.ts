import type { Span } from "@plotwright/diagnostics";
import type { ScalarNode } from "../tree.ts";

interface Marks {
  readonly anchor?: string | undefined;
  readonly tag?: string | undefined;
}

interface RawAlias extends Span {
  readonly kind: "alias";
  readonly name: string;
}

export interface RawList extends Span, Marks {
  readonly kind: "list";
  readonly inBrackets: boolean;
  readonly items: readonly RawNode[];
}

export interface RawPair {
  readonly key: RawNode;
  /** Missing where there is no colon. */
  readonly value: RawNode | undefined;
}

export interface RawMap extends Span, Marks {
  readonly kind: "map";
  readonly inBrackets: boolean;
  readonly pairs: readonly RawPair[];
}

/** Well-formed YAML as it was written. A collection without brackets ends where its last value does. */
export type RawNode = (ScalarNode & Marks) | RawAlias | RawList | RawMap;
