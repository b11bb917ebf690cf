import type { Color, Stroke } from "@plotwright/scene";
import { contrastOf, luminanceOf } from "@plotwright/scene/internal";
import type { TextStyle } from "@plotwright/text";
import { flatten } from "../color/ramp.ts";
import type { TextRole, Theme } from "../theme.ts";

/** The WCAG ratio at which a theme's ink and page between them give legible text on any fill. */
const STRONG_CONTRAST = 10;

export function mapText(theme: Theme, change: (style: TextStyle, role: TextRole) => Partial<TextStyle>): Theme {
  const roles = Object.entries(theme.text) as [TextRole, TextStyle][];
  const text = Object.fromEntries(roles.map(([role, style]) => [role, { ...style, ...change(style, role) }]));
  return { ...theme, text: text as Theme["text"] };
}

/** A share of a text's size, but no less than the theme allows. */
export function smallerText({ least }: Theme, size: number, share: number): number {
  return Math.max(size * share, Math.min(size, least.textSize));
}

/** A share of a line's width, but no less than the theme allows. */
export function thinnerLine({ least, series }: Theme, share: number, width = series.thinLineWidth): number {
  return Math.max(width * share, Math.min(width, least.lineWidth));
}

/** How far the theme's ticks reach into a frame. */
export function inwardReach({ axis }: Theme): number {
  return axis.tickDirection === "out" ? 0 : axis.tickLength;
}

function mapStrokes(theme: Theme, change: (stroke: Stroke) => Stroke): Theme {
  const { axis, space, legend, annotation, grid } = theme;
  return {
    ...theme,
    axis: { ...axis, line: change(axis.line), zeroLine: change(axis.zeroLine) },
    space: { ...space, rim: change(space.rim) },
    legend: { ...legend, border: change(legend.border) },
    annotation: { ...annotation, line: change(annotation.line) },
    grid: { ...grid, major: change(grid.major), minor: change(grid.minor) },
  };
}

/** Multiplies every length but the column widths and the publisher's limits. */
export function scaleTheme(base: Theme, factor: number): Theme {
  const lettered = mapText(base, ({ size }) => ({ size: size * factor }));
  const theme = mapStrokes(lettered, (stroke) => ({ ...stroke, width: stroke.width * factor }));
  const times = <Part extends Record<Key, number>, Key extends string>(part: Part, ...keys: Key[]): Part => ({
    ...part,
    ...Object.fromEntries(keys.map((key) => [key, part[key] * factor])),
  });
  return {
    ...times(theme, "padding"),
    axis: times(theme.axis, "tickLength", "minorTickLength"),
    colorBar: times(theme.colorBar, "thickness"),
    panels: times(theme.panels, "gap"),
    series: times(theme.series, "lineWidth", "thinLineWidth", "markerSize", "hatchSpacing"),
  };
}

/**
 * Gives a theme another ink or page. Each of its greys keeps its place between the two.
 * An ink that is not given is kept, unless the new page would hide it.
 */
export function recolor(base: Theme, { color, background = base.background }: { color?: Color; background?: Color }) {
  const [oldInk, oldPage] = [base.text["axis-label"].color, base.background];
  const { light, dark } = base.inks;
  const opposite = (to: Color) => (contrastOf(light, to) > contrastOf(dark, to) ? light : dark);
  // What lies behind a transparent page is unknown, but the ink was chosen to show on it.
  const page = flatten(background, color ? opposite(color) : oldPage);
  const ink = color ?? (contrastOf(oldInk, page) >= 4.5 ? oldInk : opposite(page));
  const level = ({ r, g, b }: Color) => r + g + b;
  const moved = (grey: Color): Color => {
    const strength = (level(grey) - level(oldPage)) / (level(oldInk) - level(oldPage));
    return { ...flatten({ ...ink, a: Math.max(0, Math.min(1, strength)) }, page), a: grey.a * ink.a };
  };
  const lettered = mapText(base, (style) => ({ color: moved(style.color) }));
  const theme = mapStrokes(lettered, (stroke) => ({ ...stroke, color: moved(stroke.color) }));
  const { space, annotation, series } = theme;
  const [darker, lighter] = [{ ...ink, a: 1 }, page].sort((a, b) => luminanceOf(a) - luminanceOf(b));
  const isGrey = ({ r, g, b }: Color) => r === g && g === b;
  return {
    ...theme,
    background,
    inks: contrastOf(ink, page) >= STRONG_CONTRAST ? { light: lighter, dark: darker } : base.inks,
    space: {
      ...space,
      planes: [moved(space.planes[0]), moved(space.planes[1]), moved(space.planes[2])],
      grid: moved(space.grid),
    },
    annotation: { ...annotation, fill: moved(annotation.fill) },
    series: {
      ...series,
      palette: series.palette.map((one) => (isGrey(one) ? moved(one) : one)),
      backdrop: moved(series.backdrop),
    },
  } satisfies Theme;
}
