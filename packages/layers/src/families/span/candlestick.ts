import { clipLine } from "@plotwright/geometry";
import { thinnerLine } from "@plotwright/layout/internal";
import { PathBuilder, type SceneNode } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { fillRings } from "../../marks/fill.ts";
import { strokePieces } from "../../marks/polyline.ts";
import { fade } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { type Span, spanLayer } from "./spans.ts";

export function resolveCandlestick(spec: LayerSpecOf<"candlestick">, context: LayerContext): Layer | undefined {
  const { background, series } = context.theme;
  const opacity = spec.opacity ?? 1;
  return spanLayer(spec, context, (style, count) => {
    // Among several series, colour tells the series apart and hollowness the direction.
    const usual = (slot: number) =>
      spec.color || count > 1 ? style.color : fade(series.palette[slot % series.palette.length], opacity);
    const rising = spec.rising ? fade(spec.rising, opacity) : usual(2);
    const falling = spec.falling ? fade(spec.falling, opacity) : usual(1);
    const looks = [
      { falls: false, color: rising, fill: fade(background, opacity) },
      { falls: true, color: falling, fill: falling },
    ];
    const lineWidth = spec.lineWidth ?? series.thinLineWidth;
    return {
      swatch: ({ x, y, width, height }) =>
        looks.map(({ color, fill }, index): SceneNode => {
          const middle = x + (0.28 + 0.44 * index) * width;
          const path = new PathBuilder()
            .polyline([middle, y, middle, y + 0.2 * height])
            .polyline([middle, y + 0.8 * height, middle, y + height])
            .rect({ x: middle - 0.13 * width, y: y + 0.2 * height, width: 0.26 * width, height: 0.6 * height });
          return { kind: "path", path: path.build(), fill, stroke: { color, width: lineWidth } };
        }),
      draw(spans, width, projection) {
        // Crowded candles get thinner lines, so that the hollow ones stay hollow.
        const fitted = spec.lineWidth ?? Math.min(lineWidth, Math.max(thinnerLine(context.theme, 0.25), width / 4));
        const drawn = looks.map(({ falls, color, fill }) => {
          const own = spans.filter(({ open, close }) => close < open === falls);
          const bodies = own.filter(hasBody).map(bodyOf);
          const paths = [...own.flatMap(wicksOf), ...bodies].flatMap((line) => clipLine(line, projection));
          const stroke = { color, width: fitted, cap: "round", join: "miter" } as const;
          const nodes = [
            ...fillRings(bodies, { color: fill }, projection).nodes,
            ...strokePieces(paths, stroke, projection),
          ];
          return { paths, nodes };
        });
        const falls = spans.filter(({ open, close }) => close < open).length;
        const stats = { rising: spans.filter(hasBody).length - falls, falling: falls };
        return { nodes: drawn.flatMap(({ nodes }) => nodes), paths: drawn.flatMap(({ paths }) => paths), stats };
      },
    };
  });
}

const hasBody = ({ open, close }: Span) => Number.isFinite(open + close);

const bodyOf = ({ before, after, open, close }: Span) => [
  before,
  open,
  after,
  open,
  after,
  close,
  before,
  close,
  before,
  open,
];

function wicksOf(span: Span): number[][] {
  const { x, low, high, open, close } = span;
  if (!hasBody(span)) return [[x, low, x, high]];
  const [bottom, top] = [Math.min(open, close), Math.max(open, close)];
  return [...(low < bottom ? [[x, low, x, bottom]] : []), ...(high > top ? [[x, top, x, high]] : [])];
}
