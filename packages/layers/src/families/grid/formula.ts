import { fail } from "@plotwright/diagnostics/internal";
import type { Compiled, Expression } from "@plotwright/expr";
import { prettyFormula } from "@plotwright/expr/internal";
import type { AxisValues } from "../../axis/axis-values.ts";
import { AXES, DEFAULT_WINDOW } from "../../formula/curve.ts";
import type { AxisName, LayerContext } from "../../model/layer.ts";
import type { Formula, SourceSpec } from "./model.ts";

const LONGEST_NAME = 32;

export function compileFormula(text: string, { scope, axes }: LayerContext): Compiled {
  const variables = AXES.map((name) => ({ name, unit: axes[name].unit }));
  return scope.compile(text, variables, { complexVariable: "z" });
}

export function readFormula(
  spec: SourceSpec,
  text: string,
  first: Compiled,
  zAxis: AxisValues,
  context: LayerContext,
): Formula | undefined {
  const site = context.site.at("z");
  const [x, y] = AXES.map((name) => (spec[name] === undefined ? null : readEnds(spec, name, context)));
  for (const name of AXES) context.axes[name].variable(name);
  // A domain may have brought a unit to its axis.
  const { expression: whole, problems } = x || y ? compileFormula(text, context) : first;
  for (const problem of problems) site.report(problem);
  if (!whole || x === undefined || y === undefined) return undefined;
  const part = spec.part ?? (isComplex(text, whole) ? "abs" : undefined);
  const expression = zAxis.adopt(part ? whole.part(part) : whole, site);
  if (!expression) return undefined;

  const pretty = prettyFormula(text);
  const name = part === "abs" ? `|${pretty}|` : part ? `${part}(${pretty})` : pretty;
  const half = expression.unit ? undefined : Math.PI / context.radians;
  const hints =
    part === "arg" && half
      ? ({ cyclic: true, range: [-half, half], notation: context.radians === 1 ? "pi" : undefined } as const)
      : undefined;
  const demand = { site: context.site, type: "number", fallback: DEFAULT_WINDOW } as const;
  const ascending = (ends: number[] | null) => (ends ? ([Math.min(...ends), Math.max(...ends)] as const) : undefined);
  return {
    kind: "formula",
    expression,
    site,
    domain: { x: ascending(x), y: ascending(y) },
    demands: {
      x: demand,
      y: demand,
      z: { site, type: "number", hints, name: name.length > LONGEST_NAME ? undefined : name },
    },
  };
}

/** A list of two constants, as values on an axis. Undefined after an error. */
export function readEnds(spec: SourceSpec, name: AxisName, { axes, scope, site }: LayerContext): number[] | undefined {
  const [from, to] = (spec[name] as unknown[]).map(
    (end, index) => axes[name].read(typeof end === "number" ? end : String(end), scope, site.at(name, index))?.value,
  );
  if (from === undefined || to === undefined) return undefined;
  return from !== to
    ? [from, to]
    : fail(site.at(name), "bad-range", "The two ends are the same.", "Give different values.");
}

/** A real formula may leave its domain, as a root does, and then has a hole. A complex one is real almost nowhere. */
export function isComplex(text: string, expression: Expression): boolean {
  if (!/(?<![a-z_])[iz](?!\w)/i.test(text)) return false;
  let [real, complex] = [0, 0];
  // The later probes lie far out, where an integral may be slow, and after a dozen real values they cannot matter.
  for (let probe = 0; probe < 60 && real < 12; probe++) {
    const radius = 0.013 * 1.17 ** probe;
    const [x, y] = [radius * Math.cos(2.4 * probe + 0.3), radius * Math.sin(2.4 * probe + 0.3)];
    const { re, im } = expression.complex(x, y);
    if (!Number.isFinite(re + im) || Math.hypot(re, im) < 1e-9 || Math.hypot(re - 1, im) < 1e-9) continue;
    if (Number.isNaN(expression.real(x, y))) complex++;
    else real++;
  }
  return complex > 4 * real;
}
