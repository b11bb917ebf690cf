import { clipLine } from "@plotwright/geometry";
import { clipRing, contoursOf, sampleMesh } from "@plotwright/geometry/internal";
import type { ScaleKind } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import { type Color, PathBuilder, type SceneNode } from "@plotwright/scene";
import type { Finding } from "../../model/layer.ts";
import { type Samples, sampleCounts } from "./effort.ts";
import { squareToSegment } from "./inland.ts";
import type { Source } from "./model.ts";
import { evennessOf, meshOf, windowOf } from "./ranges.ts";

/** One level, in axis values, clipped to the frame. */
interface Isoline {
  readonly level: number;
  readonly lines: Float64Array[];
  rings(): Float64Array[];
}

/** Samples to the point. Crossings are found exactly, so this only sets the length of a segment. */
const DENSITY = 0.7;
/** In points: how far a line may move for having fewer points. */
const TOLERANCE = 0.02;

export function traceLevels(
  source: Source,
  levels: readonly number[],
  samples: Samples | undefined,
  projection: Projection,
  kind: ScaleKind,
): { traced: Isoline[]; findings: Finding[] } {
  const { x, y } = projection;
  const [evenX, evenY] = [evennessOf(x), evennessOf(y)];
  const [toX, toY] = source.kind === "formula" ? [x.invert, y.invert] : [evenX.from, evenY.from];
  const findings: Finding[] = [];
  const meshFor = () => {
    if (source.kind !== "formula") return meshOf(source, evenX, evenY);
    const window = windowOf(source, projection);
    const chosen = sampleCounts(source, projection, window, DENSITY, kind, samples);
    findings.push(...chosen.findings);
    return sampleMesh((u, v) => source.expression.real(toX(u), toY(v)), window, chosen.counts);
  };
  const toValue = (place: number, index: number) => (index % 2 ? toY(place) : toX(place));
  const toValues = (points: Float64Array) => thinned(points.map(toValue), projection);
  const traced = contoursOf(meshFor(), levels).map(({ lines, rings }, index) => ({
    level: levels[index],
    lines: lines.flatMap((line) => clipLine(toValues(line), projection)).filter((line) => line.length > 2),
    rings: () =>
      rings()
        .map((ring) => clipRing(toValues(ring), x, y))
        .filter((ring) => ring.length > 4),
  }));
  return { traced, findings };
}

/** Douglas and Peucker's rule, judged on the page. */
function thinned(points: Float64Array, projection: Projection): Float64Array {
  const page = projection.toPage(points);
  const kept = new Set([0, page.length - 2]);
  const spans = [[0, page.length - 2]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [from, to] = span;
    const [dx, dy] = [page[to] - page[from], page[to + 1] - page[from + 1]];
    let [worst, furthest] = [0, TOLERANCE ** 2];
    for (let at = from + 2; at < to; at += 2) {
      const distance = squareToSegment(page[at] - page[from], page[at + 1] - page[from + 1], dx, dy);
      if (distance > furthest) [worst, furthest] = [at, distance];
    }
    if (worst === 0) continue;
    kept.add(worst);
    spans.push([from, worst], [worst, to]);
  }
  return points.filter((_, index) => kept.has(index - (index % 2)));
}

/** Fills from each level up to the next. Opaque bands are stacked, each under all above it, so that no seam shows. */
export function paintBands(
  isolines: readonly Isoline[],
  colors: readonly Color[],
  projection: Projection,
): SceneNode[] {
  const rings = isolines.map((one) => one.rings());
  const isStacked = colors.every(({ a }) => a === 1);
  return colors.flatMap((fill, index): SceneNode[] => {
    if (fill.a === 0 || rings[index].length === 0) return [];
    const path = new PathBuilder();
    for (const ring of [...rings[index], ...((!isStacked && rings[index + 1]) || [])])
      path.polyline(projection.toPage(ring)).closePath();
    return [{ kind: "path", path: path.build(), fill, fillRule: "evenodd" }];
  });
}
