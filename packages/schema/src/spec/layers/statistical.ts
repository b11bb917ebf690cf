import { choice, either, essential, list, named, object, optional, pair, required, schema } from "../combinators.ts";
import { boolean, cell, channel, integer, length, literalNumber, number } from "../values.ts";
import { dashKeys, layer, marker } from "./common.ts";
import { valueKeys } from "./distribution.ts";
import { fillKeys } from "./fill.ts";
import { aggregateKeys, byKeys, dataKeys, eachKeys, sortKeys } from "./table.ts";

const rowKeys = { ...dataKeys, ...byKeys };
const curveKeys = { ...rowKeys, ...eachKeys, ...dashKeys };
const level = literalNumber({ exclusiveMinimum: 0, maximum: 0.999999 });
const positive = literalNumber({ exclusiveMinimum: 0 });
const weight = optional(essential(channel()), "What each row counts for. Default: 1.");
const confidence = optional(level, "The level of a confidence band, such as 0.95. Default: no band.");
const placeKeys = {
  x: required(essential(channel()), "The horizontal values."),
  y: required(essential(channel()), "The vertical values."),
};

export const densityLayer = layer("density", "Draws a kernel density of values, or the contours of one of points.", {
  ...curveKeys,
  value: optional(
    essential(channel()),
    "The values; a list of column names gives a series for each. Default: the density of `x` and `y`.",
  ),
  x: optional(
    essential(channel()),
    "With `value`, categories that each get an upright ridge. Without it, the points' horizontal values.",
  ),
  y: optional(
    essential(channel()),
    "With `value`, categories that each get a ridge. Without it, the points' vertical values.",
  ),
  ...sortKeys,
  bandwidth: optional(
    either([choice("scott", "silverman"), positive, pair(positive)], {
      expected: "`scott`, `silverman`, a number, or for points two",
      example: "0.5",
    }),
    "The kernel's standard deviation in the axis's unit, in decades on a log axis, or the rule that finds it. For points, `[x, y]`. Default: `scott`.",
  ),
  weight,
  stack: optional(
    choice(true, false, "percent"),
    "Piles the series, each scaled by its share of the rows; `percent` shows their shares at each value. Default: they overlap.",
  ),
  bounds: optional(
    pair(either([choice("auto"), number()]), { example: "[0, auto]" }),
    "The least and the greatest value that is possible, or `auto` for none. The density is reflected there. Default: none.",
  ),
  levels: optional(
    list(level, { minItems: 1, example: "[0.5, 0.95]" }),
    "For points: the shares of the mass that the contours enclose. Default: `[0.25, 0.5, 0.75, 0.9]`.",
  ),
  filled: optional(
    boolean(),
    "Whether the space under a curve, or within each contour, is filled. Default: `true`, but not for the contours of several series.",
  ),
  ...fillKeys,
});

export const ecdfLayer = layer("ecdf", "Draws the share of the values at or below each value.", {
  ...curveKeys,
  ...valueKeys,
  weight,
  complement: optional(boolean(), "Draws the share above each value instead. Default: `false`."),
});

export const hexbinLayer = layer("hexbin", "Counts points in hexagons.", {
  ...rowKeys,
  ...placeKeys,
  bins: optional(
    either([integer({ minimum: 1, maximum: 1000 }), pair(integer({ minimum: 1, maximum: 1000 }))], { example: "30" }),
    "The number of hexagons across the data, or `[across, up]`. Default: from 10 to 50, by the number of rows.",
  ),
  colorBy: optional(
    essential(channel()),
    "Values that `aggregate` combines to colour each hexagon. Default: the count of its rows.",
  ),
  aggregate: optional(aggregateKeys.aggregate, "How the `colorBy` of a hexagon's rows are combined. Default: `mean`."),
});

export const smoothLayer = layer("smooth", "Draws the trend of points, by local regression.", {
  ...curveKeys,
  ...placeKeys,
  span: optional(positive, "The share of the points that each local fit takes. Default: 0.75."),
  degree: optional(choice(0, 1, 2), "Of the local polynomials. Default: 2."),
  confidence,
});

export const qqLayer = layer(
  "qq",
  "Compares the quantiles of values with those of a normal distribution, or of other values.",
  {
    ...rowKeys,
    ...valueKeys,
    against: optional(
      essential(channel()),
      "A second sample, which goes on the x axis. Default: the normal distribution.",
    ),
    confidence: optional(
      either([choice(false), level]),
      "The level of the band about a normal line, or `false` for none. Default: 0.95.",
    ),
    marker: optional(marker, "The symbol for each quantile. Default: a small one."),
  },
);

export const rocLayer = layer("roc", "Draws how well a score tells two classes apart.", {
  ...curveKeys,
  score: required(
    essential(channel()),
    "Higher for the positive class. A list of column names gives a series for each.",
  ),
  truth: required(essential(channel()), "The class of each row."),
  positive: optional(
    cell(),
    "The class to find; all others are negative. Default: 1 of 0 and 1, or true of true and false.",
  ),
  curve: optional(
    choice("roc", "precision-recall"),
    "What is drawn. `{auc}` in the label is its area. Default: `roc`.",
  ),
});

export const survivalLayer = layer("survival", "Draws Kaplan-Meier curves.", {
  ...rowKeys,
  ...dashKeys,
  time: required(essential(channel()), "The time of each subject's event, or at which it was last seen."),
  event: optional(
    essential(channel()),
    "Whether the time is that of an event (1 or true), or is censored (0 or false). Default: all are events.",
  ),
  confidence,
  marker: optional(marker, "The mark at a censored time, or `none`. Default: `plus`."),
  atRisk: optional(boolean(), "Adds a table of the numbers at risk at each tick. Default: `false`."),
  test: optional(
    choice("log-rank", "none"),
    "The test whose p the legend gives, where there are several series. Default: `log-rank`.",
  ),
});

const name = schema<string>({
  type: ["string", "number", "boolean"],
  read: "text",
  expected: "a name",
  example: "control",
});
const end = named(
  "comparedGroup",
  either([name, pair(name)], { expected: "a name, or `[category, series]`", example: "control" }),
);

export const compareLayer = layer("compare", "Tests pairs of groups, and draws a bracket with the p of each.", {
  ...rowKeys,
  x: optional(essential(channel()), "The category of each value. Default: the series are the categories."),
  y: optional(essential(channel()), "Instead of `x`: the categories down the side."),
  value: optional(essential(channel()), "The values to test. Not needed with `p`."),
  pairs: optional(
    essential(
      either(
        [
          choice("all"),
          list(pair(end), { minItems: 1 }),
          object("a control", { against: required(end, "The group that each other one is compared with.") }),
        ],
        { expected: "`all`, `{against: name}` or a list of pairs", example: "[[control, treated]]" },
      ),
    ),
    "What to compare: categories, series, or `[category, series]`. Default: `all`, which with `by` is the series within each category.",
  ),
  test: optional(
    essential(choice("welch", "student", "paired-t", "mann-whitney", "wilcoxon")),
    "The two-sided test. Required, unless `p` is given.",
  ),
  subject: optional(
    essential(channel()),
    "What ties the values of one subject together, for `paired-t` and `wilcoxon`.",
  ),
  p: optional(
    essential(list(literalNumber({ minimum: 0, maximum: 1 }), { minItems: 1, example: "[0.03]" })),
    "Instead of `test`: a p for each of the listed `pairs`.",
  ),
  adjust: optional(
    choice("holm", "bonferroni", "bh", "none"),
    "The correction for the panel's several tests. Default: `holm`, but `none` for a given `p`.",
  ),
  show: optional(choice("p", "stars"), "What a bracket says. Default: `p`."),
});

export const rugLayer = layer("rug", "Marks each value with a tick along the edge of the frame.", {
  ...rowKeys,
  x: optional(essential(channel()), "Values to mark along the x axis. Default: none."),
  y: optional(essential(channel()), "Values to mark along the y axis. Default: none."),
  length: optional(length(), "Of a tick. Default: about a marker's width."),
});
