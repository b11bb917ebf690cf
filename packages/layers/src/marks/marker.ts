import { likelyName, type Site } from "@plotwright/diagnostics";
import { fail } from "@plotwright/diagnostics/internal";
import { type LayoutContext, setLabel, type Theme, thinnerLine } from "@plotwright/layout/internal";
import { type Color, type Path, PathBuilder, pathBounds, type SymbolsNode } from "@plotwright/scene";
import type { LayerContext } from "../model/layer.ts";
import { closedPath } from "./polyline.ts";
import type { MarkerOptions, MarkerShape } from "./style.ts";
import { fade, type SeriesStyle } from "./style.ts";

export interface Marker {
  /** How far its ink reaches from its centre. */
  readonly reach: number;
  /** The same in any direction, as to the corners of a square. */
  readonly radius: number;
  /** Its width, which `sizes` replace. */
  readonly size: number;
  readonly isTick: boolean;
  /** `each` gives every stamp its own colour or width. */
  at(positions: Float64Array, each?: { colors?: readonly Color[]; sizes?: Float64Array }): SymbolsNode;
}

/** A character must be larger than a shape to be read. */
const GLYPH_SIZE = 1.5;
const TICK_SIZE = 2.5;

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

const tickShape = (half: number, isUpright: boolean): Path =>
  new PathBuilder().polyline(isUpright ? [0, -half, 0, half] : [-half, 0, half, 0]).build();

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

const SHAPE_NAMES = [...Object.keys(SHAPES), "tick"];

/** Reports a shape that can't be drawn. `site` is that of what has the `marker`. */
export function shapeIsSound(shape: string | undefined, site: Site, layout: LayoutContext): boolean {
  if (shape === undefined || SHAPE_NAMES.includes(shape)) return true;

  const at = site.at("marker", "shape");
  const names = SHAPE_NAMES.map((name) => `\`${name}\``).join(", ");
  if ([...shape.replace(/[\u0300-\u036f]|[\ufe0e\ufe0f]/g, "")].length !== 1) {
    const likely = likelyName(shape, SHAPE_NAMES) ?? SHAPE_NAMES.find((name) => shape && name.startsWith(shape));
    const hint = likely ? `Did you mean \`${likely}\`?` : `Write one character, or one of ${names}.`;
    return !!fail(at, "unknown-value", `A marker can't be \`${shape}\`.`, hint);
  }
  const { ink, missing } = setLabel({ text: shape, literal: true }, "point-label", layout).block;
  if (ink.width > 0 && missing.length === 0) return true;
  const hint = `Add a font file that has it to the figure's \`fonts\`, or write one of ${names}.`;
  return !!fail(at, "missing-glyph", `No font has a shape for the marker \`${shape}\`.`, hint);
}

/** `context` is needed to set a character or turn a tick. Without it, a series that asks for one gets the next shape. */
export function createMarker(
  given: MarkerOptions,
  layer: { opacity?: number; outlineWidth?: number },
  style: SeriesStyle,
  theme: Theme,
  context?: Pick<LayerContext, "layout" | "written" | "isSwapped">,
): Marker {
  const spec = { ...style.marker, ...given };
  const asked = spec.shape ?? style.marker?.shape;
  const name = asked !== undefined && (context || Object.hasOwn(SHAPES, asked)) ? asked : style.shape();
  const { opacity = 1 } = layer;
  const [isTick, isGlyph] = [name === "tick", !SHAPE_NAMES.includes(name)];
  const size = spec.size ?? theme.series.markerSize * (isGlyph ? GLYPH_SIZE : isTick ? TICK_SIZE : 1);
  const shape = isTick
    ? tickShape(size / 2, (context?.written.x === "y") !== context?.isSwapped)
    : isGlyph && context
      ? glyphShape(name, size, context.layout)
      : SHAPES[name as MarkerShape](size / 2);
  const onlyLines = name === "plus" || name === "cross" || isTick;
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
    isTick,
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
function glyphShape(text: string, size: number, layout: LayoutContext): Path {
  const { runs, ink } = setLabel({ text, literal: true }, "point-label", layout).block;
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
