import { quantile } from "@plotwright/data/internal";
import type { MarksProbe } from "../probe.ts";
import type { Group } from "./groups.ts";
import type { Bars } from "./heights.ts";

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

/** A box or a violin is one mark, at its median. */
export function summaryProbe(group: Group, { centre, half }: { centre: number; half: number }): MarksProbe {
  const [least, q1, median, q3, most] = [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(group.sorted, share));
  const [left, right] = [centre - half, centre + half];
  return {
    kind: "marks",
    places: [centre, median],
    rings: [[left, least, right, least, right, most, left, most]],
    read: () => [
      { on: "y", name: "median", value: median },
      { on: "y", name: "quartiles", value: q1, to: q3 },
      { on: "y", name: "range", value: least, to: most },
      { name: "n", value: group.sorted.length },
    ],
  };
}
