import type { Box } from "./box.ts";
import type { Color, Stroke } from "./paint.ts";
import type { Path } from "./path.ts";

/** A finished figure. Lengths are points, y runs down, and nodes are painted in order. */
export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly title?: string;
  /** The alt text. */
  readonly description?: string;
  /** Transparent when absent. */
  readonly background?: Color;
  readonly children: readonly SceneNode[];
}

export type SceneNode = GroupNode | PathNode | SymbolsNode | TextNode | ImageNode;

export interface GroupNode {
  readonly kind: "group";
  /** Shown by editors. It may be a user's text. */
  readonly name?: string;
  readonly clip?: Path;
  readonly children: readonly SceneNode[];
}

/** The fill is painted first, then the stroke. */
export interface PathNode {
  readonly kind: "path";
  readonly path: Path;
  readonly fill?: Color;
  /** Default `nonzero`. */
  readonly fillRule?: "nonzero" | "evenodd";
  readonly stroke?: Stroke;
}

/** One shape stamped at many places, each over the one before. */
export interface SymbolsNode {
  readonly kind: "symbols";
  /** Drawn about the origin. */
  readonly shape: Path;
  /** x and y of each stamp in turn. */
  readonly positions: Float64Array;
  readonly fill?: Color;
  readonly stroke?: Stroke;
  /** For each stamp, a factor on the size of the shape. The stroke keeps its width. */
  readonly scales?: Float64Array;
  /** For each stamp, a colour in place of `fill`. */
  readonly fills?: readonly Color[];
  /** For each stamp, a colour in place of that of `stroke`. */
  readonly strokeColors?: readonly Color[];
}

/** A picture stretched over a box. */
export interface ImageNode {
  readonly kind: "image";
  readonly box: Box;
  readonly image: Image;
  /** When false, every pixel is a sharp rectangle. */
  readonly smooth: boolean;
  readonly opacity?: number;
}

export interface Image {
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  /** A file's bytes; or, for `rgba`, four bytes a pixel from the top left, not premultiplied. */
  readonly format: "png" | "jpeg" | "rgba";
  readonly bytes: Uint8Array;
}

/** Text that is already shaped: an emitter only places its glyphs. */
export interface TextNode {
  readonly kind: "text";
  /** What it says, as plain text. */
  readonly text: string;
  /** Where the origin of the glyphs' coordinates lies on the page. */
  readonly x: number;
  readonly y: number;
  /** Degrees anticlockwise about that origin. */
  readonly angle: number;
  readonly runs: readonly GlyphRun[];
  /** Ink that is no glyph, such as a fraction's bar, in the glyphs' coordinates. */
  readonly shapes?: readonly PathNode[];
}

export interface GlyphRun {
  readonly face: FontFace;
  readonly size: number;
  readonly color: Color;
  readonly glyphs: readonly Glyph[];
}

export interface Glyph {
  /** The glyph's index in its font file. */
  readonly id: number;
  /** Its origin on the baseline, in points from the text's origin. */
  readonly x: number;
  readonly y: number;
  /** The characters it stands for; empty for the later glyphs of a cluster. */
  readonly text: string;
}

export interface FontFace {
  /** The PostScript name. */
  readonly name: string;
  /** The font file, for embedding. */
  bytes(): Uint8Array;
  /** A glyph's outline at size 1, y down. The same object for the same glyph. */
  outline(glyphId: number): Path;
}

/** A sheet of paper, and where a scene's top left corner lies on it. Points, from the top left. */
export interface Page {
  readonly width: number;
  readonly height: number;
  readonly x: number;
  readonly y: number;
}
