import { clipLine } from "@plotwright/geometry";
import { thinnerLine } from "@plotwright/layout/internal";
import { PathBuilder } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { strokePieces } from "../../marks/polyline.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { spanLayer } from "./spans.ts";

export function resolveHilo(spec: LayerSpecOf<"hilo">, context: LayerContext): Layer | undefined {
  return spanLayer(spec, context, ({ color }) => {
    const stroke = { color, width: spec.lineWidth ?? context.theme.series.lineWidth, cap: "round" } as const;
    return {
      swatch({ x, y, width, height }) {
        const middle = x + width / 2;
        const path = new PathBuilder().polyline([middle, y, middle, y + height]);
        if (spec.open !== undefined) path.polyline([middle - height / 2, y + 0.7 * height, middle, y + 0.7 * height]);
        if (spec.close !== undefined) path.polyline([middle, y + 0.3 * height, middle + height / 2, y + 0.3 * height]);
        return [{ kind: "path", path: path.build(), stroke }];
      },
      draw(spans, width, projection) {
        const paths = spans
          .flatMap(({ x, before, after, low, high, open, close }) => [
            [x, low, x, high],
            [before, open, x, open],
            [x, close, after, close],
          ])
          .flatMap((line) => clipLine(line, projection));
        // Crowded lines are thinned, so that they don't merge.
        const fitted = spec.lineWidth ?? Math.min(stroke.width, Math.max(thinnerLine(context.theme, 0.375), width / 3));
        return { paths, nodes: strokePieces(paths, { ...stroke, width: fitted }, projection) };
      },
    };
  });
}
