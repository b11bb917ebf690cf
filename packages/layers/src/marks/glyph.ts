import type { LayoutContext } from "@plotwright/layout/internal";
import { setLabel } from "@plotwright/layout/internal";
import { type Path, PathBuilder } from "@plotwright/scene";

/** A character's outline with its ink centred on the origin, and `size` across its longer side. */
export function glyphShape(text: string, size: number, context: { readonly layout: LayoutContext } | undefined): Path {
  if (!context) return new PathBuilder().build();
  const { runs, ink } = setLabel({ text, literal: true }, "point-label", context.layout).block;
  const scale = size / (Math.max(ink.width, ink.height) || 1);
  const verbs: number[] = [];
  const coordinates: number[] = [];
  for (const run of runs) {
    for (const { id, x, y } of run.glyphs) {
      const outline = run.face.outline(id);
      const origin = [x - ink.x - ink.width / 2, y - ink.y - ink.height / 2];
      verbs.push(...outline.verbs);
      coordinates.push(...outline.coordinates.map((value, at) => scale * (origin[at & 1] + run.size * value)));
    }
  }
  return { verbs: Uint8Array.from(verbs), coordinates: Float64Array.from(coordinates) };
}
