import { clipLine } from "@plotwright/geometry";
import type { Projection } from "@plotwright/layout/internal";
import type { Stroke } from "@plotwright/scene";
import { type Fill, fillRings } from "../../marks/fill.ts";
import { strokePieces } from "../../marks/polyline.ts";
import { tuckedUnder } from "../../marks/tuck.ts";
import type { MarksProbe } from "../../model/probe.ts";
import { pastFrame } from "../../position/visible.ts";
import type { Bars } from "./heights.ts";

export interface BinLook {
  readonly fill: Fill;
  readonly outline?: Stroke;
  /** Only the outline is drawn. */
  readonly isOpen?: boolean;
  /** The outline ends at the top of the last bar, since a running total never falls back. */
  readonly endsAtTop?: boolean;
  /** Drawn between neighbouring bars. */
  readonly divider?: Stroke;
}

/** Bars narrower than this many dividers would be mostly divider. */
const LEAST_DIVIDED = 5;

/** A stack's bars, each run on a little under the first of the `later` ones that stands on it. */
export function sealedBins(bars: Bars, later: readonly Bars[], { y }: Projection): Bars {
  const tops = bars.tops.map((top, bin) => {
    const next = later.find((one) => one.bases[bin] === top && one.tops[bin] !== top);
    return next && top !== bars.bases[bin] ? tuckedUnder(top, next.tops[bin], y) : top;
  });
  return { ...bars, tops };
}

/** Neighbouring bars are filled as one shape, so that no seams show between them. */
export function drawBins(edges: readonly number[], bars: Bars, look: BinLook, projection: Projection) {
  const { x, y } = projection;
  const xs = edges.map((edge) => pastFrame(edge, x));
  const [bases, tops] = [bars.bases, bars.tops].map((ends) => ends.map((end) => pastFrame(end, y)));
  // A bar that only touches the frame would leave a sliver on it.
  for (let bin = 0; bin < tops.length; bin++) if (xs[bin] >= x.max || xs[bin + 1] <= x.min) tops[bin] = bases[bin];
  const rings: number[][] = [];
  const outlines: number[][] = [];
  const dividers: number[][] = [];
  const isWide = (bin: number) => x.map(xs[bin + 1]) - x.map(xs[bin]) > LEAST_DIVIDED * (look.divider?.width ?? 0);
  for (let bin = 0; bin < tops.length; bin++) {
    if (tops[bin] === bases[bin]) continue;
    const outline = [xs[bin], bases[bin]];
    const first = bin;
    for (; bin < tops.length && tops[bin] !== bases[bin]; bin++) {
      outline.push(xs[bin], tops[bin], xs[bin + 1], tops[bin]);
      if (bin === first || !isWide(bin) || !isWide(bin - 1)) continue;
      const low = Math.max(...[bin - 1, bin].map((one) => Math.min(bases[one], tops[one])));
      const high = Math.min(...[bin - 1, bin].map((one) => Math.max(bases[one], tops[one])));
      if (low < high) dividers.push([xs[bin], low, xs[bin], high]);
    }
    outline.push(xs[bin], bases[bin - 1]);
    const ring = [...outline];
    for (let back = bin - 1; back > first; back--)
      if (bases[back] !== bases[back - 1]) ring.push(xs[back], bases[back], xs[back], bases[back - 1]);
    outlines.push(look.endsAtTop ? outline.slice(0, -2) : outline);
    rings.push(ring);
  }
  const stroked = (lines: number[][], stroke: Stroke | undefined) => {
    const pieces = stroke ? lines.flatMap((line) => clipLine(line, projection)).filter(({ length }) => length > 2) : [];
    return stroke ? strokePieces(pieces, stroke, projection) : [];
  };
  const filled = fillRings(rings, look.fill, projection);
  return {
    paths:
      look.endsAtTop && look.fill.color.a === 0 && !look.fill.hatch
        ? outlines.flatMap((line) => clipLine(line, projection))
        : filled.rings,
    fills: look.isOpen ? [] : filled.nodes,
    lines: [...stroked(dividers, look.divider), ...stroked(outlines, look.outline)],
  };
}

export function binsProbe(edges: ArrayLike<number>, { heights, bases, tops }: Bars): MarksProbe {
  const bins = Array.from(heights, (_, bin) => [edges[bin], edges[bin + 1], bases[bin], tops[bin]]);
  return {
    kind: "marks",
    places: bins.flatMap(([left, right, , top]) => [(left + right) / 2, top]),
    rings: bins.map(([left, right, base, top]) => [left, base, right, base, right, top, left, top]),
    read: (bin) => [
      { on: "x", value: edges[bin], to: edges[bin + 1] },
      { on: "y", value: heights[bin] },
    ],
  };
}
