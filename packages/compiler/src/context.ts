import type { Diagnostic, Limits, Site } from "@plotwright/diagnostics";
import type { LayerContext, StyleMemory } from "@plotwright/layers/internal";
import type { LayoutContext } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import type { Definitions } from "./definitions.ts";
import type { Sources } from "./sources.ts";
import type { Steering } from "./steering.ts";
import type { WorkBudget } from "./work.ts";

/** What all the panels of a figure have in common. */
export interface FigureContext {
  readonly layout: LayoutContext;
  readonly page: Box;
  readonly limits: Limits;
  readonly work: WorkBudget;
  readonly definitions: Definitions;
  readonly sources: Sources;
  readonly styles: StyleMemory;
  readonly peers: LayerContext["peers"];
  readonly diagnostics: Diagnostic[];
  /** Present in a live figure. */
  readonly steering?: Steering;
}

export function fail(site: Site, code: string, message: string, hint: string): undefined {
  site.report({ severity: "error", code, message, hint });
  return undefined;
}

export function createPeers(): LayerContext["peers"] {
  const lists = new Map<object, Record<string, unknown[]>>();
  return <Peer>(topic: string, owner: object) => {
    const topics = lists.get(owner) ?? {};
    lists.set(owner, topics);
    topics[topic] ??= [];
    return topics[topic] as Peer[];
  };
}

export function failEmptyRange(site: Site): undefined {
  return fail(site, "bad-range", "The two ends of the range are the same.", "Give different values, or `auto`.");
}
