import { type LayoutContext, setLabel, type Theme, thinnerLine } from "@plotwright/layout/internal";
import { type Color, type Path, PathBuilder, pathBounds, type SymbolsNode } from "@plotwright/scene";
import type { MarkerSpec } from "@plotwright/schema/internal";
import { closedPath } from "./polyline.ts";
import type { MarkerShape } from "./style.ts";
import { fade, type SeriesStyle } from "./style.ts";

export interface Marker {
  /** How far its ink reaches from its centre. */
  readonly reach: number;
  /** The same in any direction, as to the corners of a square. */
  readonly radius: number;
  /** Its width, which `sizes` replace. */
  readonly size: number;
  /** `each` gives every stamp its own colour or width. */
  at(positions: Float64Array, each?: { colors?: readonly Color[]; sizes?: Float64Array }): SymbolsNode;
}

/** A character must be larger than a shape to be read. */
const GLYPH_SIZE = 1.5;

/** Corners at turns from straight up, with radii taken in turn. */
function polygon(corners: number, firstTurn: number, ...radii: number[]): Path {
  const points = Array.from({ length: corners }, (_, index) => {
    const angle = 2 * Math.PI * (firstTurn + index / corners);
    const radius = radii[index % radii.length];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
  return closedPath(points.flat());
}

function crossing(dx: number, dy: number): Path {
  return new PathBuilder().polyline([-dx, -dy, dx, dy]).polyline([dy, -dx, -dy, dx]).build();
}

/** Radii are evened out by eye, so that all shapes of one size look as heavy as the circle. */
const SHAPES: Record<MarkerShape, (radius: number) => Path> = {
  circle: (radius) => new PathBuilder().circle(0, 0, radius).build(),
  dot: (radius) => new PathBuilder().circle(0, 0, 0.6 * radius).build(),
  square: (radius) => polygon(4, 1 / 8, 1.25 * radius),
  diamond: (radius) => polygon(4, 0, 1.25 * radius),
  "triangle-up": (radius) => polygon(3, 0, 1.35 * radius),
  "triangle-right": (radius) => polygon(3, 1 / 4, 1.35 * radius),
  "triangle-down": (radius) => polygon(3, 1 / 2, 1.35 * radius),
  "triangle-left": (radius) => polygon(3, 3 / 4, 1.35 * radius),
  star: (radius) => polygon(10, 0, 1.5 * radius, 0.62 * radius),
  plus: (radius) => crossing(1.2 * radius, 0),
  cross: (radius) => crossing(0.9 * radius, 0.9 * radius),
  none: () => new PathBuilder().build(),
};

export const SHAPE_NAMES = Object.keys(SHAPES);

/** A marker whose shape may be a character. */
export type MarkerOptions = Omit<MarkerSpec, "shape"> & { readonly shape?: string };

/** `context` is needed to set a character. */
export function createMarker(
  given: MarkerOptions,
  layer: { opacity?: number; outlineWidth?: number },
  style: SeriesStyle,
  theme: Theme,
  context?: { readonly layout: LayoutContext },
): Marker {
  const spec = { ...style.marker, ...given };
  const name = spec.shape ?? style.marker?.shape ?? style.shape();
  const { opacity = 1 } = layer;
  const isGlyph = !Object.hasOwn(SHAPES, name);
  const size = spec.size ?? theme.series.markerSize * (isGlyph ? GLYPH_SIZE : 1);
  const shape = isGlyph ? glyphShape(name, size, context) : SHAPES[name as MarkerShape](size / 2);
  const onlyLines = name === "plus" || name === "cross";
  // Small shapes of one colour look alike, so every other series is hollow.
  const isHollow = style.patterned && style.lap % 2 === 1 && !isGlyph;
  const inside = onlyLines ? "open" : (spec.fill ?? (isHollow ? "opaque" : "filled"));
  const fill =
    inside === "open"
      ? undefined
      : inside === "filled"
        ? style.color
        : fade(inside === "opaque" ? theme.background : inside, opacity);
  const usual = thinnerLine(theme, onlyLines ? 1.3 : isGlyph ? 0.5 : 1);
  const width = spec.lineWidth ?? layer.outlineWidth ?? (inside === "filled" && !spec.lineColor ? 0 : usual);
  const lineColor = spec.lineColor ? fade(spec.lineColor, opacity) : style.color;
  const stroke = width > 0 ? ({ color: lineColor, width, join: "round" } as const) : undefined;
  const { x = 0, y = 0, width: across = 0, height = 0 } = pathBounds(shape) ?? {};
  const half = name === "none" ? 0 : Math.max(-x, -y, x + across, y + height);
  const { coordinates } = shape;
  const corners = coordinates.map((value, at) => Math.hypot(value, coordinates[at ^ 1]));
  const rim = name === "none" ? 0 : width / 2;
  return {
    size,
    reach: half + rim,
    radius: (name === "circle" || name === "dot" ? half : Math.max(half, ...corners)) + rim,
    at(positions, { colors, sizes } = {}) {
      const faded = opacity === 1 ? colors : colors?.map((color) => fade(color, opacity));
      const fills = inside === "filled" ? faded : undefined;
      return {
        kind: "symbols",
        shape,
        positions,
        fill,
        stroke,
        fills,
        // Without a fill to carry them, the values' colours go to the outline.
        strokeColors: fills && spec.lineColor ? undefined : stroke && faded,
        scales: sizes?.map((one) => one / size),
      };
    },
  };
}

/** A character's outline with its ink centred on the origin, and `size` across its longer side. */
function glyphShape(text: string, size: number, context: { readonly layout: LayoutContext } | undefined): Path {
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
