import type { Site } from "@plotwright/diagnostics";
import { warn } from "@plotwright/diagnostics/internal";
import type { Scene, SceneNode } from "@plotwright/scene";
import type { DrawnLayer, LaidFigure, LaidPanel } from "../layout/drawing.ts";

/** Beyond these, a vector file is large and slow to open. A surface of 200 x 200 cells has fewer paths. */
const MOST_STAMPS = 10_000;
const MOST_PATHS = 100_000;

/** Replaces the ink of the layers that ask for it, and of very dense ones, with images. */
export async function rasterizeLayers(scene: Scene, layout: LaidFigure, dpi: number): Promise<Scene> {
  const chosen = layout.panels.flatMap(groupsToRasterize);
  if (chosen.length === 0) return scene;
  const warnAt = (site: Site) => (used: number) => {
    const message = `At ${dpi} dpi this layer would have too many pixels, so it is drawn at ${used} dpi.`;
    const hint = "Lower `output.dpi`, or keep the layer as vectors with `rasterize: false`.";
    warn(site, "raster-coarsened", message, hint);
  };
  const { replaceWithImages } = await import("@plotwright/scene/internal/raster");
  return replaceWithImages(scene, new Map(chosen.map(([node, site]) => [node, warnAt(site)])), dpi);
}

export function groupsToRasterize({ drawn, insets }: LaidPanel): [SceneNode, Site][] {
  const chosen = drawn.nodes.flatMap((node): [SceneNode, Site][] => {
    const own = drawn.layers.filter((layer) => layer.node === node);
    // The solids of a 3D panel hide each other, so its layers have one group for them all.
    const layers = own.length > 0 ? own : drawn.layers.filter(({ drawing }) => drawing.solids?.length);
    const cause = causeOf(node, layers);
    return cause ? [[node, cause.site]] : [];
  });
  return [...chosen, ...insets.flatMap(groupsToRasterize)];
}

function causeOf(node: SceneNode, layers: readonly DrawnLayer[]): DrawnLayer | undefined {
  const asking = layers.find(({ spec }) => spec.rasterize);
  if (asking || layers.some(({ spec }) => spec.rasterize === false)) return asking;
  return densityOf(node) > 1 ? layers[0] : undefined;
}

/** 1 at the most that stays vector. */
function densityOf(node: SceneNode): number {
  if (node.kind === "group") return node.children.reduce((sum, child) => sum + densityOf(child), 0);
  if (node.kind === "symbols") return node.positions.length / 2 / MOST_STAMPS;
  return node.kind === "path" ? 1 / MOST_PATHS : 0;
}
