export type { Box } from "./box.ts";
export type { Color, Stroke } from "./paint.ts";
export { type Path, PathBuilder, pathBounds, Verb } from "./path.ts";
export type {
  FontFace,
  Glyph,
  GlyphRun,
  GroupNode,
  Image,
  ImageNode,
  Page,
  PathNode,
  Scene,
  SceneNode,
  SymbolsNode,
  TextNode,
} from "./scene.ts";

// The rest is for Plotwright's own packages, and may change in any release.

/** @internal */
export { unionBox } from "./box.ts";
