import { choice, either, list, named, object, oneOrMany, optional, schema, shorthand } from "./combinators.ts";
import { dash } from "./layers/common.ts";
import { boolean, color, length, literalNumber, size } from "./values.ts";

/** Every key of a theme has the same default. */
const own = <T extends Parameters<typeof optional>[0]>(value: T, description: string) =>
  optional(value, `${description} Default: the base theme's.`);

const font = () => schema<string>({ type: "string", expected: "a font's name", example: "serif" });

const scheme = named(
  "themeScheme",
  either([schema<string>({ type: "string" }), list(color(), { minItems: 2 })], {
    expected: "a scheme's name or a list of colours",
    example: "magma",
  }),
);

const textStyle = named(
  "themeText",
  object("a text's style", {
    font: own(font(), "`sans`, `serif`, `mono`, a name such as `Times-Bold`, or a family in `fonts`."),
    size: own(size(), "The font size, as a length."),
    weight: own(choice("normal", "bold"), "The font weight."),
    style: own(choice("normal", "italic"), "Upright or italic letters."),
    color: own(color(), "The colour of the letters."),
  }),
);

const line = (what: string) => ({
  color: own(color(), `The colour of ${what}.`),
  lineWidth: own(size(), `The thickness of ${what}.`),
});

const text = object("the theme's `text`", {
  title: own(textStyle, "The figure's title."),
  subtitle: own(textStyle, "The line under the title."),
  caption: own(textStyle, "The note under the figure."),
  axisLabel: own(textStyle, "The labels of axes and colour bars."),
  tickLabel: own(textStyle, "The labels of ticks."),
  legendTitle: own(textStyle, "A legend's title."),
  legendLabel: own(textStyle, "A legend's entries."),
  panelTitle: own(textStyle, "A panel's title."),
  panelLetter: own(textStyle, "A panel's letter."),
  panelCaption: own(textStyle, "The captions of rows and columns of panels."),
  annotation: own(textStyle, "The text of annotations, and the labels of a pie."),
  pointLabel: own(textStyle, "The labels of points, bars, cells and contours."),
});

const grid = object("the theme's `grid`", {
  visible: optional(boolean(), "Whether axes have grid lines unasked. Default: `true`, once the grid is styled."),
  ...line("the lines"),
  dash: own(dash, "The pattern of the lines."),
  minorColor: optional(color(), "The colour of the lines at minor ticks. Default: a fainter `color`."),
});

const frame = object("the theme's `frame`", {
  style: own(choice("open", "box", "offset", "none"), "Which lines stand round the data."),
  background: own(color(), "The colour behind the data."),
});

const parts = {
  text: own(text, "The style of each kind of text."),
  axis: own(object("the theme's `axis`", line("axis lines, frames and ticks")), "The lines of the axes."),
  zeroLine: own(
    object("the theme's `zeroLine`", line("the lines")),
    "Zero lines, baselines, and the lines that join an inset or a pie's label.",
  ),
  ticks: own(
    object("the theme's `ticks`", {
      direction: own(choice("out", "in", "both"), "The side of the axis that ticks stand on."),
      length: own(length(), "The length of major ticks."),
      minorLength: optional(length(), "The length of minor ticks. Default: in proportion to `length`."),
    }),
    "The tick marks.",
  ),
  series: own(
    object("the theme's `series`", {
      patterns: own(
        boolean(),
        "Whether each series also gets its own dash and hatch, to be told apart without colour.",
      ),
      thinLineWidth: own(
        size(),
        "The thickness of error bars and outlines, from which hatches and meshes take theirs.",
      ),
      fillOpacity: own(literalNumber({ minimum: 0, maximum: 1 }), "The opacity of areas, bands and boxes."),
      hatchSpacing: own(size(), "The distance between the lines of a hatch."),
      neutralColor: own(color(), "The colour of what lies behind the series, such as a field of arrows."),
    }),
    "The finer points of how data are drawn.",
  ),
  legend: own(
    object("the theme's `legend`", {
      boxed: own(boolean(), "Whether a legend has a box round it."),
      ...line("the box"),
    }),
    "The box of a legend.",
  ),
  colorBar: own(
    object("the theme's `colorBar`", { thickness: own(size(), "The width of the bar.") }),
    "The colour bar.",
  ),
  annotation: own(
    object("the theme's `annotation`", {
      ...line("arrows, rules, leaders and outlines"),
      fill: own(color(), "The colour inside bands and shapes."),
    }),
    "The lines and fills of annotations.",
  ),
  panels: own(
    object("the theme's `panels`", {
      gap: own(length(), "The clear space between panels."),
      letters: own(
        choice("a", "A", "(a)", "(A)", "a)", "A)"),
        "How the first panel's letter reads under `letters: true`.",
      ),
      letterPosition: own(choice("top-left", "bottom"), "Where a panel's letter stands; `bottom` is centred."),
    }),
    "The spacing and lettering of panels.",
  ),
  planes: own(
    object("the theme's `planes`", {
      fill: own(color(), "The colour of the planes."),
      gridColor: own(color(), "The colour of their grid lines."),
      ...line("their edges"),
    }),
    "The back planes of a 3D box.",
  ),
  padding: own(length(), "The clear space inside the figure's edge."),
  columns: own(
    object("the theme's `columns`", {
      single: own(size(), "What `width: single` means."),
      double: own(size(), "What `width: double` means."),
    }),
    "The widths of a page's columns.",
  ),
};

const theme = object("the theme", {
  extends: optional(
    choice(
      "default",
      "dark",
      "minimal",
      "mono",
      "slides",
      "nature",
      "science",
      "ieee",
      "elsevier",
      "aps",
      "acs",
      "plos",
    ),
    "The built-in theme that the other keys change. Default: the project's, else `default`.",
  ),
  scale: optional(
    literalNumber({ minimum: 0.1, maximum: 20 }),
    "Multiplies the base theme's text, lines, markers and gaps. Default: 1.",
  ),
  font: own(font(), "The font of all text: `sans`, `serif`, `mono`, a name such as `Times`, or a family in `fonts`."),
  fontSize: own(size(), "The size of axis labels. All other text keeps in proportion."),
  color: own(color(), "The ink of text and axes. Grids and other greys are mixed from it and the `background`."),
  background: own(color(), "The colour of the page; `none` is transparent."),
  palette: own(
    oneOrMany(color(), { expected: "a list of colours", example: "[navy, tomato]" }),
    "The colours that series take in turn.",
  ),
  lineWidth: own(size(), "The thickness of curves. Error bars and outlines keep in proportion."),
  markerSize: own(size(), "The width of markers."),
  grid: own(
    shorthand("visible", grid, { expected: "`true`, `false` or a style", example: "false" }),
    "Whether there is a grid, or its style.",
  ),
  frame: own(
    shorthand("style", frame, { expected: "a style or a mapping", example: "box" }),
    "The lines round the data, and the colour behind them.",
  ),
  colorScheme: own(scheme, "The scheme of colour scales: a name, or colours from low to high."),
  divergingScheme: own(scheme, "The scheme of colour scales that have a `center`."),
  ...parts,
});

export const themeKeys = {
  theme: optional(
    named("theme", shorthand("extends", theme, { expected: "a theme's name or a mapping", example: "nature" })),
    "The figure's colours, fonts, sizes and line weights: a built-in theme's name, or changes to one. Default: `default`.",
  ),
};
