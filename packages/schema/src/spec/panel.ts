import type { Static, TObject } from "@sinclair/typebox";
import { angleAxis, axis, frame, grid, heightAxis, radialAxis } from "./axis.ts";
import { colorScale, sizeScale } from "./color-scale.ts";
import {
  choice,
  either,
  essential,
  list,
  named,
  object,
  oneOrMany,
  optional,
  pair,
  schema,
  shorthand,
} from "./combinators.ts";
import { anyLayer } from "./layers/index.ts";
import { legend } from "./legend.ts";
import { expandingKeys } from "./pairs.ts";
import { boolean, color, integer, length, literalNumber, string, text } from "./values.ts";
import { view } from "./view.ts";

const layers = list(anyLayer, {
  minItems: 1,
  keepsGaps: true,
  expected: "a list of layers",
  example: "[{type: function, y: sin(x)}]",
});

/** What a panel, an inset and a figure without panels all have. */
const plotKeys = {
  layers: optional(
    layers,
    "What to draw, in order: later layers cover earlier ones. Beside `panels`, annotations in `space: figure`.",
  ),
  x: optional(axis, "The horizontal axis. Default: fitted to the layers."),
  y: optional(axis, "The vertical axis. Default: fitted to the layers."),
  x2: optional(axis, "A second x axis, for layers with `axis: x2`, or derived from `x` by `from` or `unit`."),
  y2: optional(axis, "A second y axis, for layers with `axis: y2`, or derived from `y` by `from` or `unit`."),
  y3: optional(axis, "A third y axis."),
  y4: optional(axis, "A fourth y axis."),
  z: optional(heightAxis, "The upright axis of a 3D panel. Default: fitted to the layers."),
  view: optional(view, "The camera and the box of a 3D panel."),
  r: optional(radialAxis, "The radial axis of a polar panel. Default: from 0, fitted to the layers."),
  theta: optional(angleAxis, "The angle axis of a polar panel. Default: a full turn, anticlockwise from the right."),
  coordinates: optional(
    choice("cartesian", "polar", "3d"),
    "The kind of panel. Default: `3d` when a layer is a `surface` or has a height `z`, `polar` when every layer is given by `r`, else `cartesian`.",
  ),
  aspect: optional(
    either([choice("equal"), literalNumber({ exclusiveMinimum: 0 })]),
    "How long one unit of y is on the page, in units of x; `equal` is 1. Default: the frame fills the room it has.",
  ),
  swap: optional(boolean(), "Whether x runs up the page and y across, as for horizontal bars. Default: `false`."),
  grid: optional(grid, "Grid lines for all the axes; `minor` draws them at the minor ticks too. Default: the theme's."),
  frame: optional(frame, "The lines round the data, and the colour behind them. Default: the theme's."),
  legend: optional(
    legend,
    "`false` hides the legend; a position or a mapping arranges it. Beside `panels`, one for all of them. Default: shown when a layer has a `label` or there are several series.",
  ),
  colorScale: optional(
    colorScale,
    "How values become colours, and the colour bar. Beside `panels`, one for all of them.",
  ),
  sizeScale: optional(
    sizeScale,
    "How values become the sizes of markers or the widths of lines, and their key. Beside `panels`, one for all of them.",
  ),
};

const fractions = (example: string) =>
  pair(literalNumber({ minimum: 0, maximum: 1 }), { expected: "a list of two fractions", example });

const ownKeys = {
  title: optional(text(), "The heading above it. Default: none."),
  background: optional(color(), "The colour behind it and its labels. Default: none."),
  at: optional(
    fractions("[0.55, 0.5]"),
    "Places it freely: its bottom left corner, as fractions of what holds it, from the bottom left.",
  ),
  size: optional(
    fractions("[0.4, 0.4]"),
    "Its width and height with its labels, as fractions of what holds it. Default: `[0.42, 0.42]`.",
  ),
};

const inset = named(
  "inset",
  object("an inset", {
    ...plotKeys,
    ...ownKeys,
    layers: optional(essential(layers), "What to draw. Default: the layers of its panel, which it magnifies."),
    zoom: optional(
      boolean(),
      "Whether a box in the panel marks the inset's ranges. Default: `true` if it has no `layers`.",
    ),
  }),
);

const tracks = (what: string) =>
  optional(
    named(
      "tracks",
      either([integer({ minimum: 1, maximum: 100 }), list(literalNumber({ exclusiveMinimum: 0 }), { minItems: 1 })], {
        example: "[2, 1]",
      }),
    ),
    `The number of ${what}, or a list of their relative sizes. Default: enough for the panels.`,
  );

const share = (name: string) =>
  optional(
    choice(true, false, "row", "column"),
    `Whether panels share one ${name} axis: all of them, or those of each \`row\` or \`column\`. Inner labels are dropped. Default: \`true\` for a \`facet\`, else \`false\`.`,
  );

const captions = (where: string) =>
  optional(
    list(text(), { expected: "a list of texts", example: "[Before, After]" }),
    `A caption ${where}. Default: none.`,
  );

const layout = named(
  "layout",
  object(
    "the layout",
    {
      rows: tracks("rows"),
      columns: tracks("columns"),
      gap: optional(
        oneOrMany(length()),
        "The clear space between neighbours' labels: one length, or `[across, down]`. Default: the theme's.",
      ),
      shareX: share("x"),
      shareY: share("y"),
      letters: optional(
        choice(true, false, "a", "A", "(a)", "(A)", "a)", "A)"),
        "Letters the panels: `true` in the theme's way, or as the first should read. Default: `false`.",
      ),
      rowCaptions: captions("on the right of each row"),
      columnCaptions: captions("above each column"),
    },
    { example: "{columns: 2}" },
  ),
);

const facet = named(
  "facet",
  shorthand(
    "by",
    object("a facet", {
      by: optional(
        string(),
        "A column of the data, or an expression. Each of its values gets a panel, and the panels wrap.",
      ),
      row: optional(string(), "Instead of `by`: a column or an expression whose values make the rows."),
      column: optional(string(), "Instead of `by`: a column or an expression whose values make the columns."),
    }),
    { expected: "a column's name, an expression or a mapping", example: "species" },
  ),
);

// A panel can hold panels, so it is referred to by name.
const nested = schema<unknown>({ $ref: "#/definitions/panel" });

const panelsOf = (item: typeof nested) =>
  optional(
    list(
      either([item, schema<null>({ type: "null" })], { expected: "a panel or `null`", example: "{layers: [...]}" }),
      {
        minItems: 1,
        keepsGaps: true,
        expected: "a list of panels",
        example: "[{layers: [...]}, {layers: [...]}]",
      },
    ),
    "Panels, filling a grid row by row; `null` leaves a cell empty. Axis keys beside `panels` are defaults for all of them.",
  );

const holderKeys = {
  ...plotKeys,
  layout: optional(layout, "The grid of the `panels` or the `facet`."),
  facet: optional(
    essential(facet),
    "Splits the data into a panel for each value of a column or an expression. Default: none.",
  ),
  ...expandingKeys,
  insets: optional(
    list(inset, { keepsGaps: true, expected: "a list of insets", example: "[{x: {range: [0, 1]}}]" }),
    "Small panels over the frame. Default: none.",
  ),
};

export const HAS_CONTENT = { atLeastOne: ["layers", "panels", "pairs"] };

const panelKeys = {
  ...holderKeys,
  ...ownKeys,
  letter: optional(string(), "The panel's letter. Default: the next one, if the layout has `letters`."),
  span: optional(
    shorthand(
      "columns",
      object("a span", {
        columns: optional(integer({ minimum: 1, maximum: 100 }), "How many columns the panel covers. Default: 1."),
        rows: optional(integer({ minimum: 1, maximum: 100 }), "How many rows the panel covers. Default: 1."),
      }),
    ),
    "The cells that the panel covers: a number of columns, or `{rows, columns}`. Default: one.",
  ),
};

const panel = named("panel", object("a panel", { ...panelKeys, panels: panelsOf(nested) }, HAS_CONTENT));

/** The keys of a panel that may stand at the top level. */
export const topLevelKeys = { ...holderKeys, panels: panelsOf(panel as unknown as typeof nested) };

/** In lists, `undefined` stands for an item with a reported fault. */
export interface PanelSpec extends Omit<Static<TObject<typeof panelKeys>>, "insets"> {
  panels?: (PanelSpec | null | undefined)[];
  insets?: (InsetSpec | undefined)[];
}
type InsetSpec = Static<typeof inset>;
