import { fail } from "@plotwright/diagnostics/internal";
import { prettyFormula } from "@plotwright/expr/internal";
import { identity } from "@plotwright/geometry/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import { compileAt } from "../../axis/number.ts";
import type { Curve, Formula } from "../../formula/curve.ts";
import { readDomain } from "../../formula/domain.ts";
import { membersOf } from "../../formula/family.ts";
import { graphCurve } from "../../formula/graph.ts";
import { fromPolar, pathCurve } from "../../formula/path.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import type { Range } from "../../model/sweep.ts";
import { curveLayer, type NamedCurve } from "./layer.ts";

export function resolveFunction(spec: LayerSpecOf<"function">, context: LayerContext): Layer | undefined {
  const { site, axes } = context;
  const key = spec.r ? "r" : spec.x ? "x" : "y";
  const [name, input, output] = {
    y: ["x", axes.x, axes.y] as const,
    x: ["y", axes.y, axes.x] as const,
    r: ["theta", AxisValues.plain("theta"), axes.y] as const,
  }[key];
  if (key === "r" && spec.asymptotes) {
    const message = "Asymptotes can be drawn only for `y` of x and `x` of y.";
    fail(site.at("asymptotes"), "unused-key", message, "Remove `asymptotes`.");
  }

  if (spec.marker && spec.samples === undefined) {
    const message = "A function has no points to mark until it has `samples`.";
    fail(site.at("marker"), "missing-key", message, "Give their number, as in `samples: 21`.");
  }

  const members = membersOf(spec.for, context) ?? [];
  const curves = (spec[key] ?? []).flatMap((source, index) =>
    members.map((member): NamedCurve | undefined => {
      const at = site.at(key, index);
      const domain = spec.domain && readDomain(spec.domain, input, member.scope, site.at("domain"));
      if (spec.domain && !domain) return undefined;
      const expression = output.adopt(compileAt(source, [input.variable(name)], member.scope, at), at);
      if (!expression) return undefined;
      const formula = { expression, site: at };
      const curve = name === "theta" ? polarCurve(formula, domain, context) : graphCurve(formula, name, domain);
      return { curve, member, text: (key === "y" ? "" : `${key} = `) + prettyFormula(source) };
    }),
  );
  return curves.length > 0 && curves.every((one) => one !== undefined) ? curveLayer(curves, spec, context) : undefined;
}

function polarCurve(radius: Formula, domain: Range | undefined, context: LayerContext): Curve {
  const fullTurn: Range | undefined =
    context.coordinates === "polar" ? undefined : [0, (2 * Math.PI) / context.radians];
  return pathCurve(fromPolar(identity, radius.expression, context), "theta", domain ?? fullTurn, [radius]);
}
