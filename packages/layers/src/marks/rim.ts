import type { Color, SceneNode } from "@plotwright/scene";

/** In points, on each side. */
const RIM = 0.35;

/** Small marks with a rim under them, so that they show on any colour. Without a `color`, just the marks. */
export function rimmed(nodes: readonly SceneNode[], color: Color | undefined): SceneNode[] {
  if (!color || nodes.length === 0) return [...nodes];
  const children = nodes.flatMap((node): SceneNode[] => {
    if (node.kind !== "path" && node.kind !== "symbols") return [];
    const stroke = { color, width: (node.stroke?.width ?? 0) + 2 * RIM, cap: "round", join: "round" } as const;
    return node.kind === "path"
      ? [{ kind: "path", path: node.path, stroke }]
      : [{ kind: "symbols", shape: node.shape, positions: node.positions, stroke }];
  });
  return [{ kind: "group", name: "rim", children }, ...nodes];
}
