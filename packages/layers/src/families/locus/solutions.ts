import type { Problem, Site } from "@plotwright/diagnostics";
import type { Expression } from "@plotwright/expr";
import type { Plane } from "@plotwright/geometry";
import { startMeter } from "@plotwright/geometry/internal";
import type { Finding, Layer } from "../../model/layer.ts";
import { overPlane } from "../../model/sweep.ts";
import { DEFAULT_WINDOW, findWindow } from "./window.ts";

/** How a layer that solves for x and y takes part in settling the axes. `trace` gives the lines that bound its ink. */
export function solutionAxes(
  trace: (plane: Plane) => readonly Float64Array[],
  fields: readonly Expression[],
  site: Site,
): Pick<Layer, "demands" | "sweeps" | "extent"> {
  const demand = { site, type: "number", fallback: DEFAULT_WINDOW } as const;
  return {
    demands: { x: demand, y: demand },
    sweeps: () => fields.map((field) => overPlane(field)),
    extent: (limits) => findWindow(trace, limits, startMeter(...fields)),
  };
}

/** The warning, if any, for one traced member of a layer. */
export function solutionFindings(
  { empty, uncertain }: { empty: boolean; uncertain: boolean },
  noun: "equation" | "condition",
  member: string | undefined,
  site: Site,
): Finding[] {
  const subject = member === undefined ? `the ${noun}` : `the ${noun} for ${member}`;
  const warn = (problem: Omit<Problem, "severity">): Finding[] => [
    { site, problem: { severity: "warning", ...problem } },
  ];
  if (uncertain) {
    return warn({
      code: "curve-uncertain",
      message: `The drawing may be wrong in places: ${subject} has more detail than could be resolved.`,
      hint: "Narrow the `range` of the axes, or write it in a simpler form, such as a factored one. For a sum or an integral, try a `contour` layer with `levels: [0]`.",
    });
  }
  if (!empty) return [];
  return warn({
    code: "nothing-drawn",
    message: `Nothing is drawn: ${subject} holds ${noun === "equation" ? "nowhere" : "over no area"} within the axis ranges.`,
    hint:
      noun === "equation"
        ? "Check the equation and the `range` of the axes."
        : "Check the condition and the `range` of the axes. To draw an equation, use an `implicit` layer.",
  });
}
