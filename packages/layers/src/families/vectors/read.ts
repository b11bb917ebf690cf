import { findColumn } from "@plotwright/data";
import { readUnit } from "@plotwright/expr";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import type { LayerContext } from "../../model/layer.ts";
import { fail } from "../../series/problems.ts";
import { type Rows, readRows } from "../../series/rows.ts";

export type VectorsSpec = LayerSpecOf<"vectors">;

export interface Vectors extends Rows {
  readonly dx: Float64Array;
  readonly dy: Float64Array;
  /** Not finite where a row has no vector. */
  readonly magnitudes: Float64Array;
}

/** The series, and the unit of their components: `declared`, or else only `headed` in their columns. Undefined after an error. */
export function readVectors(spec: VectorsSpec, context: LayerContext) {
  const { site, axes } = context;
  if (!keysAgree(spec, context)) return undefined;
  const isMeasured = spec.scale !== undefined;
  // The layers of a panel share one sample arrow, and so one unit.
  const units = context.peers<AxisValues>("vector units", context.styles);
  if (units.length === 0) units.push(new AxisValues("dx"));
  const [own] = units;
  const byMagnitude = spec.colorBy === "magnitude";
  const read = readRows({ ...spec, colorBy: byMagnitude ? undefined : spec.colorBy }, context, {
    dx: { channel: spec.dx, role: "extra", axis: isMeasured ? axes.x : own, isReach: true },
    dy: { channel: spec.dy, role: "extra", axis: isMeasured ? axes.y : own, isReach: true },
  });
  if (!read) return undefined;

  const [{ x, y, extras }] = read;
  const dated = [extras.dx, extras.dy].find((channel) => channel?.type === "date");
  if (dated) return fail(dated.site, "scale-mismatch", "A component can't be a date.", "Choose a column of numbers.");
  if (isMeasured && (x.type !== "number" || y.type !== "number")) {
    const message = "Arrows can be measured only on axes of numbers.";
    return fail(site.at("scale"), "scale-mismatch", message, "Leave `scale` out.");
  }
  const unit = isMeasured ? axes.x.unit : own.unit;
  const size = byMagnitude && unit ? context.scope.compile("value", [{ name: "value", unit }]).expression : undefined;
  const shade = size && axes.color.adopt(size, site.at("colorBy"));
  if (size && !shade) return undefined;

  const [across, up] = [extras.dx, extras.dy].map((channel) => unitInHeader(channel?.name, spec, context));
  const headed = !unit && across === up ? across : undefined;
  const name = headed && !axes.color.unit ? `Magnitude (${headed})` : "Magnitude";

  const all = read.map((rows): Vectors => {
    const [dx, dy] = [rows.extras.dx?.values ?? new Float64Array(), rows.extras.dy?.values ?? new Float64Array()];
    const magnitudes = dx.map((across, row) => Math.hypot(across, dy[row]));
    if (!byMagnitude) return { ...rows, dx, dy, magnitudes };
    const values = shade ? magnitudes.map((value) => shade.real(value)) : magnitudes;
    return {
      ...rows,
      dx,
      dy,
      magnitudes,
      color: { type: "number", name, site: site.at("colorBy"), values },
    };
  });
  return { all, declared: unit, headed };
}

/** The `m/s` of a column called `u (m/s)` or `u [m/s]`, but not the `smoothed` of `u (smoothed)`. */
function unitInHeader(name: string | undefined, { data }: VectorsSpec, context: LayerContext): string | undefined {
  const [, round, square] = name?.match(/.(?:\(([^()]+)\)|\[([^[\]]+)\])$/) ?? [];
  const text = (round ?? square)?.trim();
  const table = text && context.table(data);
  // An expression may end in a bracket too, and need not keep its columns' unit.
  if (!name || !text || !table || findColumn(table, name).length === 0 || !/[a-z]/i.test(text)) return undefined;
  return /[/⁻]/.test(text) || readUnit(text).problems.length === 0 ? text : undefined;
}

function keysAgree({ scale, normalize, reference }: VectorsSpec, { site }: LayerContext): boolean {
  const refuse = (key: string, message: string) =>
    !!fail(site.at(key), "conflicting-keys", message, "Remove one of the two.");
  if (scale !== undefined && normalize)
    return refuse("normalize", "Arrows that have a `scale` can't be of one length.");
  if (reference && (scale !== undefined || normalize))
    return refuse("reference", `With \`${normalize ? "normalize" : "scale"}\`, there is no sample arrow.`);
  return true;
}
