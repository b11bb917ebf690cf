import type { GlyphRun, Path, TextNode } from "@plotwright/scene";

type Origin = Pick<TextNode, "x" | "y" | "angle">;

/** A path in a text's coordinates, moved onto the page. */
export function placed({ verbs, coordinates }: Path, { x, y, angle }: Origin): Path {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const moved = new Float64Array(coordinates.length);
  for (let at = 0; at < moved.length; at += 2) {
    moved[at] = x + cos * coordinates[at] + sin * coordinates[at + 1];
    moved[at + 1] = y - sin * coordinates[at] + cos * coordinates[at + 1];
  }
  return { verbs, coordinates: moved };
}

/** All the glyphs of a run as one path on the page. */
export function runOutline({ face, size, glyphs }: GlyphRun, origin: Origin): Path {
  const verbs: number[] = [];
  const coordinates: number[] = [];
  for (const glyph of glyphs) {
    const outline = face.outline(glyph.id);
    for (const verb of outline.verbs) verbs.push(verb);
    outline.coordinates.forEach((value, at) => {
      coordinates.push(value * size + (at % 2 ? glyph.y : glyph.x));
    });
  }
  return placed({ verbs: Uint8Array.from(verbs), coordinates: Float64Array.from(coordinates) }, origin);
}
