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
