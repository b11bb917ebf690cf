import { required } from "../combinators.ts";
import { expression } from "../values.ts";
import { layer } from "./common.ts";
import { fieldKeys } from "./field.ts";

export const slopefieldLayer = layer("slopefield", "Draws the slopes of a differential equation, and its solutions.", {
  slope: required(expression(), "The slope dy/dx, as an expression of `x` and `y`."),
  ...fieldKeys,
});
