import type { Site } from "@plotwright/diagnostics";
import { countText } from "@plotwright/diagnostics/internal";
import type { Scale, ScaleKind } from "@plotwright/layout";
import type { Finding } from "../../model/layer.ts";
import type { Values } from "../../series/values.ts";
import type { Lane } from "./lanes.ts";

/** In points: a narrower bar is seen as a line. */
const HAIRLINE = 1.5;

export function warning(site: Site, code: string, message: string, hint: string): Finding {
  return { site, problem: { severity: "warning", code, message, hint } };
}

/** One warning for the values, in all of a layer's series, that exist but have no place on their axis. */
export function droppedValues(channels: readonly Values[], kind: ScaleKind): Finding[] {
  let [count, total] = [0, 0];
  for (const { values } of channels) {
    total += values.length;
    for (const value of values) if (Math.abs(value) === Infinity || (kind === "log" && value <= 0)) count++;
  }
  if (count === 0) return [];
  const [what, hint] =
    kind === "log"
      ? ["zero, negative or infinite on a log axis", "Use `scale: linear`, or mark them as missing."]
      : ["infinite", "Correct them, or mark them as missing."];
  const message = `${countText(count)} of ${countText(total)} values ${count === 1 ? "is" : "are"} ${what}, and left out.`;
  return [warning(channels[0].site, "points-dropped", message, hint)];
}

export function nothingDrawn(site: Site, hasRows: boolean): Finding {
  const [reason, hint] = hasRows
    ? ["all of it lies outside the axis ranges", "Widen the `range` of the axes, or leave it out."]
    : ["no row has both a position and a value", "Check that the data are not empty."];
  return warning(site, "nothing-drawn", `Nothing is drawn: ${reason}.`, hint);
}

/** For a few bars that two close neighbours have squeezed to lines, where even spacing would leave them wide. */
export function thinBars(places: readonly number[], lane: Lane, scale: Scale, axis: string, site: Site): Finding[] {
  const shown = places.filter((place) => place >= scale.min && place <= scale.max).sort((a, b) => a - b);
  if (shown.length < 3 || scale.kind === "category") return [];
  const lengthOf = ([from, to]: readonly number[]) => Math.abs(scale.map(to) - scale.map(from));
  const width = Math.max(...shown.map((place) => lengthOf(lane.sides(place))));
  const slot = Math.max(...shown.map((place) => lengthOf(lane.slot(place))));
  const evenSlot = lengthOf([shown[0], shown[shown.length - 1]]) / (shown.length - 1);
  if (!(width < HAIRLINE && evenSlot > 3 * slot)) return [];
  const message = "The bars are as thin as lines, since they are unevenly spaced and the closest two set the width.";
  const hint = `Space them evenly with \`${axis}: {scale: category}\`. To keep their places, give a \`barWidth\` or use \`type: stem\`.`;
  return [warning(site, "thin-bars", message, hint)];
}
