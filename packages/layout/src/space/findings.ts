import type { Finding } from "@plotwright/diagnostics/internal";
import type { AxisInput } from "../axes/model.ts";
import type { TickPlan } from "../ticks/model.ts";
import type { Rail } from "./edges.ts";

/** Whether the spec or the data settle the ticks, so that there are no sparser ones to fall back on. */
export const isChosen = ({ kind, ticks }: AxisInput) =>
  kind === "category" || !!ticks?.values || ticks?.step !== undefined;

/** What to say of an axis that shows only so many of its labels. */
export function findingsOf(
  { input, rail, ticks }: { input: AxisInput; rail?: Rail; ticks: TickPlan },
  shown: number,
): readonly Finding[] {
  const { site, name, kind, visible } = input;
  if (visible === false) return [];
  // The plan's own lack of room is that of a trial length, not of the edge.
  const findings = ticks.findings.filter(({ problem }) => problem.code !== "crowded-ticks");
  const count = ticks.major.filter(({ label }) => label).length;
  if (!rail || !site || shown === count) return findings;
  const warn = (code: string, message: string, hint: string): Finding[] => [
    ...findings,
    { site: site.at("ticks"), problem: { severity: "warning", code, message, hint } },
  ];
  if (isChosen(input)) {
    const noun = kind === "category" ? "category names" : "tick labels";
    return warn(
      "tick-labels-dropped",
      `In this view there is no room for ${count - shown} of the ${count} ${noun} of \`${name}\`, so they are left out.`,
      "Make the figure larger, turn the `view`, give `ticks` a smaller `size`, or ask for fewer ticks.",
    );
  }
  if (shown >= 2 || rail.foreshortened) return findings;
  return warn(
    "crowded-ticks",
    `The \`${name}\` axis has no room for two tick labels.`,
    "Make the figure larger, or that edge of the box longer with `view: {box}`.",
  );
}
