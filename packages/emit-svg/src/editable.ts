import type { Scene } from "@plotwright/scene";

/** Writes a scene as SVG whose text is live, with subsets of its fonts embedded. */
export async function emitEditableSvg(scene: Scene): Promise<string> {
  const { editableDocument } = await import("./editable/index.ts");
  return editableDocument(scene);
}
