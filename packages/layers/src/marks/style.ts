import type { Theme } from "@plotwright/layout";
import type { Color, Stroke } from "@plotwright/scene";
import type { Dash } from "@plotwright/schema";
import type { MarkerShape } from "./marker.ts";

/** How a series looks when its layer doesn't say. */
export interface SeriesStyle {
  readonly color: Color;
  readonly dash: Dash;
  /** Shapes are handed out on first use, so that the first series with markers gets circles. */
  shape(): MarkerShape;
}

/** Hands out styles in turn. Series of the same name get the same one, as a line and its points should. */
export interface StyleCycle {
  next(name: string | undefined, layer: { color?: Color; opacity?: number }): SeriesStyle;
}

const DASHES: readonly Dash[] = ["solid", "dashed", "dotted", "dash-dot", "dash-dot-dot", "dash-dash-dot"];
const SHAPES: readonly MarkerShape[] = ["circle", "square", "triangle-up", "diamond", "triangle-down", "star"];

export function createStyleCycle({ series: { palette } }: Theme): StyleCycle {
  const colorSlots = new Map<string | symbol, number>();
  const shapeSlots = new Map<string | symbol, number>();
  const slotIn = (slots: Map<string | symbol, number>, key: string | symbol) => {
    const slot = slots.get(key) ?? slots.size;
    slots.set(key, slot);
    return slot;
  };
  return {
    next(name, { color, opacity = 1 }) {
      const key = name ?? Symbol();
      const slot = color ? 0 : slotIn(colorSlots, key);
      return {
        color: fade(color ?? palette[slot % palette.length], opacity),
        // Once the colours run out, dashes keep the series apart.
        dash: DASHES[Math.floor(slot / palette.length) % DASHES.length],
        shape: () => SHAPES[slotIn(shapeSlots, key) % SHAPES.length],
      };
    },
  };
}

export function fade(color: Color, opacity: number): Color {
  return { ...color, a: color.a * opacity };
}

/** Some renderers skip a dash of no length. */
const DOT = 0.05;

/** In line widths, for round caps: each dash is drawn one longer, and each gap one shorter. */
const PATTERNS = {
  solid: undefined,
  dotted: [DOT, 2.2],
  dashed: [2.8, 3],
  "dash-dot": [3.5, 2.4, DOT, 2.4],
  "dash-dot-dot": [3.5, 2.4, DOT, 2.4, DOT, 2.4],
  "dash-dash-dot": [2.8, 2.4, 2.8, 2.4, DOT, 2.4],
} as const;

export function lineStroke(spec: { lineWidth?: number; dash?: Dash }, style: SeriesStyle, theme: Theme): Stroke {
  const width = spec.lineWidth ?? theme.series.lineWidth;
  const dash = spec.dash ?? style.dash;
  const stroke = { color: style.color, width, join: "round" } as const;
  // Butt caps keep the lengths that the user gave.
  if (Array.isArray(dash)) return { ...stroke, dash };
  return { ...stroke, cap: "round", dash: PATTERNS[dash]?.map((length) => length * Math.max(width, 0.8)) };
}
