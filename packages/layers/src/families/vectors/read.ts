import { fail } from "@plotwright/diagnostics/internal";
import { readUnit } from "@plotwright/expr";
import { KEY } from "@plotwright/schema";
import type { Channel, LayerSpecOf } from "@plotwright/schema/internal";
import { columnsNamed } from "@plotwright/table/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import { refuseArrowKeys } from "../../marks/streamlines.ts";
import type { AxisLimits, LayerContext, PerAxis } from "../../model/layer.ts";
import { type MarksProbe, rowsProbe } from "../../model/probe.ts";
import { placeRows } from "../../position/visible.ts";
import type { ChannelRequest, Query, Rows } from "../../series/model.ts";
import { labelRequest, readRows, rowsQuery } from "../../series/rows.ts";

export type VectorsSpec = LayerSpecOf<"vectors">;

export interface Vectors extends Rows {
  readonly dx: Float64Array;
  readonly dy: Float64Array;
  /** Only in 3D. */
  readonly dz?: Float64Array;
  /** Not finite where a row has no vector. */
  readonly magnitudes: Float64Array;
}

/** The layers of a panel share one sample arrow, and so one unit. */
function componentAxis({ peers, styles }: LayerContext): AxisValues {
  const units = peers<AxisValues>("vector units", styles);
  if (units.length === 0) units.push(new AxisValues("dx"));
  return units[0];
}

export function vectorsQuery(spec: VectorsSpec, context: LayerContext): Query | undefined {
  const component = (channel: Channel | undefined, along: AxisValues): ChannelRequest => {
    return { channel, role: "extra", axis: spec.scale === undefined ? componentAxis(context) : along, isReach: true };
  };
  const extras = {
    dx: component(spec.dx, context.axes.x),
    dy: component(spec.dy, context.axes.y),
    dz: component(spec.dz, context.axes.z),
    text: labelRequest(spec.text, spec),
  };
  return rowsQuery({ ...spec, colorBy: spec.colorBy === "magnitude" ? undefined : spec.colorBy }, context, {
    extras,
    isUnlisted: true,
  });
}

/** The series, and the unit of their components: `declared`, or else only `headed` in their columns. Undefined after an error. */
export function readVectors(spec: VectorsSpec, context: LayerContext) {
  const { site, axes } = context;
  if (!keysAgree(spec, context)) return undefined;
  const isMeasured = spec.scale !== undefined;
  const byMagnitude = spec.colorBy === "magnitude";
  const read = readRows(vectorsQuery(spec, context), context);
  if (!read) return undefined;

  const [{ x, y, z, channels }] = read;
  const components = [channels.dx, channels.dy, ...(z ? [channels.dz] : [])];
  const dated = components.find((channel) => channel?.type === "date");
  if (dated) return fail(dated.site, "scale-mismatch", "A component can't be a date.", "Choose a column of numbers.");
  if (isMeasured && [x, y, z].some((place) => place && place.type !== "number")) {
    const message = "Arrows can be measured only on axes of numbers.";
    return fail(site.at("scale"), "scale-mismatch", message, "Leave `scale` out.");
  }
  const unit = isMeasured ? axes.x.unit : componentAxis(context).unit;
  const size = byMagnitude && unit ? context.scope.compile("value", [{ name: "value", unit }]).expression : undefined;
  const shade = size && axes.color.adopt(size, site.at("colorBy"));
  if (size && !shade) return undefined;

  const [across, ...others] = components.map((channel) => unitInHeader(channel?.name, context));
  const headed = !unit && others.every((other) => other === across) ? across : undefined;
  const name = headed && !axes.color.unit ? `Magnitude (${headed})` : "Magnitude";

  const all = read.map((rows): Vectors => {
    const [dx, dy] = [rows.channels.dx?.values ?? new Float64Array(), rows.channels.dy?.values ?? new Float64Array()];
    const dz = rows.channels.dz?.values;
    const magnitudes = dx.map((across, row) =>
      dz ? Math.hypot(across, dy[row], dz[row]) : Math.hypot(across, dy[row]),
    );
    if (!byMagnitude) return { ...rows, dx, dy, dz, magnitudes };
    const values = shade ? magnitudes.map((value) => shade.real(value)) : magnitudes;
    return {
      ...rows,
      dx,
      dy,
      dz,
      magnitudes,
      color: { type: "number", name, site: site.at("colorBy"), values },
    };
  });
  return { all, declared: unit, headed };
}

/** The `m/s` of a column called `u (m/s)` or `u [m/s]`, but not the `smoothed` of `u (smoothed)`. */
function unitInHeader(name: string | undefined, context: LayerContext): string | undefined {
  const [, round, square] = name?.match(/.(?:\(([^()]+)\)|\[([^[\]]+)\])$/) ?? [];
  const text = (round ?? square)?.trim();
  const table = text && context.table();
  // An expression may end in a bracket too, and need not keep its columns' unit.
  if (!name || !text || !table || columnsNamed(table, name).length === 0 || !/[a-z]/i.test(text)) return undefined;
  return /[/⁻]/.test(text) || readUnit(text).problems.length === 0 ? text : undefined;
}

function keysAgree(spec: VectorsSpec, { site }: LayerContext): boolean {
  const { scale, normalize, reference } = spec;
  if ((spec.z === undefined) !== (spec.dz === undefined)) {
    const [given, missing] = spec.z === undefined ? ["dz", "z"] : ["z", "dz"];
    const message = `A \`vectors\` layer with \`${given}\` needs \`${missing}\` too.`;
    return !!fail(
      site.at(given, KEY),
      "missing-key",
      message,
      "Give both, or neither. Either may be a constant, such as 0.",
    );
  }
  if (refuseArrowKeys(spec, ["scale", "normalize", "anchor", "reference", "text"], site)) return false;
  const refuse = (key: string, message: string) =>
    !!fail(site.at(key), "conflicting-keys", message, "Remove one of the two.");
  if (scale !== undefined && normalize)
    return refuse("normalize", "Arrows that have a `scale` can't be of one length.");
  if (reference && (scale !== undefined || normalize))
    return refuse("reference", `With \`${normalize ? "normalize" : "scale"}\`, there is no sample arrow.`);
  return true;
}

export function probeOf(rows: Vectors, scales: PerAxis<AxisLimits>): MarksProbe {
  const probe = rowsProbe(placeRows(rows, scales), rows);
  const components = (row: number) => (["dx", "dy"] as const).map((name) => ({ name, value: rows[name][row] }));
  return { ...probe, read: (row) => [...probe.read(row), ...components(row)] };
}
