import type { Point } from "@plotwright/layout/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { Caption } from "./caption.ts";
import { annotationLayer } from "./layer.ts";
import { labelOf, strokeOf } from "./paint.ts";
import { drawPointer, FREE_PEN } from "./pointer.ts";
import { Reader } from "./reader.ts";
import type { Surface } from "./surface.ts";

export function resolveArrow(spec: LayerSpecOf<"arrow">, context: LayerContext): Layer | undefined {
  const reader = new Reader(spec, context);
  if (spec.heads === "none") reader.refuse(["head"], "with `heads: none`", "Remove one of them.");
  const [from, to] = [reader.position("from", spec.from), reader.position("to", spec.to)];
  if (from.every(({ value, type }, axis) => value === to[axis].value && type === to[axis].type)) {
    const message = "This arrow ends where it starts, so it has no direction.";
    reader.fail(context.site.at("to"), "empty-range", message, "Move `from` or `to`.");
  }
  const { heads, stroke, caption, placesBehind } = arrowLook(spec, context);

  return annotationLayer(reader, {
    swatch({ x, y, width, height }) {
      const ends = [x, x + width].map((end): Point => [end, y + height / 2]);
      return drawPointer(ends, heads, stroke, FREE_PEN).nodes;
    },
    draw(surface) {
      const ends = [surface.locate(from), surface.locate(to)];
      const mark = drawPointer(ends, heads, stroke, surface);
      if (!caption || mark.lines.length === 0) return [mark];
      const places = [...placesBehind(ends, surface), ...caption.along(mark.lines[0], "middle", stroke.width)];
      return [caption.attach(mark, places, surface)];
    },
  });
}

/** What an arrow is drawn with, in the plane or in space. */
export function arrowLook(spec: LayerSpecOf<"arrow">, { site, theme, layout }: LayerContext) {
  const { heads: which = "end", head = {} } = spec;
  const caption = spec.text && new Caption(labelOf(spec.text, spec, theme, site.at("text")), layout);
  /** For its words, beyond the end that has no head. */
  const placesBehind = ([from, to]: readonly Point[], surface?: Surface) => {
    const [tail, tip] = which === "start" ? [to, from] : [from, to];
    const hasTail = (which === "start" || which === "end") && (surface?.shows(tail) ?? true);
    return caption && hasTail ? caption.behind(tail, tip) : [];
  };
  const heads = ["start", "end"].map((end) => (which === end || which === "both" ? head : undefined));
  return { heads, stroke: strokeOf(spec, theme), caption, placesBehind };
}
