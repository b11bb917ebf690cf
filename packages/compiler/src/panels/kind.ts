import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { coordinatesOf, definitionOf } from "@plotwright/layers/internal";
import { KEY, type Spec } from "@plotwright/schema";
import type { LayerSpec, PanelSpec } from "@plotwright/schema/internal";

/** A pie has no axes, and a radar chart is a polar panel whose angles are categories. */
export type PanelKind = "cartesian" | "polar" | "3d" | "pie" | "radar";

export const CARTESIAN_AXES = ["x", "y", "x2", "y2", "y3", "y4"] as const;

/** The keys that each kind of panel has, of those that not all have. */
export const KEYS_BY_KIND: Record<PanelKind, readonly (keyof Spec & keyof PanelSpec)[]> = {
  cartesian: [...CARTESIAN_AXES, "aspect", "swap", "insets", "marginals", "grid", "coordinates"],
  "3d": ["x", "y", "z", "view", "aspect", "grid", "coordinates"],
  polar: ["r", "theta", "grid", "coordinates"],
  radar: ["r", "theta", "grid"],
  pie: [],
};
export const KIND_KEYS = [...new Set(Object.values(KEYS_BY_KIND).flat())];

export const foreignKeys = (kind: PanelKind) => KIND_KEYS.filter((key) => !KEYS_BY_KIND[kind].includes(key));

const INSTEAD: Record<PanelKind, string> = {
  cartesian:
    "Use the axes `x` and `y`. Layers given by `r` make a polar panel, and a `surface` or a height `z` a 3D one. For a heatmap's values, use `colorScale`.",
  "3d": "Use the axes `x`, `y` and `z`, and `view`.",
  polar: "Use the axes `r` and `theta`. For lines and points on x and y axes, set `coordinates: cartesian`.",
  radar: "Use `r` for the values and `theta` for the categories.",
  pie: "Remove it: a pie has no axes.",
};

export function kindOf({ layers = [], coordinates, r, theta }: PanelSpec): PanelKind {
  const own = layers.map((layer) => layer && definitionOf(layer).panel).find(Boolean);
  if (own) return own;
  const written = layers.flatMap((layer) => (layer && coordinatesOf(layer)) ?? []);
  const allPolar = written.length > 0 ? written.every((one) => one === "polar") : !!(r ?? theta);
  return coordinates ?? (written.includes("3d") ? "3d" : allPolar ? "polar" : "cartesian");
}

export function refuseForeignKeys(kind: PanelKind, spec: PanelSpec, site: Site): void {
  for (const layer of kind === "cartesian" && spec.theta ? (spec.layers ?? []) : []) {
    const hint = layer && definitionOf(layer).insteadInPolar;
    if (!hint) continue;
    const message = `\`theta\` is for a polar panel, where \`${layer.type}\` layers can't be drawn.`;
    fail(site.at("theta", KEY), "wrong-coordinates", message, hint);
    return;
  }
  const isHarmless = (key: string) => key === "coordinates" && kind === "radar" && spec.coordinates !== "cartesian";
  for (const key of foreignKeys(kind).filter((one) => spec[one] !== undefined && !isHarmless(one)))
    fail(site.at(key, KEY), "wrong-coordinates", `\`${key}\` has no meaning in a ${kind} panel.`, INSTEAD[kind]);
}

/** Pies and radar charts share their panel only with annotations. Undefined after an error. */
export function admitLayer(kind: PanelKind, panel: PanelSpec, spec: LayerSpec, site: Site): LayerSpec | undefined {
  if (kind !== "pie" && kind !== "radar") return spec;
  if (kind === "pie" && spec.axis)
    return fail(site.at("axis"), "wrong-coordinates", "A pie panel has no axes.", "Remove `axis`.");
  if (!coordinatesOf(spec)) return spec;
  if (definitionOf(spec).panel !== kind) {
    const message = `This \`${spec.type}\` layer can't share a panel with a \`${kind}\`.`;
    return fail(site.at("type"), "wrong-coordinates", message, "Give each its own entry in `panels`.");
  }
  if (spec.type !== "pie") return spec;
  if (panel.layers?.find((layer) => layer?.type === "pie") !== spec) {
    const hint = "For several pies, use `by`, a list of columns as `value`, or `panels`.";
    return fail(site.at("type"), "wrong-coordinates", "A panel holds only one `pie` layer.", hint);
  }
  // With no legend to name them, the slices name themselves.
  const unlisted = panel.legend === false || panel.legend?.position === "direct";
  return unlisted ? { text: ["name", "percent"], ...spec } : spec;
}
