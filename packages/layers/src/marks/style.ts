import type { Theme } from "@plotwright/layout/internal";
import type { Color, Stroke } from "@plotwright/scene";
import { lumaOf } from "@plotwright/scene/internal";
import type { Dash, MarkerSpec } from "@plotwright/schema/internal";
import type { HatchPattern } from "./hatch.ts";
import { NamedSeries } from "./named-series.ts";

export type MarkerShape = NonNullable<MarkerSpec["shape"]>;

/** A marker whose shape may be a tick or a character. */
export type MarkerOptions = Omit<MarkerSpec, "shape"> & { readonly shape?: string };

/** How a series looks when its layer doesn't say. */
export interface SeriesStyle {
  readonly color: Color;
  readonly dash: Dash;
  /** How often the palette ran out before this series. Lines show it by dashes, and fills by tints or hatching. */
  readonly lap: number;
  /** Under a theme's `patterns` every series is a lap of its own, and solid fills are hatched too. */
  readonly patterned?: boolean;
  /** Shapes are handed out on first use, so that the first series with markers gets circles. */
  shape(): MarkerShape;
  readonly marker?: MarkerOptions;
  readonly hatch?: HatchPattern | "none";
}

/** A layer that is `like` another is a copy or a summary of it, and has the same colour. */
type Paint = { color?: Color; opacity?: number; like?: object };
type Key = string | symbol;

/** Hands out styles in turn. Series of the same name get the same one, as a line and its points should. */
export interface StyleCycle {
  readonly named: NamedSeries;
  next(name: Key | undefined, layer: Paint): SeriesStyle;
  /** For a series of two names, where colour shows the first, and all else the second. A legend shows each alone. */
  crossed(first: string | undefined, second: string | undefined, layer: Paint): SeriesStyle & { readonly turn: number };
}

const DASHES: readonly Dash[] = ["solid", "dashed", "dotted", "dash-dot", "dash-dot-dot", "dash-dash-dot"];
const SHAPES: readonly MarkerShape[] = ["circle", "square", "triangle-up", "diamond", "triangle-down", "star"];

const HATCHES: readonly (HatchPattern | "none")[] = ["none", "diagonal", "dots", "horizontal", "vertical", "cross"];
/** Where dashes are taken, each lap of the palette is another shade. */
const SHADES = [0, 0.6, 0.32, 0.78];

/** What names were given in a figure's other panels, so that a name looks the same throughout. */
export class StyleMemory {
  readonly colors = new Map<Key, number>();
  readonly shapes = new Map<Key, number>();
  readonly seconds = new Map<Key, number>();
  readonly named: NamedSeries;

  constructor(named = new NamedSeries()) {
    this.named = named;
  }
}

/** `shared` is for panels with one legend, where no two names may look alike. */
export function createStyleCycle(theme: Theme, memory = new StyleMemory(), shared = false): StyleCycle {
  const [{ named }, { patterns }] = [memory, theme.series];
  const palette = named.spare(theme.series.palette);
  const slotter = (remembered: Map<Key, number>) => {
    const own = new Map<Key, number>();
    const taken = new Set<number>();
    return (key: Key) => {
      if (own.has(key)) return own.get(key) as number;
      let slot = remembered.get(key);
      if (slot === undefined || taken.has(slot)) {
        const elsewhere = new Set(shared ? remembered.values() : []);
        for (slot = 0; taken.has(slot) || elsewhere.has(slot); ) slot++;
      }
      taken.add(slot);
      own.set(key, slot);
      if (typeof key === "string" && !remembered.has(key)) remembered.set(key, slot);
      return slot;
    };
  };
  const [colorSlot, shapeSlot, secondSlot] = [memory.colors, memory.shapes, memory.seconds].map(slotter);
  const keys = new Map<object | undefined, Key>();
  const paintOf = (name: Key | undefined, layer: Paint) => {
    const { color: own, opacity = 1, like } = layer;
    const look = named.lookOf(name);
    const [key, color] = [look?.name ?? name ?? keys.get(like) ?? Symbol(), own ?? look?.color];
    keys.set(like ?? layer, key);
    const slot = color ? 0 : colorSlot(key);
    const lap = patterns ? slot : Math.floor(slot / palette.length);
    const paint = {
      ...(patterns && !color && { patterned: true }),
      color: fade(color ?? palette[slot % palette.length], opacity),
    };
    return { look, key, lap, paint };
  };
  const { line } = theme.axis;
  const neutral = tint(line.color, lumaOf(line.color) < 128 ? 0.1 : -0.1);
  return {
    named,
    next(name, layer) {
      const { look, key, lap, paint } = paintOf(name, layer);
      const { dash = nthDash(lap), marker, hatch } = look ?? {};
      return { ...paint, lap, dash, marker, hatch, shape: () => SHAPES[shapeSlot(key) % SHAPES.length] };
    },
    crossed(first, second, layer) {
      const { lap, paint } = paintOf(first, first === undefined ? { ...layer, color: neutral } : layer);
      const turn = second === undefined ? 0 : secondSlot(second);
      const { dash = nthDash(turn), marker, hatch = HATCHES[turn % HATCHES.length] } = named.lookOf(second) ?? {};
      const color = tint(
        patterns && paint.patterned ? { ...palette[0], a: paint.color.a } : paint.color,
        SHADES[lap % SHADES.length],
      );
      return {
        color,
        ...(patterns && { patterned: true }),
        lap: 0,
        turn,
        dash,
        marker,
        hatch,
        shape: () => SHAPES[turn % SHAPES.length],
      };
    },
  };
}

export function fade(color: Color, opacity: number): Color {
  return { ...color, a: color.a * opacity };
}

/** Moves a colour a share of the way to white, or to black when `by` is negative. */
export function tint({ r, g, b, a }: Color, by: number): Color {
  const moved = (level: number) => Math.round(level + Math.abs(by) * ((by > 0 ? 255 : 0) - level));
  return { r: moved(r), g: moved(g), b: moved(b), a };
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

export function lineStroke(
  spec: { lineWidth?: number; dash?: Dash } & Pick<Stroke, "cap" | "join">,
  style: SeriesStyle,
  theme: Theme,
): Stroke {
  const width = spec.lineWidth ?? theme.series.lineWidth;
  const dash = spec.dash ?? style.dash;
  const stroke = { color: style.color, width, join: spec.join ?? "round" };
  // Butt caps keep the lengths that the user gave.
  if (Array.isArray(dash)) return { ...stroke, ...(spec.cap && { cap: spec.cap }), dash };
  const { cap = "round" } = spec;
  const pattern = cap === "butt" ? dashLengths(dash) : PATTERNS[dash];
  return { ...stroke, cap, dash: pattern?.map((length) => length * Math.max(width, 0.8)) };
}

/** A pattern's lengths for a thin line with butt caps, such as a grid's. */
export function dashLengths(dash: Dash): readonly number[] | undefined {
  return Array.isArray(dash)
    ? dash
    : PATTERNS[dash]?.map((length, index) => (index % 2 === 0 ? length + 0.8 : length - 0.8));
}

/** For series that colour can't tell apart. */
export function nthDash(index: number): Dash {
  return DASHES[index % DASHES.length];
}
