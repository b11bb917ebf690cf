import type { Color, SceneNode, Stroke } from "@plotwright/scene";

/** Something in a 3D panel. Its points are box coordinates, three numbers in turn, already cut to the box. */
export type Solid = Mesh | Wire | Sprites;

export interface Mesh {
  readonly kind: "mesh";
  readonly vertices: Float64Array;
  /** Four vertex indexes a face, in order round it; the fourth of a triangle is -1. A quad need not be flat. */
  readonly corners: Int32Array;
  /** For each face, as lit. One that is translucent lets through what is behind it. */
  readonly fills: readonly Color[];
  /** Lines along the faces' sides, hidden along with them. */
  readonly edges?: readonly Edges[];
  /** Its faces lie over the cells of a grid in x and y, each within its own cell, so none can cross another. */
  readonly isHeightField?: boolean;
}

interface Edges {
  readonly stroke: Stroke;
  /** For each face, which sides have the line: bit k is the side from corner k to the next. Default: all. */
  readonly sides?: Uint8Array;
}

interface Wire {
  readonly kind: "wire";
  readonly lines: readonly Float64Array[];
  readonly stroke: Stroke;
  /** It lies on a surface, as a contour does, so that surface's own faces must not hide it by rounding. */
  readonly onSurface?: boolean;
}

/** Flat marks that face the eye, such as markers and arrowheads. Each is as near as its point. */
export interface Sprites {
  readonly kind: "sprites";
  readonly points: Float64Array;
  /** How far a mark reaches from its point, on the page. */
  readonly reach: number;
  /** Draws some of them, by index, in the order given. `page` has their places as x and y in turn. */
  draw(indexes: readonly number[], page: Float64Array): SceneNode[];
}
