import type { Scale } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import type { LayerContext } from "../model/layer.ts";
import type { CurveProbe } from "../model/probe.ts";
import type { SourceColumn } from "../model/source-data.ts";
import { pointColumns } from "./geometry.ts";

/** The even samples of a graph, of a path, and along each side of a grid. */
export const SAMPLES = { graph: 201, path: 1001, side: 101 };

/** Values that are evenly spaced along a scale, without the noise of having been to the page and back. */
export function evenly(from: number, to: number, count: number, scale?: Scale): number[] {
  const { map = Number, invert = Number } = scale ?? {};
  const [start, step] = [map(from), (map(to) - map(from)) / Math.max(1, count - 1)];
  return Array.from({ length: count }, (_, index) => {
    if (index === 0 || index === count - 1) return index === 0 ? from : to;
    const place = start + index * step;
    const value = invert(place);
    const isSame = (round: number) => Math.abs(map(round) - place) < 1e-9 * Math.abs(step);
    return [0, Number(value.toPrecision(12))].find(isSame) ?? value;
  });
}

/**
 * Where to tabulate a curve: at its `samples`; or evenly, and for a graph also at the vertices that were `drawn`, which
 * hold its narrow features.
 */
export function inputsOf(
  probe: CurveProbe,
  projection: Projection,
  samples?: number,
  drawn: readonly Float64Array[] = [],
) {
  const { variable, domain } = probe;
  if (variable !== "x" && variable !== "y") {
    const [from, to] = domain ?? [projection.x.min, projection.x.max];
    return evenly(from, to, samples ?? SAMPLES.path);
  }
  const scale = projection[variable];
  const [from, to] = [Math.max(domain?.[0] ?? -Infinity, scale.min), Math.min(domain?.[1] ?? Infinity, scale.max)];
  if (!(from < to)) return [];
  const even = evenly(from, to, samples ?? SAMPLES.graph, scale);
  if (samples) return even;
  const step = (scale.map(to) - scale.map(from)) / (SAMPLES.graph - 1);
  const isNew = (value: number) => {
    const steps = (scale.map(value) - scale.map(from)) / step;
    return value > from && value < to && Math.abs(steps - Math.round(steps)) > 1e-6;
  };
  const vertices = drawn.flatMap((path) => [...path].filter((value, at) => "xy"[at % 2] === variable && isNew(value)));
  return [...new Set([...even, ...vertices])].sort((a, b) => a - b);
}

/** A curve's own values at some inputs. */
export function curveColumns(
  { variable, pointAt }: CurveProbe,
  inputs: readonly number[],
  axes: LayerContext["axes"],
  projection: Projection,
): SourceColumn[] {
  const isOnAxis = variable === "x" || variable === "y" || (variable === "theta" && projection.polar);
  const points = inputs.flatMap((input) => pointAt(input));
  return [{ name: variable, values: isOnAxis ? undefined : inputs }, ...pointColumns(points, axes, projection)];
}
