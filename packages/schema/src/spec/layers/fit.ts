import { essential, optional, required } from "../combinators.ts";
import { confidenceLevel, modelKeys } from "../fit-model.ts";
import { channel, interval } from "../values.ts";
import { dashKeys, layer } from "./common.ts";
import { fillKeys } from "./fill.ts";
import { byKeys, dataKeys, eachKeys } from "./table.ts";

export const fitLayer = layer("fit", "Fits a model to data, and draws it.", {
  ...dataKeys,
  ...byKeys,
  ...eachKeys,
  x: optional(essential(channel()), "The horizontal values. Default: the row number, from 0."),
  y: required(channel(), "The values to fit. A list of column names gives a fit for each."),
  yError: optional(
    essential(channel()),
    "The uncertainty of each value; a row counts by one over its square. Default: all count alike.",
  ),
  ...modelKeys,
  confidence: optional(
    confidenceLevel(),
    "The level of a confidence band round the curve, such as 0.95. Default: no band.",
  ),
  prediction: optional(confidenceLevel(), "The level of a band for new points, such as 0.95. Default: no band."),
  domain: optional(interval(), "The values of `x` to draw, as `[from, to]`. Default: those of the data."),
  ...dashKeys,
  ...fillKeys,
});
