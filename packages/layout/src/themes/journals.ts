import { defaultTheme, MILLIMETRE, rgb, type TextRole, type Theme } from "../theme.ts";
import { mapText } from "./adjust.ts";

interface House {
  /** In millimetres. */
  readonly columns: readonly [single: number, double: number];
  readonly font?: "serif";
  /** In points, of titles, axis labels, and ticks and legends. */
  readonly sizes: readonly [title: number, label: number, small: number];
  readonly least: Theme["least"] & { readonly scriptSize?: number };
  readonly letters: { readonly first: string; readonly size: number; readonly plain?: true; readonly below?: true };
  /** A closed frame with its ticks inside, as physics and engineering have it. */
  readonly boxed?: true;
  readonly grid?: true;
}

const HOUSES = {
  nature: {
    columns: [89, 183],
    sizes: [7, 7, 6],
    least: { textSize: 5, scriptSize: 5, lineWidth: 0.25 },
    letters: { first: "a", size: 8 },
  },
  science: {
    columns: [90, 183],
    sizes: [9, 8, 7],
    least: { textSize: 6, lineWidth: 0.5 },
    letters: { first: "A", size: 10 },
  },
  ieee: {
    columns: [88.9, 182],
    font: "serif",
    sizes: [10, 9, 9],
    least: { textSize: 9, lineWidth: 0.25 },
    letters: { first: "(a)", size: 8, plain: true, below: true },
    boxed: true,
    grid: true,
  },
  elsevier: {
    columns: [90, 190],
    sizes: [9, 8, 7],
    least: { textSize: 7, scriptSize: 6, lineWidth: 0.25 },
    letters: { first: "(a)", size: 9 },
    boxed: true,
  },
  aps: {
    columns: [85.7, 178],
    font: "serif",
    sizes: [10, 10, 9],
    // The serif's capitals are 2 mm tall at 8.66 pt.
    least: { textSize: 8.7, lineWidth: 0.5 },
    letters: { first: "(a)", size: 10, plain: true },
    boxed: true,
  },
  acs: {
    columns: [84.7, 177.8],
    sizes: [9, 8, 7],
    least: { textSize: 4.5, scriptSize: 4.5, lineWidth: 0.5 },
    letters: { first: "(a)", size: 9 },
    boxed: true,
  },
  plos: {
    columns: [132, 190.5],
    sizes: [12, 10, 9],
    least: { textSize: 8, lineWidth: 0.25 },
    letters: { first: "(A)", size: 12 },
  },
} as const satisfies Record<string, House>;

type Journal = keyof typeof HOUSES;

export function journalTheme(name: Journal): Theme {
  const { columns, font, sizes, least, letters, boxed, grid }: House = HOUSES[name];
  const [title, label, small] = sizes;
  const black = rgb(0x000000);
  const larger: Partial<Record<TextRole, number>> = {
    title,
    subtitle: label,
    "axis-label": label,
    "panel-title": label,
    "panel-caption": label,
    "panel-letter": letters.size,
  };
  const theme = mapText(defaultTheme, (_, role) => ({
    font,
    size: larger[role] ?? small,
    leastScriptSize: least.scriptSize,
    color: black,
    // Bold is kept for the title and the letters, which must stand out from the panels' titles.
    weight: role === "title" || (role === "panel-letter" && !letters.plain) ? "bold" : "normal",
  }));
  // Marks keep in step with the text; a serif looks a point smaller than it is.
  const em = font ? small - 1.5 : small;
  const rule = em > 8 ? 0.7 : 0.5;
  const faint = Math.max(least.lineWidth, 0.35);
  return {
    ...theme,
    padding: 3,
    columnWidths: { single: columns[0] * MILLIMETRE, double: columns[1] * MILLIMETRE },
    least: { textSize: least.textSize, lineWidth: least.lineWidth },
    axis: {
      line: { color: black, width: rule },
      zeroLine: { ...theme.axis.zeroLine, width: 0.5 },
      tickLength: 0.4 * em,
      minorTickLength: 0.23 * em,
      tickDirection: boxed ? "in" : "out",
    },
    frame: { style: boxed ? "box" : "open" },
    legend: { boxed: false, border: { color: black, width: 0.5 } },
    colorBar: { ...theme.colorBar, thickness: em },
    annotation: { ...theme.annotation, line: { color: black, width: rule } },
    panels: { gap: 1.3 * em, letters: letters.first, letterPosition: letters.below ? "bottom" : "top-left" },
    grid: {
      ...theme.grid,
      visible: !!grid,
      major: { color: rgb(0xdddddd), width: faint },
      minor: { color: rgb(0xeeeeee), width: faint },
    },
    series: {
      ...theme.series,
      lineWidth: em > 8 ? 1.4 : 1,
      thinLineWidth: em > 8 ? 0.75 : em > 6 ? 0.6 : 0.5,
      markerSize: em / 2,
      hatchSpacing: em > 8 ? 4 : 3,
    },
  };
}
