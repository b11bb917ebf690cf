import { fail } from "@plotwright/diagnostics/internal";
import { KEY } from "@plotwright/schema";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { columnsNamed } from "@plotwright/table/internal";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { dataArea } from "./data.ts";
import { formulaArea } from "./formula.ts";

const DATA_KEYS = ["data", "steps", "x", "x0", "filter", "by", "sort", "aggregate", "stack", "connect"] as const;

export const hasDataKeys = (spec: LayerSpecOf<"area">) =>
  DATA_KEYS.some((key) => spec[key] !== undefined) || [spec.y, spec.y0].some((edge) => typeof edge === "object");

export function resolveArea(spec: LayerSpecOf<"area">, context: LayerContext): Layer | undefined {
  const edges = [spec.y, spec.y0].filter((edge) => edge !== undefined);
  const isData = hasDataKeys(spec);
  if (spec.for && isData) {
    const hint = "Remove it, and split the rows with `by`; or give `y` as an expression of `x`, with no keys for data.";
    return fail(context.site.at("for", KEY), "conflicting-keys", "`for` is for an area of expressions.", hint);
  }
  if (spec.for) {
    const hint = "Give it as an expression of `x`, such as `y: x^n`.";
    return spec.y === undefined
      ? fail(context.site, "missing-key", "A family of areas needs `y`.", hint)
      : formulaArea(spec, context);
  }
  if (isData || spec.y === undefined) return dataArea(spec, context);

  // A formula stays one beside the figure's data. Only what may be a column is looked for there.
  const variables = [{ name: "x", unit: context.axes.x.unit }];
  const texts = edges.map(String);
  const isFormula = texts.every((text) => context.scope.compile(text, variables).expression);
  if (isFormula && !texts.some((text) => /^(?!x$)[a-z]\w*$/i.test(text))) return formulaArea(spec, context);
  const table = context.table();
  if (table === undefined) return undefined;
  const usesTable = table && (!isFormula || texts.some((text) => columnsNamed(table, text).length > 0));
  return usesTable ? dataArea(spec, context) : formulaArea(spec, context);
}
