import type { TicksSpec } from "@plotwright/schema/internal";

const NAMES = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
/** Any of these asks for ticks in degrees. */
const OWN_TICKS = ["values", "step", "count", "format", "decimals", "decimal", "prefix", "suffix"] as const;

/** The eight main points of the compass, as far as a range of angles holds them, unless the spec places the ticks. */
export function compassTicks(spec: TicksSpec | undefined, min: number, max: number, radians: number) {
  if (spec === false || spec?.labels || OWN_TICKS.some((key) => spec?.[key] !== undefined)) return spec;
  const step = Math.PI / 4 / radians;
  const first = Math.ceil(min / step - 1e-9);
  const eighths = NAMES.map((_, index) => first + index).filter((eighth) => eighth <= max / step + 1e-9);
  if (eighths.length < 2) return spec;
  const labels = eighths.map((eighth) => ({ text: NAMES[((eighth % 8) + 8) % 8] }));
  return { labels, ...spec, values: eighths.map((eighth) => eighth * step) };
}
