// A line that crosses bars or dense points of about its own darkness gets a thin halo, in the colour of the page.
import type { Definition } from "@plotwright/layers/internal";

import type { Box, Color, PathNode, SceneNode } from "@plotwright/scene";
import { Cloud, contrastOf } from "@plotwright/scene/internal";

/** WCAG's least contrast for graphics. */
const LEAST_CONTRAST = 3;
/** In points, on each side. */
const HALO = 0.6;
/** The halo is drawn once for each fill, so bars of many colours go without. */
const MOST_FILLS = 12;

/** Takes the layers of a panel in order, and gives what to draw under each. */
export function createHalos(ground: Color) {
  const fills: PathNode[] = [];
  let cloud: Cloud | undefined;
  return (ink: Definition["ink"], nodes: readonly SceneNode[], frame: Box): SceneNode[] => {
    if (ink === "line")
      return [...haloOnFills(nodes, fills, ground), ...(cloud ? haloInCloud(nodes, cloud, ground) : [])];
    if (ink === "points") cloud ??= new Cloud(frame, ground);
    for (const node of nodes) {
      if (ink === "points" && node.kind === "symbols") cloud?.add(node);
      if (ink === "fill" && node.kind === "path" && node.fill?.a === 1) fills.push(node);
    }
    return [];
  };
}

/** For the lines that would be lost on the opaque shapes of earlier layers. */
function haloOnFills(nodes: readonly SceneNode[], fills: readonly PathNode[], ground: Color): SceneNode[] {
  if (fills.length > MOST_FILLS) return [];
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
function haloInCloud(nodes: readonly SceneNode[], cloud: Cloud, ground: Color): SceneNode[] {
  const halosOf = (node: SceneNode): SceneNode[] => {
    if (node.kind === "group") return node.clip || node.name === "asymptotes" ? [] : node.children.flatMap(halosOf);
    if (node.kind !== "path" || node.fill || !node.stroke) return [];
    const { color, width, cap } = node.stroke;
    // A line that is faint on purpose would be outshone by its halo.
    if (color.a < 0.5 || !cloud.swallows(node.path, color, LEAST_CONTRAST)) return [];
    return [{ kind: "path", path: node.path, stroke: { color: ground, width: width + 2 * HALO, cap, join: "round" } }];
  };
  const children = nodes.flatMap(halosOf);
  return children.length > 0 ? [{ kind: "group", name: "casing", children }] : [];
}
