import type { Site } from "@plotwright/diagnostics";
import type { Channel, TableSpec } from "@plotwright/schema/internal";
import { AxisValues } from "../axis/axis-values.ts";
import type { ErrorBars } from "../marks/error-bars.ts";
import { chooseForm } from "../model/forms.ts";
import type { AxisName, LayerContext } from "../model/layer.ts";
import type { Frame, Request } from "./model.ts";
import { fail } from "./problems.ts";
import { readFrames } from "./read.ts";
import type { Values } from "./values.ts";

type ErrorSpec = Channel | { low: Channel; high: Channel };

interface PointSpec
  extends TableSpec,
    Partial<Record<"x" | "y" | "z" | "theta" | "r" | "text" | "colorBy" | "sizeBy", Channel>> {
  readonly xError?: ErrorSpec;
  readonly yError?: ErrorSpec;
  readonly zError?: ErrorSpec;
}

/** One series of points; every array has the same length. */
export interface Rows<Extra extends string = never> extends Pick<Frame<string>, "name" | "heading"> {
  readonly x: Values;
  readonly y: Values;
  /** Present in a 3D panel. */
  readonly z?: Values;
  readonly errors: readonly ErrorBars[];
  readonly zErrors?: Omit<ErrorBars, "axis">;
  readonly color?: Values;
  readonly size?: Values;
  readonly text?: Values;
  readonly extras: Frame<Extra>["channels"];
}

/** The series of a layer that places each row at x and y, with any further channels that it has. Undefined after an error. */
export function readRows<Extra extends string = never>(
  spec: PointSpec,
  context: LayerContext,
  extras = {} as Record<Extra, Request>,
): Rows<Extra>[] | undefined {
  const { site, axes } = context;
  const inSpace = context.coordinates === "3d";
  const lone = spec.aggregate?.method === "count" ? ([["y"], ["x"]] as const) : ([["y"]] as const);
  const forms = [["x", "y"], ...(inSpace ? [] : lone), ["theta", "r"]] as const;
  const keys = chooseForm<"x" | "y" | "theta" | "r">(spec, forms, site);
  if (!keys) return undefined;
  const [xKey, yKey] = keys[0] === "theta" ? (["theta", "r"] as const) : (["x", "y"] as const);
  const xAxis = xKey === "x" ? axes.x : AxisValues.plain(xKey, { compass: axes.x.compass });
  const given = (["x", "y", "z"] as const).find((axis) => spec[`${axis}Error`] !== undefined);
  if (given && spec.aggregate) {
    const hint = "Let the aggregate make them: `aggregate: {method: mean, error: sem}`; or `sd`, or `ci`.";
    return fail(site.at(`${given}Error`), "conflicting-keys", "Error bars of single rows can't be aggregated.", hint);
  }

  const frames = readFrames<string>(
    spec,
    {
      [xKey]: {
        channel: spec[xKey],
        role: "place",
        axis: xAxis,
        countsRows: true,
        words: xKey === "x" ? "allowed" : undefined,
      },
      [yKey]: {
        channel: spec[yKey],
        role: inSpace ? "place" : "value",
        axis: axes.y,
        wide: !inSpace,
        words: yKey === "y" && (inSpace || !spec.aggregate) ? "allowed" : undefined,
      },
      ...(inSpace && {
        z: { channel: spec.z, role: "value", axis: axes.z, wide: true, words: spec.aggregate ? undefined : "allowed" },
        ...reachRequests("z", spec.zError, axes.z, site.at("zError")),
      }),
      ...reachRequests("x", spec.xError, xAxis, site.at("xError")),
      ...reachRequests("y", spec.yError, axes.y, site.at("yError")),
      colorBy: {
        channel: spec.colorBy,
        role: "extra",
        axis: axes.color,
        words: spec.by === undefined ? "allowed" : undefined,
        splitsByWords: true,
      },
      sizeBy: { channel: spec.sizeBy, role: "extra", axis: axes.size },
      text: { channel: spec.text, role: "extra", words: "preferred" },
      ...extras,
    },
    context,
  );
  const all = frames?.map(({ channels, spread, name, heading }): Rows<Extra> | undefined => {
    const [x, y] = [channels[xKey] as Values, channels[yKey] as Values];
    const z = inSpace ? channels.z : undefined;
    const barsOn = <Axis extends AxisName | "z">(axis: Axis, centres: Values) => {
      const [low, high] = [channels[`${axis}Low`], channels[`${axis}High`]];
      if (low && high)
        return [isReach(low) && isReach(high) ? barsAbout(axis, centres, low.values, high.values) : undefined];
      return centres === (z ?? y) && spread ? [barsAbout(axis, centres, spread, spread)] : [];
    };
    const errors = [...barsOn("x", x), ...barsOn("y", y)];
    const upright = z ? barsOn("z", z) : [];
    if (!errors.every((bars) => bars !== undefined) || upright.includes(undefined)) return undefined;
    const rows = {
      name,
      heading,
      x,
      y,
      z,
      errors,
      zErrors: upright[0],
      color: channels.colorBy,
      size: channels.sizeBy,
      text: channels.text,
      extras: channels as Frame<Extra>["channels"],
    };
    if (xKey === "x" || context.coordinates === "polar") return rows;
    if (errors.length === 0) return { ...rows, ...toCartesian(x, y, context.radians) };
    return fail(
      site.at(`${errors[0].axis}Error`),
      "wrong-coordinates",
      "Error bars on polar data need a polar panel.",
      "Set `coordinates: polar`.",
    );
  });
  return all?.every((rows) => rows !== undefined) ? all : undefined;
}

function reachRequests(
  name: AxisName | "z",
  error: ErrorSpec | undefined,
  axis: AxisValues,
  site: Site,
): Record<string, Request> {
  const request = (end: "low" | "high"): Request =>
    typeof error === "object" && "low" in error
      ? { channel: error[end], site: site.at(end), role: "extra", axis, isReach: true }
      : { channel: error, site, role: "extra", axis, isReach: true };
  return { [`${name}Low`]: request("low"), [`${name}High`]: request("high") };
}

function barsAbout<Axis>(axis: Axis, { values }: Values, below: Float64Array, above: Float64Array) {
  return {
    axis,
    low: values.map((centre, row) => centre - below[row]),
    high: values.map((centre, row) => centre + above[row]),
  };
}

function isReach({ type, values, site }: Values): boolean {
  const row = values.findIndex((value) => value < 0);
  if (type === "number" && row < 0) return true;
  const message =
    type === "date"
      ? "An error bar's reach can't be a date."
      : `The error in row ${row + 1} is negative: ${values[row]}.`;
  return !!fail(
    site,
    "bad-error-bar",
    message,
    "Errors are distances from the value. If you have the ends of the bars, subtract: `{low: y - lower, high: upper - y}`.",
  );
}

function toCartesian(angle: Values, radius: Values, radians: number): Pick<Rows, "x" | "y"> {
  const along = (project: (angle: number) => number) =>
    radius.values.map((r, row) => r * project(angle.values[row] * radians));
  return { x: { ...angle, name: undefined, values: along(Math.cos) }, y: { ...radius, values: along(Math.sin) } };
}
