// Lines that only guide the eye break for what must be read.
import type { Box, SceneNode } from "@plotwright/scene";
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
