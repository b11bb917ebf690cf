import { fail } from "@plotwright/diagnostics/internal";
import { readUnit } from "@plotwright/expr";
import type { AxisValues } from "../../axis/axis-values.ts";
import { compileAt } from "../../axis/number.ts";
import type { LayerContext } from "../../model/layer.ts";
import type { Values } from "../../series/values.ts";
import type { BarSpec } from "./model.ts";

/** A share of the least spacing, or a span in axis values. */
export type Width = { readonly share: number } | { readonly span: number };

const DEFAULT_SHARE = 0.8;

/** Undefined after an error. */
export function readWidth(
  { barWidth = DEFAULT_SHARE }: BarSpec,
  type: Values["type"],
  axis: AxisValues,
  context: LayerContext,
): Width | undefined {
  const site = context.site.at("barWidth");
  const isSpan = typeof barWidth === "object";
  const written = isSpan ? barWidth.span : barWidth;
  const expression = typeof written === "string" ? compileAt(written, [], context.scope, site) : null;
  if (expression === undefined) return undefined;
  const positive = (value: number) =>
    value > 0 && value < Infinity
      ? value
      : fail(site, "out-of-range", "A bar's width must be above 0.", "Write a positive value.");

  if (!isSpan && !expression?.unit && !expression?.angleUnit) {
    const share = positive(expression ? expression.real() : Number(written));
    if (share === undefined || share <= 1) return share === undefined ? undefined : { share };
    const cure = type === "date" ? `\`${written} day\`` : `\`{span: ${written}}\``;
    const message = "A plain `barWidth` is a share of the bars' spacing, so it can't be above 1.";
    return fail(site, "out-of-range", message, `For a width in the axis's own units, write ${cure}.`);
  }

  const unit = type === "date" ? readUnit("ms").unit : axis.unit;
  const converted = expression?.unit ? unit && expression.in(unit) : expression;
  if (type === "date" && !(expression?.unit && converted))
    return fail(
      site,
      "unit-mismatch",
      "Along an axis of dates, a width must be a duration.",
      "Write it as in `3 day`.",
    );
  if (converted === undefined) {
    const message = `This is in ${expression?.unit?.symbol}, but the ${axis.name} axis ${unit ? `is in ${unit.symbol}` : "has no unit"}.`;
    return fail(site, "unit-mismatch", message, "Give a share of the bars' spacing, such as `0.6`.");
  }
  const span = positive(converted ? converted.real() : Number(written));
  return span === undefined ? undefined : { span };
}
