import { prettyFormula } from "@plotwright/expr/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import { compileAt } from "../../axis/number.ts";
import { readDomain } from "../../formula/domain.ts";
import { type Member, membersOf } from "../../formula/family.ts";
import { fromPolar, pathCurve } from "../../formula/path.ts";
import { chooseForm } from "../../model/forms.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { curveLayer } from "./layer.ts";

type Spec = LayerSpecOf<"parametric">;
type Key = "x" | "y" | "complex" | "theta" | "r";

export function resolveParametric(spec: Spec, context: LayerContext): Layer | undefined {
  const curves = readPaths(spec, context);
  return curves && curveLayer(curves, spec, context);
}

/** A path for each member of the family. Undefined after an error. */
export function readPaths(spec: Spec, context: LayerContext) {
  const keys = chooseForm<Key>(spec, [["x", "y"], ["complex"], ["theta", "r"]], context.site);
  const curves = keys && membersOf(spec.for, context)?.map((member) => curveOf(spec, keys, member, context));
  return curves?.every((one) => one !== undefined) ? curves : undefined;
}

function curveOf(spec: Spec, keys: readonly Key[], member: Member, context: LayerContext) {
  const { site, axes } = context;
  const parameter = new AxisValues("t");
  const range = readDomain(spec.t, parameter, member.scope, site.at("t"));
  if (!range) return undefined;
  const sources = keys.map((key) => spec[key] ?? "");
  const [first, second] = keys.map((key, index) =>
    compileAt(sources[index], [parameter.variable("t")], member.scope, site.at(key)),
  );
  const [across, up] = keys[0] === "complex" ? [first?.part("re"), first?.part("im")] : [first, second];
  const sites = [site.at(keys[0]), site.at(keys[keys.length - 1])];
  const x = (keys[0] === "theta" ? AxisValues.plain("theta") : axes.x).adopt(across, sites[0]);
  const y = axes.y.adopt(up, sites[1]);
  const height = spec.z === undefined ? null : compileAt(spec.z, [parameter.variable("t")], member.scope, site.at("z"));
  const z = height && axes.z.adopt(height, site.at("z"));
  if (!x || !y || z === undefined) return undefined;

  const formulas = [x, y].map((expression, index) => ({ expression, site: sites[index] }));
  if (z) formulas.push({ expression: z, site: site.at("z") });
  if (spec.z !== undefined) sources.push(spec.z);
  const text = prettyFormula(sources.length > 1 ? `(${sources.join(", ")})` : sources[0]);
  const position = keys[0] === "theta" ? fromPolar(x, y, context) : { x, y };
  const coordinates = [position.x, position.y, ...(z ? [z] : [])];
  return { member, text, range, coordinates, curve: pathCurve(position, "t", range, formulas) };
}
