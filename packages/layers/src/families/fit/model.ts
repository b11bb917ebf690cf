import type { Expression } from "@plotwright/expr";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { type Model as FitModel, readModel as readFitModel } from "@plotwright/table/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import type { LayerContext } from "../../model/layer.ts";

export interface Model extends FitModel {
  /** With the parameters fixed, as a function of the axis's value; `x` is the model's x written in terms of that. */
  curve(parameters: readonly number[], x: string): Expression | undefined;
}

/** Undefined after an error. */
export function readModel(spec: LayerSpecOf<"fit">, context: LayerContext): Model | undefined {
  const { scope, defined, site } = context;
  const model = readFitModel(spec, {
    scope,
    defined,
    site,
    readNumber: (value, name, at) => AxisValues.plain(name).read(value, scope, at)?.value,
  });
  if (!model) return undefined;
  const withModel = context.scopeWith({ [`fittedModel(${["x", ...model.names].join(", ")})`]: model.source });
  const curve: Model["curve"] = (fitted, x) =>
    withModel.compile(`fittedModel(${[x, ...fitted].join(", ")})`, ["x"]).expression;
  return { ...model, curve };
}
