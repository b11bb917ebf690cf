import type { Static } from "@sinclair/typebox";
import { choice, named, object, optional } from "./combinators.ts";
import { string } from "./values.ts";

const keys = { unit: optional(string(), "The unit."), scale: optional(choice("linear", "log"), "The scale.") };
export const colorScale = named("colorScale", object("the colour scale", keys));
export const sizeScale = named("sizeScale", object("the size scale", keys));

export type ColorScaleSpec = Static<typeof colorScale>;
export type SizeScaleSpec = Static<typeof sizeScale>;
