import type { Point } from "@plotwright/layout/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { Caption } from "./caption.ts";
import { annotationLayer } from "./layer.ts";
import { labelOf, strokeOf } from "./paint.ts";
import { drawPointer, FREE_PEN } from "./pointer.ts";
import { Reader } from "./reader.ts";

export function resolveArrow(spec: LayerSpecOf<"arrow">, context: LayerContext): Layer | undefined {
  const { site, theme, layout } = context;
  const reader = new Reader(spec, context);
  const { heads: which = "end", head = {} } = spec;
  if (which === "none") reader.refuse(["head"], "with `heads: none`", "Remove one of them.");
  const positions = [reader.position("from", spec.from), reader.position("to", spec.to)];
  if (
    positions[0].every(
      ({ value, type }, axis) => value === positions[1][axis].value && type === positions[1][axis].type,
    )
  ) {
    reader.fail(
      site.at("to"),
      "empty-range",
      "This arrow ends where it starts, so it has no direction.",
      "Move `from` or `to`.",
    );
  }
  const heads = ["start", "end"].map((end) => (which === end || which === "both" ? head : undefined));
  const stroke = strokeOf(spec, theme);
  const caption = spec.text && new Caption(labelOf(spec.text, spec, theme, site.at("text")), layout);

  return annotationLayer(reader, {
    swatch: ({ x, y, width, height }) =>
      drawPointer(
        [x, x + width].map((end): Point => [end, y + height / 2]),
        heads,
        stroke,
        FREE_PEN,
      ).nodes,
    draw(surface) {
      const ends = positions.map((position) => surface.locate(position));
      const mark = drawPointer(ends, heads, stroke, surface);
      if (!caption || mark.lines.length === 0) return [mark];
      const [tail, tip] = which === "start" ? [ends[1], ends[0]] : ends;
      const hasTail = (which === "start" || which === "end") && surface.shows(tail);
      const places = [
        ...(hasTail ? caption.behind(tail, tip) : []),
        ...caption.along(mark.lines[0], "middle", stroke.width),
      ];
      return [caption.attach(mark, places, surface)];
    },
  });
}
