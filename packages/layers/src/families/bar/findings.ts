import type { Site } from "@plotwright/diagnostics";
import { warning } from "@plotwright/diagnostics/internal";
import type { Scale } from "@plotwright/layout";
import type { Finding } from "../../model/layer.ts";
import type { BarSlot } from "./model.ts";

/** In points: a narrower bar is seen as a line. */
const HAIRLINE = 1.5;

/** For a few bars that two close neighbours have squeezed to lines, where even spacing would leave them wide. */
export function thinBars(places: readonly number[], slot: BarSlot, scale: Scale, axis: string, site: Site): Finding[] {
  const shown = places.filter((place) => place >= scale.min && place <= scale.max).sort((a, b) => a - b);
  if (shown.length < 3 || scale.kind === "category") return [];
  const lengthOf = ([from, to]: readonly number[]) => Math.abs(scale.map(to) - scale.map(from));
  const width = Math.max(...shown.map((place) => lengthOf(slot.sides(place))));
  const group = Math.max(...shown.map((place) => lengthOf(slot.group(place))));
  const evenSlot = lengthOf([shown[0], shown[shown.length - 1]]) / (shown.length - 1);
  if (!(width < HAIRLINE && evenSlot > 3 * group)) return [];
  const message = "The bars are as thin as lines, since they are unevenly spaced and the closest two set the width.";
  const hint = `Space them evenly with \`${axis}: {scale: category}\`. To keep their places, give a \`barWidth\` or use \`type: stem\`.`;
  return [warning(site, "thin-bars", message, hint)];
}
