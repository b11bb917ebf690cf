import { warning } from "@plotwright/diagnostics/internal";
import type { Finding } from "../../model/layer.ts";
import type { Field, Scales } from "./model.ts";

const PROBES = 60;

/** Warns of the part of a formula, over the unit square, that a log axis has no place for. */
export function offLogAxis(name: keyof Scales, field: Field, scales: Scales, site: Finding["site"]): Finding[] {
  if (scales[name].kind !== "log") return [];
  let lost = 0;
  // Off the round places, where a formula may just touch zero.
  for (let row = 0; row < PROBES; row++)
    for (let column = 0; column < PROBES; column++)
      if (field((column + 0.487) / PROBES, (row + 0.519) / PROBES) <= 0) lost++;
  if (lost === 0) return [];
  const share = Math.max(1, Math.round((100 * lost) / PROBES ** 2));
  const message = `\`${name}\` is zero or less over about ${share}% of this surface, which a log axis can't show.`;
  return [warning(site, "points-dropped", message, `Use \`scale: symlog\` for \`${name}\`, or draw its \`abs\`.`)];
}
