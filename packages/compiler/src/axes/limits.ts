import type { Site } from "@plotwright/diagnostics";
import type { AxisDemand, AxisLimits } from "@plotwright/layers";
import type { DeclaredAxis } from "./declare.ts";

export interface FixedAxis extends AxisLimits {
  readonly reverse: boolean;
}

/** The scale of an axis, and the ends that its spec fixes. Undefined after an error. */
export function fixAxis(
  { spec, site, ends, values: { name } }: DeclaredAxis,
  demands: readonly AxisDemand[],
): FixedAxis | undefined {
  const dated = [...demands, ...ends].some((one) => one?.type === "date");
  const kind = spec.scale ?? (dated ? "time" : "linear");
  let failed = ends.includes(undefined);
  const fail = (at: Site, code: string, message: string, hint: string) => {
    at.report({ severity: "error", code, message, hint });
    failed = true;
  };

  const misfit = demands.find(({ type }) => type !== undefined && (type === "date") !== (kind === "time"));
  if (misfit && kind === "time") {
    const hint = "Write dates like `2024-03-01`. Plain years are numbers, and need no `scale`.";
    fail(misfit.site, "scale-mismatch", `These values are numbers, but the ${name} axis shows dates.`, hint);
  } else if (misfit) {
    const message = `The ${name} axis is ${kind}, but its values are dates.`;
    fail(site.at("scale"), "scale-mismatch", message, "Use `scale: time`, or leave `scale` out.");
  }

  const [first, second] = ends.map((end, index) => {
    if (!end) return undefined;
    const at = site.at("range", index);
    if (kind === "log" && end.value <= 0) {
      fail(at, "bad-range", `A log axis can't reach ${end.value}.`, "Use a value above zero, or `auto`.");
    } else if (kind === "time" && end.type === "number") {
      if (Number.isInteger(end.value) && end.value >= 100 && end.value <= 9999) return Date.UTC(end.value, 0);
      fail(
        at,
        "bad-range",
        `The ${name} axis shows dates, but this is a number.`,
        "Write a year, or a date like `2024-03-01`.",
      );
    } else if (kind !== "time" && end.type === "date" && !misfit) {
      fail(at, "bad-range", `This is a date, but the ${name} axis is ${kind}.`, "Use `scale: time`, or give a number.");
    }
    return end.value;
  });
  if (first === undefined || second === undefined) {
    return failed ? undefined : { kind, min: first, max: second, reverse: !!spec.reverse };
  }
  if (!(Math.abs(second - first) > Math.max(1e-14 * Math.abs(first), 1e-305))) {
    fail(site.at("range"), "bad-range", "The two ends of the range are the same.", "Give different values, or `auto`.");
  }
  const [min, max] = [Math.min(first, second), Math.max(first, second)];
  return failed ? undefined : { kind, min, max, reverse: spec.reverse || first > second };
}
