import type { Site } from "@plotwright/diagnostics";
import { warn } from "@plotwright/diagnostics/internal";
import { isFormat, narrowed, type Placeholder } from "@plotwright/layers/internal";
import type { Spec } from "@plotwright/schema";
import { asksForData, inYaml, type Sources, shown, usesOf } from "@plotwright/table/internal";
import type { Located } from "../spec/inherit.ts";
import type { Settings } from "../spec/settings.ts";
import type { Setting } from "./wording.ts";

const ANNOTATIONS = ["rule", "band", "text", "arrow", "rect"];

/** Warns of braces that plainly ask for a value from a table, in a text that reads none. Returns whether it did. */
export function warnIfOverColumns(
  { source, format = "", start, end, escaped }: Placeholder,
  site: Site,
  layer: Setting["layer"],
  settings: Settings & Located<Spec>,
  sources: Sources,
): boolean {
  const hasFormat = isFormat(format) && /\d|,|^[d%]$/.test(format);
  // Other layers fill in names of their own.
  if (escaped !== undefined || (layer && !ANNOTATIONS.includes(layer.type))) return false;
  if (!hasFormat && !/\w\(/.test(source)) return false;
  const isPlain = layer !== undefined && !asksForData(layer);
  const context = { ...settings.definitions, reportInData() {} };
  const table = sources.usualTable();
  const uses = table && usesOf(source.trim(), table, context);
  if (!uses || !(uses.summaries.length > 0 || (hasFormat && uses.ofRow.length > 0))) return false;
  const hint = isPlain
    ? "For the figure's only source, give this layer `data: data`."
    : `Make it a constant, with ${shown(`define: {result: {data: data, value: ${inYaml(source.trim())}}}`)}, and write \`result\` in its place.`;
  const message = `\`${source.trim()}\` refers to a table that this text does not read, so it is not filled in.`;
  warn(narrowed(site, start, end), "unknown-placeholder", message, hint);
  return true;
}
