// A line that crosses bars or dense points of about its own darkness gets a thin halo, in the colour of the page.
import type { Definition } from "@plotwright/layers/internal";

import type { Color, PathNode, SceneNode } from "@plotwright/scene";
import type { Cloud } from "@plotwright/scene/internal";
import { contrastOf } from "@plotwright/scene/internal";

/** WCAG's least contrast for graphics. */
const LEAST_CONTRAST = 3;
/** In points, on each side. */
const HALO = 0.6;
/** The halo is drawn once for each fill, so bars of many colours go without. */
const MOST_FILLS = 12;

/** The opaque shapes of a layer that later lines may be lost on. */
export function fillsOf(ink: Definition["ink"], nodes: readonly SceneNode[]): PathNode[] {
  return ink === "fill" ? nodes.filter((node): node is PathNode => node.kind === "path" && node.fill?.a === 1) : [];
}

/** What to draw under a layer's `nodes`. */
export function haloOnFills(
  ink: Definition["ink"],
  nodes: readonly SceneNode[],
  fills: readonly PathNode[],
  ground: Color | undefined,
): SceneNode[] {
  if (!ground || ink !== "line" || fills.length > MOST_FILLS) return [];
  return fills.flatMap(({ path, fill = ground }): SceneNode[] => {
    const isLost = (color: Color | undefined) =>
      !!color && contrastOf(color, fill) < Math.min(LEAST_CONTRAST, contrastOf(color, ground));
    const halosOf = (node: SceneNode): SceneNode[] => {
      if (node.kind === "group") return node.clip ? [] : node.children.flatMap(halosOf);
      if (node.kind !== "path" && node.kind !== "symbols") return [];
      if (!isLost(node.stroke?.color ?? (node.kind === "symbols" ? node.fill : undefined))) return [];
      const width = (node.stroke?.width ?? 0) + 2 * HALO;
      // Unbroken, since a halo round each dash would look like a chain.
      const stroke = { color: ground, width, cap: node.stroke?.cap, join: "round" } as const;
      if (node.kind === "path") return [{ kind: "path", path: node.path, stroke }];
      return [{ kind: "symbols", shape: node.shape, positions: node.positions, scales: node.scales, stroke }];
    };
    const children = contrastOf(fill, ground) < 2 ? [] : nodes.flatMap(halosOf);
    return children.length > 0 ? [{ kind: "group", name: "casing", clip: path, children }] : [];
  });
}

/** The same for the lines that a cloud of points would swallow. Off the cloud, the halo is as good as unseen. */
export function haloInCloud(
  ink: Definition["ink"],
  nodes: readonly SceneNode[],
  cloud: Cloud,
  ground: Color,
): SceneNode[] {
  const halosOf = (node: SceneNode): SceneNode[] => {
    if (node.kind === "group") return node.clip || node.name === "asymptotes" ? [] : node.children.flatMap(halosOf);
    if (node.kind !== "path" || node.fill || !node.stroke) return [];
    const { color, width, cap } = node.stroke;
    // A line that is faint on purpose would be outshone by its halo.
    if (color.a < 0.5 || !cloud.swallows(node.path, color, LEAST_CONTRAST)) return [];
    return [{ kind: "path", path: node.path, stroke: { color: ground, width: width + 2 * HALO, cap, join: "round" } }];
  };
  const children = ink === "line" ? nodes.flatMap(halosOf) : [];
  return children.length > 0 ? [{ kind: "group", name: "casing", children }] : [];
}
