// Lines that only guide the eye break for what must be read.
import { type Box, type Path, type SceneNode, Verb } from "@plotwright/scene";
import { pageWithout } from "../projection.ts";

/** Cuts holes in the groups of one name, at any depth. */
export function withHoles(
  nodes: readonly SceneNode[],
  name: string,
  frame: Box,
  holes: readonly Box[],
): readonly SceneNode[] {
  if (holes.length === 0) return nodes;
  return nodes.map((node) => {
    if (node.kind !== "group") return node;
    if (node.name === name) return { kind: "group", clip: pageWithout(frame, holes).build(), children: [node] };
    const children = withHoles(node.children, name, frame, holes);
    return children.every((child, index) => child === node.children[index]) ? node : { ...node, children };
  });
}

/** Drops the ends of grid lines that would be left, no longer than `stub`, between the frame and boxes that hide them. */
export function withoutStubs(nodes: readonly SceneNode[], boxes: readonly Box[], stub: number): readonly SceneNode[] {
  if (boxes.length === 0) return nodes;
  const trim = (node: SceneNode): SceneNode =>
    node.kind === "group"
      ? { ...node, children: node.children.map(trim) }
      : node.kind === "path"
        ? { ...node, path: trimmed(node.path, boxes, stub) }
        : node;
  return nodes.map((node) =>
    node.kind === "group" && (node.name === "grid" || node.name === "zero lines") ? trim(node) : node,
  );
}

/** Level and upright lines only. One that is cut ends at the far side of its box. */
function trimmed(path: Path, boxes: readonly Box[], stub: number): Path {
  if (!path.verbs.every((verb, index) => verb === (index % 2 ? Verb.line : Verb.move))) return path;
  const ends = path.coordinates.slice();
  for (let at = 0; at < ends.length; at += 4) {
    const along = ends[at] === ends[at + 2] ? 1 : 0;
    const across = ends[at + 1 - along];
    if (across !== ends[at + 3 - along]) continue;
    const [low, high] =
      ends[at + along] < ends[at + 2 + along] ? [at + along, at + 2 + along] : [at + 2 + along, at + along];
    for (const { x, y, width, height } of boxes) {
      const [start, length, side, breadth] = along ? [y, height, x, width] : [x, width, y, height];
      if (across < side || across > side + breadth || start > ends[high] || start + length < ends[low]) continue;
      if (start - ends[low] < stub) ends[low] = Math.min(start + length, ends[high]);
      if (ends[high] - start - length < stub) ends[high] = Math.max(start, ends[low]);
    }
  }
  return { verbs: path.verbs, coordinates: ends };
}
