import { fail } from "@plotwright/diagnostics/internal";
import { KEY } from "@plotwright/schema";
import type { LayerSpec } from "@plotwright/schema/internal";
import type { LayerContext } from "../model/layer.ts";

/** Keys that have no meaning in 3D, with the cure for each. */
const FLAT_KEYS: Readonly<Record<string, string>> = {
  axis: "Remove it: a 3D panel has one axis of each letter.",
  clip: "Remove it: everything is cut to the box. For a note outside it, use `space: panel`.",
  jitter: "Remove it. To show points that coincide, lower their `opacity`.",
  widthBy: "Use `colorBy`.",
  dropLines: "For lines to the floor, use a `stem` layer.",
  hatch: "Tell the faces apart by `fill`.",
  overlap: "Remove it: series stand side by side, unless they `stack`.",
  streamlines: "Remove it, or `filter` one level and draw that without `z`.",
  x0: "Use `z0`.",
  y0: "Use `z0`.",
};
const FLAT_BAR_KEYS: Readonly<Record<string, string>> = {
  xError: "Use `zError`.",
  yError: "Use `zError`.",
  theta: "Place the bars by `x` and `y`.",
  r: "Place the bars by `x` and `y`.",
};

const given = (spec: LayerSpec, key: string) => (spec as Record<string, unknown>)[key] !== undefined;

/** Reports the keys that 3D has no use for, and a missing height. */
export function suitsSpace(spec: LayerSpec, { site }: LayerContext): boolean {
  const flat = Object.entries({ ...FLAT_KEYS, ...(spec.type === "bar" && FLAT_BAR_KEYS) }).filter(([key]) =>
    given(spec, key),
  );
  if (spec.type === "line" && (spec.connect ?? "straight") !== "straight")
    flat.push(["connect", "Remove it: points are joined by straight lines. For a smooth curve, use `parametric`."]);
  for (const [key, hint] of flat)
    fail(site.at(key, KEY), "wrong-coordinates", `\`${key}\` can't be used in a 3D panel.`, hint);

  const isCount = "aggregate" in spec && spec.aggregate?.method === "count";
  if (spec.type === "text" || spec.type === "arrow" || isCount || given(spec, "z") || given(spec, "points"))
    return flat.length === 0;
  const hint = "Give its heights as `z`; `z: 0` lays it flat. Or move it to a panel of its own.";
  return !!fail(site, "missing-key", "In a 3D panel, this layer needs `z`.", hint);
}

/** Reports the keys that only a 3D panel has a use for. True if there are any. */
export function refuseHeightKeys(spec: LayerSpec, { site }: LayerContext): boolean {
  const keys = ["z0", "zError"].filter((key) => given(spec, key));
  for (const key of keys) {
    const hint = `Give the heights as \`z\`, or use \`y${key.slice(1)}\`.`;
    fail(site.at(key, KEY), "wrong-coordinates", `\`${key}\` has a meaning only in a 3D panel.`, hint);
  }
  return keys.length > 0;
}
