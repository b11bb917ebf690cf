import type { Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { coordinatesOf, definitionOf } from "@plotwright/layers/internal";
import { KEY } from "@plotwright/schema";
import type { LayerSpec, PanelSpec } from "@plotwright/schema/internal";
import { WIND_ROSE_HINT } from "@plotwright/schema/internal";

/** A pie has no axes, and a radar chart is a polar panel whose angles are categories. */
export type PanelKind = "cartesian" | "polar" | "3d" | "pie" | "radar";

export const CARTESIAN_AXES = ["x", "y", "x2", "y2", "y3", "y4"] as const;

const POLAR_FOREIGN = [...CARTESIAN_AXES, "z", "view", "aspect", "swap", "insets"] as const;
const FOREIGN: Record<PanelKind, { readonly keys: readonly (keyof PanelSpec)[]; readonly hint: string }> = {
  cartesian: {
    keys: ["theta", "r", "z", "view"],
    hint: "Use the axes `x` and `y`. Layers given by `r` make a polar panel, and a `surface` or a height `z` a 3D one. For a heatmap's values, use `colorScale`.",
  },
  "3d": {
    keys: ["theta", "r", "x2", "y2", "y3", "y4", "swap", "insets"],
    hint: "Use the axes `x`, `y` and `z`, and `view`.",
  },
  polar: { keys: POLAR_FOREIGN, hint: "Use the axes `r` and `theta`, or set `coordinates: cartesian`." },
  radar: { keys: POLAR_FOREIGN, hint: "Use `r` for the values and `theta` for the categories." },
  pie: { keys: [...POLAR_FOREIGN, "r", "theta", "grid", "coordinates"], hint: "Remove it: a pie has no axes." },
};

export function kindOf({ layers = [], coordinates, r, theta }: PanelSpec): PanelKind {
  const own = layers.map((layer) => layer && definitionOf(layer).panel).find(Boolean);
  if (own) return own;
  const written = layers.flatMap((layer) => (layer && coordinatesOf(layer)) ?? []);
  const allPolar = written.length > 0 ? written.every((one) => one === "polar") : !!(r ?? theta);
  return coordinates ?? (written.includes("3d") ? "3d" : allPolar ? "polar" : "cartesian");
}

export function refuseForeignKeys(kind: PanelKind, spec: PanelSpec, site: Site): void {
  const { keys, hint } = FOREIGN[kind];
  if (kind === "cartesian" && spec.theta && spec.layers?.some((layer) => layer?.type === "histogram")) {
    const message = "`theta` is for a polar panel, where `histogram` layers can't be drawn.";
    fail(site.at("theta", KEY), "wrong-coordinates", message, WIND_ROSE_HINT);
    return;
  }
  const unround = kind === "radar" && spec.coordinates === "cartesian" ? (["coordinates"] as const) : [];
  for (const key of [...keys, ...unround].filter((one) => spec[one] !== undefined))
    fail(site.at(key, KEY), "wrong-coordinates", `\`${key}\` has no meaning in a ${kind} panel.`, hint);
}

/** Pies and radar charts share their panel only with annotations. Undefined after an error. */
export function admitLayer(kind: PanelKind, panel: PanelSpec, spec: LayerSpec, site: Site): LayerSpec | undefined {
  if (kind !== "pie" && kind !== "radar") return spec;
  if (kind === "pie" && spec.axis)
    return fail(site.at("axis"), "wrong-coordinates", "A pie panel has no axes.", "Remove `axis`.");
  if (!coordinatesOf(spec)) return spec;
  if (spec.type !== kind) {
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
