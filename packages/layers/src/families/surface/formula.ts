import { type Finding, fail, warning } from "@plotwright/diagnostics/internal";
import { prettyFormula } from "@plotwright/expr/internal";
import { type Patch, usefulRange } from "@plotwright/geometry/internal";
import type { Scale, ScaleKind } from "@plotwright/layout";
import { isBounded, roundLevels, showsShares } from "@plotwright/layout/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import { compileAt } from "../../axis/number.ts";
import { readDomain } from "../../formula/domain.ts";
import { chooseForm } from "../../model/forms.ts";
import type { LayerContext } from "../../model/layer.ts";
import { overPlane } from "../../model/sweep.ts";
import { OFF_SHARES, SHARES_CURE } from "../../position/left-out.ts";
import { sideOff } from "../../position/visible.ts";
import { XYZ } from "../../space/room.ts";
import { type Field, fieldOf, type Run, rangeSearchSize, runsOf } from "../grid/effort.ts";
import type { Formula } from "../grid/model.ts";
import { evennessOf, tightExtent, windowOf } from "../grid/ranges.ts";
import { refuseKeys } from "../grid/source.ts";
import type { Scales, Shape, Spec, Spread } from "./model.ts";
import { samplePatch } from "./patch.ts";

/** The values of a field on the unit square that are worth showing. Towards a pole they stop at a round one. */
export function spreadOf(field: Field, kind: ScaleKind, affordable?: number): Spread | undefined {
  const even = evennessOf({ kind });
  const found = usefulRange((u, v) => even.to(field(u, v)), affordable);
  if (!found) return undefined;
  // The rim of a dome is found to only a few digits.
  const tidy = (end: number) => even.from(Math.abs(end) < 1e-4 * (found.max - found.min) ? 0 : end);
  const [min, max] = [tidy(found.min), tidy(found.max)];
  if (!found.hasPole.includes(true) || !(max > min)) return { min, max };
  const edges = roundLevels({ kind, min, max }, 6);
  const [tightMin, tightMax] = found.hasPole;
  const [low, high] = [tightMin ? edges[0] : min, tightMax ? edges[edges.length - 1] : max];
  return { min: low, max: high, tightMin, tightMax, hasPole: found.hasPole };
}

/** z = f(x, y), sampled evenly along the axes as they are drawn. */
export function graphShape(spec: Spec, source: Formula): Shape {
  const { expression, domain } = source;
  return {
    source,
    demands: { ...source.demands, z: { ...source.demands.z, name: undefined, hints: undefined } },
    name: source.demands.z.name ?? prettyFormula(String(spec.z)),
    sweeps: () => [overPlane(expression, domain)],
    extent: (limits) => ({ x: tightExtent(domain.x ?? [], limits.x), y: tightExtent(domain.y ?? [], limits.y) }),
    heights: (scales, limits) =>
      spreadOf(fieldOf(source, scales), limits.z.kind, rangeSearchSize(source, scales, spec.samples)),
    over: (scales, value) => fieldOf(source, scales, value),
    build(scales, detail) {
      const heightAt = fieldOf(source, scales);
      const [[left, right], [front, back]] = windowOf(source, scales).map((ends, axis) =>
        ends.map((end) => end / scales[XYZ[axis]].length),
      );
      const place: Patch["place"] = (u, v, out, at) => {
        out[at] = left + u * (right - left);
        out[at + 1] = front + v * (back - front);
        out[at + 2] = right > left && back > front ? shareOf(scales.z, heightAt(u, v)) : NaN;
      };
      const findings = offLogAxis("z", heightAt, scales, source.demands.z.site);
      const formulas = { place, expressions: [expression], runs: runsOf(source, scales) };
      return { ...samplePatch(spec, formulas, detail), isHeightField: true, findings };
    },
  };
}

/** x, y and z as expressions of u and v, and those two variables. Undefined after an error. */
export function readParametric(spec: Spec, context: LayerContext) {
  const { site, scope, axes } = context;
  if (!spec.u || !spec.v) {
    const [given, missing] = spec.u ? "uv" : "vu";
    const message = `A surface with \`${given}\` needs \`${missing}\` too.`;
    return fail(site, "missing-key", message, `Add \`${missing}: [from, to]\`, such as \`${missing}: [0, 1]\`.`);
  }
  if (!chooseForm(spec, [["x", "y", "z", "u", "v"]], site)) return undefined;
  if (!refuseKeys(spec, ["data", "steps", "filter", "aggregate", "gridded", "part"], "`u` and `v`", context))
    return undefined;
  const parameters = (["u", "v"] as const).map((name) => {
    const axis = new AxisValues(name);
    return { range: readDomain(spec[name] ?? [], axis, scope, site.at(name)), variable: axis.variable(name) };
  });
  const variables = parameters.map(({ variable }) => variable);
  const expressions = XYZ.flatMap((name) => {
    const given = spec[name];
    if (typeof given !== "object")
      return axes[name].adopt(compileAt(String(given), variables, scope, site.at(name)), site.at(name)) ?? [];
    const message = `With \`u\` and \`v\`, \`${name}\` must be an expression of them.`;
    return fail(site.at(name), "conflicting-keys", message, "Give one such as `cos(u)`, or remove `u` and `v`.") ?? [];
  });
  const spans = parameters.flatMap(({ range }) => (range ? { range } : []));
  const runs: Run[] = spans.map(
    ({ range: [from, to] }) =>
      (share) =>
        from + share * (to - from),
  );
  if (expressions.length < 3 || runs.length < 2) return undefined;
  const [toU, toV] = runs;
  const fields: Field[] = expressions.map((one) => (u, v) => one.real(toU(u), toV(v)));
  const [x, y, z] = XYZ.map((name) => ({ site: site.at(name), type: "number" as const }));
  const shape: Shape = {
    demands: { x, y, z },
    name: prettyFormula(`(${spec.x}, ${spec.y}, ${spec.z})`),
    sweeps: () => expressions.map((expression) => ({ expression, over: spans })),
    extent: (limits) => ({ x: spreadOf(fields[0], limits.x.kind), y: spreadOf(fields[1], limits.y.kind) }),
    heights: (_, limits) => spreadOf(fields[2], limits.z.kind),
    over: (_, value) => (u, v) => value(toU(u), toV(v)),
    build(scales, detail) {
      const place: Patch["place"] = (u, v, out, at) => {
        out[at] = shareOf(scales.x, fields[0](u, v));
        out[at + 1] = shareOf(scales.y, fields[1](u, v));
        out[at + 2] = shareOf(scales.z, fields[2](u, v));
      };
      const findings = XYZ.flatMap((name, axis) => offLogAxis(name, fields[axis], scales, site.at(name)));
      return { ...samplePatch(spec, { place, expressions, runs }, detail), isHeightField: false, findings };
    },
  };
  return { shape, variables, expressions, spans };
}

/** How far along its axis a value lies. */
export const shareOf = (scale: Scale, value: number) => scale.map(value) / scale.length;

const PROBES = 60;

/** Warns of the part of a formula, over the unit square, that a log axis has no place for. */
function offLogAxis(name: keyof Scales, field: Field, scales: Scales, site: Finding["site"]): Finding[] {
  const { kind } = scales[name];
  if (!isBounded(kind)) return [];
  let lost = 0;
  // Off the round places, where a formula may just touch zero.
  for (let row = 0; row < PROBES; row++)
    for (let column = 0; column < PROBES; column++)
      if (sideOff(field((column + 0.487) / PROBES, (row + 0.519) / PROBES), kind)) lost++;
  if (lost === 0) return [];
  const share = Math.max(1, Math.round((100 * lost) / PROBES ** 2));
  const message = `\`${name}\` is ${showsShares(kind) ? OFF_SHARES : "zero or less"} over about ${share}% of this surface, which a ${kind} axis can't show.`;
  return [
    warning(
      site,
      "points-dropped",
      message,
      showsShares(kind) ? SHARES_CURE : `Use \`scale: symlog\` for \`${name}\`, or draw its \`abs\`.`,
    ),
  ];
}
