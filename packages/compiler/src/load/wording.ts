import type { Site } from "@plotwright/diagnostics";
import type { Spec } from "@plotwright/schema";
import { asksForData } from "@plotwright/table/internal";

/** Where a text stands. */
export interface Setting {
  readonly layer?: { readonly type: string; readonly for?: object; readonly parameters?: object };
  /** It is never read as markup. */
  readonly isPlain?: boolean;
}

/** What may hold any keys, or much data. */
const OPAQUE = ["data", "define", "steps", "for", "parameters", "fonts", "output"];

/** The spec with all its texts rewritten, but for the `text` of a layer with data, which has its own placeholders. */
export function withWording(
  spec: Spec,
  site: Site,
  rewrite: (text: string, site: Site, setting: Setting) => string,
): Spec {
  function visit(node: unknown, at: Site, layer: Setting["layer"]): unknown {
    if (typeof node !== "object" || node === null) return node;
    if (Array.isArray(node))
      return node.some((item) => typeof item === "object")
        ? node.map((item, index) => visit(item, at.at(index), layer))
        : node;
    const own = "type" in node ? (node as Setting["layer"]) : undefined;
    const entries = Object.entries(node).map(([key, inner]) => {
      if (OPAQUE.includes(key) || (own && key === "text" && (asksForData(own) || typeof inner === "string")))
        return [key, inner];
      const isText = key === "text" && typeof inner === "string";
      return [key, isText ? rewrite(inner, at.at(key), { layer }) : visit(inner, at.at(key), own ?? layer)];
    });
    return Object.fromEntries(entries);
  }
  const description = spec.description && rewrite(spec.description, site.at("description"), { isPlain: true });
  return { ...(visit(spec, site, undefined) as Spec), description };
}
