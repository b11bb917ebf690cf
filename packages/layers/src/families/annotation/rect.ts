import { pathBounds } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { Caption } from "./caption.ts";
import { annotationLayer } from "./layer.ts";
import { drawShape, fillOf, labelOf, shapeSwatch, strokeOf } from "./paint.ts";
import { Reader } from "./reader.ts";
import { finiteBox, outlineOf, sweepOf, wholeCategories } from "./shapes.ts";

export function resolveRect(spec: LayerSpecOf<"rect">, context: LayerContext): Layer | undefined {
  const reader = new Reader(spec, context);
  if (reader.polar) reader.refuse(["cornerRadius"], "on the sector that a `rect` is in polar data space", "Remove it.");
  const [from, to] = [reader.position("from", spec.from), reader.position("to", spec.to)];
  const [xs, ys] = [0, 1].map((axis) =>
    wholeCategories([from[axis], to[axis]], [spec.from[axis], spec.to[axis]]).flatMap((end) => end ?? []),
  );
  const [fill, stroke] = [fillOf(spec, context.theme), strokeOf(spec, context.theme)];
  const caption =
    spec.text && new Caption(labelOf(spec.text, {}, context.theme, context.site.at("text")), context.layout);

  return annotationLayer(reader, {
    reaches: [{ x: xs.map(({ value }) => value), y: ys.map(({ value }) => value) }],
    swatch: (box) => shapeSwatch(box, fill, stroke),
    draw(surface) {
      if (!surface.polar) {
        const box = finiteBox(surface.locate([xs[0], ys[0]]), surface.locate([xs[1], ys[1]]));
        const piece = drawShape(outlineOf(box, spec.cornerRadius), fill, stroke, surface);
        const shown =
          caption && pathBounds({ verbs: new Uint8Array(), coordinates: piece.lines[0] ?? new Float64Array() });
        return [shown ? caption.attach(piece, caption.centredIn(shown), surface, shown) : piece];
      }
      const [min, max] = surface.rangeOf("y");
      if (surface.clips && ys.every(({ value }) => value > max)) return [{ nodes: [], lines: [] }];
      const sweep = sweepOf(xs[0].value, xs[1].value, surface.polar.radians);
      const [inner, outer] = ys.map(({ value }) => surface.trace("y", Math.max(min, value), sweep));
      const piece = drawShape([...inner, ...outer.reverse()], fill, stroke, surface);
      const middle = surface.trace("y", (Math.max(min, ys[0].value) + Math.min(max, ys[1].value)) / 2, sweep).flat();
      return [caption ? caption.attach(piece, caption.along(middle, "middle"), surface) : piece];
    },
  });
}
