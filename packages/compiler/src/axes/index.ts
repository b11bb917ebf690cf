import type { Site } from "@plotwright/diagnostics";
import { conversion } from "@plotwright/expr";
import type { AxisName, Coordinates, Keys, Layer, PerAxis } from "@plotwright/layers";
import { type AxisInput, createColorScale, type PanelInput } from "@plotwright/layout";
import { KEY, type PanelSpec } from "@plotwright/schema";
import type { Definitions } from "../definitions.ts";
import { type DeclaredAxis, declareAxis } from "./declare.ts";
import { axisLabel } from "./label.ts";
import { fixAxis } from "./limits.ts";
import { resolvePolar } from "./polar.ts";
import { settleRanges } from "./ranges.ts";

export function declareAxes(
  panel: PanelSpec,
  coordinates: Coordinates,
  { scope }: Definitions,
  site: Site,
): PerAxis<DeclaredAxis> {
  const foreign = coordinates === "polar" ? (["x", "y", "aspect"] as const) : (["theta", "r"] as const);
  for (const key of foreign.filter((one) => panel[one] !== undefined)) {
    site.at(key, KEY).report({
      severity: "error",
      code: "wrong-coordinates",
      message: `\`${key}\` has no meaning in a ${coordinates} panel.`,
      hint:
        coordinates === "polar"
          ? "Use the axes `r` and `theta`, or set `coordinates: cartesian`."
          : "Use the axes `x` and `y`, or give every layer by `r` and `theta`.",
    });
  }
  const declare = (name: string, spec: PanelSpec["x"] = {}) => declareAxis(name, spec, scope, site.at(name));
  if (coordinates === "cartesian") return { x: declare("x", panel.x), y: declare("y", panel.y) };
  return { x: declare("theta", { ...panel.theta, scale: "linear" }), y: declare("r", panel.r) };
}

/** The scale, range and label of a panel's axes, and its keys. Undefined after an error. */
export function resolveAxes(
  panel: PanelSpec,
  declared: PerAxis<DeclaredAxis>,
  layers: readonly Layer[],
  definitions: Definitions,
  site: Site,
): (Pick<PanelInput, "x" | "y" | "polar" | "aspect"> & { keys: Keys }) | undefined {
  const demandsOn = (name: AxisName) => layers.map(({ demands }) => demands[name]);
  const [x, y] = [fixAxis(declared.x, demandsOn("x")), fixAxis(declared.y, demandsOn("y"))];
  if (!x || !y) return undefined;
  const { limits, polar } =
    declared.x.values.name === "theta"
      ? resolvePolar(panel, { x, y }, definitions, site)
      : { limits: { x, y }, polar: undefined };
  const ranges = settleRanges(layers, limits);

  const axis = (name: AxisName): AxisInput => ({
    kind: limits[name].kind,
    min: ranges[name][0],
    max: ranges[name][1],
    reverse: limits[name].reverse,
    // Angle labels explain themselves, so a column's name would add nothing.
    label: axisLabel(declared[name], polar && name === "x" ? [] : demandsOn(name)),
    unit: declared[name].values.unit?.symbol,
    grid: declared[name].spec.grid ?? panel.grid,
    wholeNumbers: demandsOn(name).every(({ wholeNumbers }) => wholeNumbers),
    site: declared[name].site,
  });
  const [xUnit, yUnit] = [declared.x.values.unit, declared.y.values.unit];
  // Centimetres against metres are equal when they measure the same length.
  const unitRatio = (xUnit && yUnit && conversion(yUnit, xUnit)?.scale) ?? 1;
  const aspect = panel.aspect === "equal" ? unitRatio : panel.aspect;
  return { x: axis("x"), y: axis("y"), polar, aspect, keys: { color: createColorScale(...ranges.color) } };
}
