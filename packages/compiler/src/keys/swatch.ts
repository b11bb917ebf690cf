import type { LegendSeries, Swatch } from "@plotwright/layers/internal";
import type { Color, SceneNode } from "@plotwright/scene";

const PROBE = { x: 0, y: 0, width: 20, height: 10 };
const [FILL, LINE, MARKER] = [0, 1, 2];

const leavesOf = (nodes: readonly SceneNode[]): SceneNode[] =>
  nodes.flatMap((node) => (node.kind === "group" ? leavesOf(node.children) : [node]));

function kindOf(node: SceneNode): number {
  return node.kind === "symbols" ? MARKER : node.kind === "path" && !node.fill ? LINE : FILL;
}

function paintOf(node: SceneNode): Color | undefined {
  return node.kind === "path" || node.kind === "symbols" ? (node.stroke?.color ?? node.fill) : undefined;
}

/** The colour that a series is known by, at full strength: that of its line, else its markers, else its fill. */
export function colorOfSeries(series: LegendSeries): Color | undefined {
  const nodes = leavesOf(series.swatch(PROBE));
  const colors = [LINE, MARKER, FILL].flatMap((kind) => nodes.filter((node) => kindOf(node) === kind).map(paintOf));
  const color = series.color ?? colors.find((one) => one?.a);
  return color && { ...color, a: 1 };
}

/** Whether a series is drawn as a line, with an end to put a label at. An error bar's stroke is shorter than its swatch. */
export function isLine(series: LegendSeries): boolean {
  const spans = ({ coordinates }: { coordinates: Float64Array }) =>
    coordinates.length === 4 && coordinates[2] - coordinates[0] > PROBE.width / 2;
  const nodes = leavesOf(series.swatch(PROBE));
  return nodes.every((node) => kindOf(node) !== FILL) && nodes.some((node) => node.kind === "path" && spans(node.path));
}

/** One swatch for series of one name: fills behind lines behind markers, and of those drawn alike only the strongest. */
export function mergeSwatches(all: readonly LegendSeries[]): Swatch {
  const makes = all.map((series) => leavesOf(series.swatch(PROBE)).map(kindOf).join());
  const strengthOf = (series: LegendSeries) =>
    Math.max(...leavesOf(series.swatch(PROBE)).map((node) => paintOf(node)?.a ?? 0));
  const parts = [...new Set(makes)].map((make) =>
    all
      .filter((_, index) => makes[index] === make)
      .reduce((best, one) => (strengthOf(one) > strengthOf(best) ? one : best)),
  );
  const sizes = parts.flatMap(({ swatchSize }) => swatchSize ?? []);
  const height = Math.max(0, ...sizes.map((size) => size.height));
  // A part that states no size wants the usual width, which is about that of the probe.
  const width = Math.max(sizes.length < parts.length ? PROBE.width : 0, ...sizes.map((size) => size.width));
  return {
    swatchSize: sizes.length > 0 ? { width, height } : undefined,
    swatch: (box) =>
      parts.length === 1
        ? parts[0].swatch(box)
        : parts.flatMap((part) => part.swatch(box)).sort((a, b) => kindOf(a) - kindOf(b)),
  };
}

/** Equal for series whose swatches look the same. */
export const lookOf = (series: Swatch): string => JSON.stringify(series.swatch(PROBE));
