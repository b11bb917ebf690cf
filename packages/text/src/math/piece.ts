import {
  type Box,
  type Color,
  type GlyphRun,
  type Path,
  PathBuilder,
  type PathNode,
  pathBounds,
} from "@plotwright/scene";

/** Part of a formula, in points. Its origin is on its baseline at the left, and y runs down. */
export interface Piece {
  readonly width: number;
  /** Above the baseline. */
  readonly height: number;
  readonly depth: number;
  /** The part of the width that is a slanted glyph's overhang, under which a subscript tucks. */
  readonly overhang?: number;
  /** How far right an accent moves for each point of height. */
  readonly slant?: number;
  /** Its own ink. */
  readonly drawn?: { readonly runs: readonly GlyphRun[]; readonly shapes: readonly PathNode[]; readonly ink: Box };
  readonly parts?: readonly Placed[];
}

export type Placed = readonly [piece: Piece, x: number, y: number];

export function space(width: number): Piece {
  return { width, height: 0, depth: 0 };
}

export function combine(parts: readonly Placed[], width: number): Piece {
  let height = parts.length > 0 ? -Infinity : 0;
  let depth = height;
  for (const [piece, , y] of parts) {
    height = Math.max(height, piece.height - y);
    depth = Math.max(depth, piece.depth + y);
  }
  return { width, height, depth, parts };
}

export function beside(pieces: readonly Piece[]): Piece {
  if (pieces.length === 1) return pieces[0];
  let width = 0;
  const parts = pieces.map((piece): Placed => {
    width += piece.width;
    return [piece, width - piece.width, 0];
  });
  return combine(parts, width);
}

export function shift(piece: Piece, x: number, y: number, width = piece.width): Piece {
  return { ...combine([[piece, x, y]], width), overhang: piece.overhang, slant: piece.slant };
}

/** Moves a piece so that its middle is this far above the baseline. */
export function centreOn(piece: Piece, axis: number): Piece {
  return shift(piece, 0, (piece.height - piece.depth) / 2 - axis);
}

export function inked(runs: readonly GlyphRun[], shapes: readonly PathNode[], ink: Box, width: number): Piece {
  return { width, height: -ink.y, depth: ink.y + ink.height, drawn: { runs, shapes, ink } };
}

export function filled(path: Path, fill: Color, width: number): Piece {
  const ink = pathBounds(path);
  return ink ? inked([], [{ kind: "path", path, fill }], ink, width) : space(width);
}

/** A rectangle that hangs from the baseline. */
export function rule(width: number, thickness: number, color: Color): Piece {
  return filled(new PathBuilder().rect({ x: 0, y: 0, width, height: thickness }).build(), color, width);
}

export function mapPath({ verbs, coordinates }: Path, x: (x: number) => number, y: (y: number) => number): Path {
  return { verbs, coordinates: coordinates.map((value, index) => (index % 2 === 0 ? x(value) : y(value))) };
}

/** All the ink of a piece, in reading order. */
export function flatten(whole: Piece): { runs: GlyphRun[]; shapes: PathNode[]; ink: Box } {
  const runs: GlyphRun[] = [];
  const shapes: PathNode[] = [];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const visit = ({ drawn, parts = [] }: Piece, x: number, y: number) => {
    for (const [part, dx, dy] of parts) visit(part, x + dx, y + dy);
    if (!drawn) return;
    for (const run of drawn.runs) {
      const glyphs = run.glyphs.map((glyph) => ({ ...glyph, x: glyph.x + x, y: glyph.y + y }));
      const last = runs.at(-1);
      if (last?.face === run.face && last.size === run.size && last.color === run.color) {
        runs[runs.length - 1] = { ...last, glyphs: [...last.glyphs, ...glyphs] };
      } else runs.push({ ...run, glyphs });
    }
    for (const shape of drawn.shapes)
      shapes.push({
        ...shape,
        path: mapPath(
          shape.path,
          (at) => at + x,
          (at) => at + y,
        ),
      });
    const { ink } = drawn;
    if (ink.width === 0 && ink.height === 0) return;
    left = Math.min(left, x + ink.x);
    top = Math.min(top, y + ink.y);
    right = Math.max(right, x + ink.x + ink.width);
    bottom = Math.max(bottom, y + ink.y + ink.height);
  };
  visit(whole, 0, 0);
  if (left > right) return { runs, shapes, ink: { x: 0, y: 0, width: 0, height: 0 } };
  return { runs, shapes, ink: { x: left, y: top, width: right - left, height: bottom - top } };
}
