import type { Static, TProperties } from "@sinclair/typebox";
import type { Annotations } from "../../rule.ts";
import {
  choice,
  either,
  essential,
  list,
  named,
  object,
  oneOrMany,
  optional,
  required,
  schema,
  shorthand,
} from "../combinators.ts";
import { boolean, channel, color, length, literalNumber, size, text } from "../values.ts";
import { tableKeys } from "./table.ts";

const everyLayerKeys = {
  label: optional(text(), "The layer's name in the legend. Default: none."),
  color: optional(
    color(),
    'A CSS colour such as `steelblue` or `"#c03020"`, `[r, g, b]` in 0..1, or `none`. Default: the next colour of the palette; for an annotation, the theme\'s.',
  ),
  opacity: optional(literalNumber({ minimum: 0, maximum: 1 }), "From 0 (invisible) to 1 (solid). Default: 1."),
  lineWidth: optional(length(), "The thickness of the layer's lines, as a length. Default: the theme's."),
  rasterize: optional(
    boolean(),
    "Whether the layer is drawn as pixels within vector output, at `output.dpi`. Its text stays text. Default: only when it is very dense.",
  ),
  axis: optional(
    essential(named("layerAxes", oneOrMany(choice("x", "x2", "y", "y2", "y3", "y4")))),
    "The axis to draw against, such as `y2`, or one of each letter: `[x2, y2]`. Default: `x` and `y`.",
  ),
};

/** A layer type: its own keys, and those that every layer has. */
export function layer<const Name extends string, P extends TProperties>(
  type: Name,
  description: string,
  keys: P,
  annotations: Annotations = {},
) {
  const all = { type: required(choice(type), description), ...keys, ...everyLayerKeys };
  return named(`${type}Layer`, object(`${/^[aeiou]/.test(type) ? "an" : "a"} \`${type}\` layer`, all, annotations));
}

export const dash = named(
  "dash",
  either([
    choice("solid", "dotted", "dashed", "dash-dot", "dash-dot-dot", "dash-dash-dot"),
    list(length(), { minItems: 1, expected: "a list of lengths" }),
  ]),
);

export const dashKeys = {
  dash: optional(dash, "The line's pattern: a name, or the lengths of dashes and gaps in turn. Default: `solid`."),
};

const shape = choice(
  "circle",
  "square",
  "diamond",
  "triangle-up",
  "triangle-down",
  "triangle-left",
  "triangle-right",
  "plus",
  "cross",
  "star",
  "dot",
  "none",
);

const markerShape = named("markerShape", shape);

const markerKeys = {
  size: optional(size(), "The symbol's width, as a length. Default: the theme's."),
  fill: optional(
    either([choice("filled", "open", "opaque"), color()]),
    "The inside of the symbol: `filled` with the layer's colour, `open` (see-through), `opaque` (the background's colour), or a colour. Default: `filled`.",
  ),
  lineColor: optional(color(), "The colour of the symbol's outline. Default: the layer's colour."),
  lineWidth: optional(length(), "The thickness of the outline. Default: the theme's, or none on a `filled` symbol."),
};

export const marker = named(
  "marker",
  shorthand(
    "shape",
    object("a marker", {
      shape: optional(markerShape, "The symbol drawn at each point. Default: the theme's."),
      ...markerKeys,
    }),
    { expected: "a shape's name or a mapping", example: "circle" },
  ),
);

/** A marker that may also be a tick or a character. Its layer must hand `createMarker` the context to set it with. */
export const pointMarker = named(
  "pointMarker",
  shorthand(
    "shape",
    object("a marker", {
      shape: optional(
        either([
          markerShape,
          choice("tick"),
          schema<string>({ type: ["string", "number"], read: "text", expected: "one character" }),
        ]),
        "The symbol drawn at each point: a shape's name, `tick` for a stroke across the axis of the values, or any one character. Default: the theme's.",
      ),
      ...markerKeys,
    }),
    { expected: "a shape's name, a character or a mapping", example: "circle" },
  ),
);

export const errorBar = named(
  "errorBar",
  either(
    [
      channel(),
      object("an error bar", {
        low: required(channel(), "How far each bar reaches below its value."),
        high: required(channel(), "How far each bar reaches above its value."),
      }),
      object("the ends of an error bar", {
        from: required(channel(), "Where each bar starts."),
        to: required(channel(), "Where each bar ends."),
      }),
    ],
    { expected: "a column's name, an expression, a list of values, `{low, high}` or `{from, to}`", example: "sigma" },
  ),
);

/** The keys of layers that place a point for each row. */
export const pointKeys = {
  ...tableKeys,
  x: optional(
    channel(),
    "The horizontal values: a column's name, an expression over columns, a list, or `{column: n}`. Default: the row number, from 0.",
  ),
  y: optional(
    essential(channel()),
    "The vertical values: a column's name, an expression over columns, a list, or `{column: n}`. A list of column names gives a series for each.",
  ),
  theta: optional(essential(channel()), "Instead of `x`: the polar angles."),
  r: optional(essential(channel()), "Instead of `y`: the polar radii."),
  text: optional(
    channel(),
    "A label for each point: a column's name or a list. Labels avoid each other and the data. Default: none.",
  ),
  colorBy: optional(
    channel(),
    "Values that colour each marker, or a line that has none, through the panel's `colorScale`. Default: none.",
  ),
  sizeBy: optional(channel(), "Values that size each marker, through the panel's `sizeScale`. Default: none."),
  xError: optional(
    errorBar,
    "Error bars along `x` or `theta`: their reach to each side, `{low, high}`, or their ends as `{from, to}`. Default: none.",
  ),
  yError: optional(
    errorBar,
    "Error bars along `y` or `r`: their reach to each side, `{low, high}`, or their ends as `{from, to}`. Default: none.",
  ),
};

/** The keys that put a layer's points in three dimensions. */
export const heightKeys = {
  z: optional(
    essential(channel()),
    "The heights, which make the panel 3D. A list of column names gives a series for each. Default: none.",
  ),
  zError: optional(
    errorBar,
    "Error bars along `z`: their reach to each side, `{low, high}`, or their ends as `{from, to}`. Default: none.",
  ),
};

export const baseKeys = {
  z0: optional(essential(channel()), "In 3D, the height to start from. Default: 0, or a log axis's floor."),
};

export type Dash = Static<typeof dash>;
export type MarkerSpec = Static<typeof marker>;
