import { type Box, PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";
import { type Fill, fillSwatch } from "../../marks/fill.ts";

export function outlinedSwatch(box: Box, fill: Fill, stroke: Stroke | undefined): SceneNode[] {
  const path = new PathBuilder().rect(box).build();
  return [...fillSwatch(box, fill), ...(stroke?.width ? [{ kind: "path", path, stroke } as const] : [])];
}
