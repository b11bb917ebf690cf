import type { Scene, SceneNode } from "@plotwright/scene";

/** Sheets of about `limit` SVG elements at most, which make the scene when laid over each other in order. */
export function splitScene(scene: Scene, limit: number): Scene[] {
  return splitNodes(scene.children, limit).map((children, index) =>
    index === 0 ? { ...scene, children } : { width: scene.width, height: scene.height, children },
  );
}

function splitNodes(nodes: readonly SceneNode[], limit: number): SceneNode[][] {
  const sheets: SceneNode[][] = [[]];
  let used = 0;
  for (const piece of nodes.flatMap((node) => splitNode(node, limit))) {
    const count = countElements(piece);
    if (used > 0 && used + count > limit) {
      sheets.push([]);
      used = 0;
    }
    sheets[sheets.length - 1].push(piece);
    used += count;
  }
  return sheets;
}

function splitNode(node: SceneNode, limit: number): SceneNode[] {
  if (countElements(node) <= limit) return [node];
  if (node.kind === "group") return splitNodes(node.children, limit).map((children) => ({ ...node, children }));
  if (node.kind !== "symbols") return [node];
  return Array.from({ length: Math.ceil(node.positions.length / 2 / limit) }, (_, piece) => ({
    ...node,
    positions: node.positions.subarray(2 * piece * limit, 2 * (piece + 1) * limit),
    ...(node.scales && { scales: node.scales.slice(piece * limit, (piece + 1) * limit) }),
    ...(node.fills && { fills: node.fills.slice(piece * limit, (piece + 1) * limit) }),
    ...(node.strokeColors && { strokeColors: node.strokeColors.slice(piece * limit, (piece + 1) * limit) }),
  }));
}

function countElements(node: SceneNode): number {
  switch (node.kind) {
    case "group":
      return node.children.reduce((sum, child) => sum + countElements(child), 1);
    case "path":
    case "image":
      return 1;
    case "symbols":
      return node.positions.length / 2;
    case "text":
      return node.runs.reduce((sum, run) => sum + 1 + run.glyphs.length, 1 + (node.shapes?.length ?? 0));
  }
}
