import { fail } from "@plotwright/diagnostics/internal";
import type { Channel, TableSpec } from "@plotwright/schema/internal";
import { AxisValues } from "../axis/axis-values.ts";
import { chooseForm } from "../model/forms.ts";
import type { AxisName, Layer, LayerContext } from "../model/layer.ts";
import { noteMissingShares } from "../position/stack.ts";
import { holdsWords } from "./channel.ts";
import type { ChannelRequest, Query, Rows } from "./model.ts";
import { identityOf } from "./model.ts";
import { readSeries } from "./read.ts";
import type { Values } from "./values.ts";
import { demandOf } from "./values.ts";

type ErrorSpec = Channel | { low: Channel; high: Channel } | { from: Channel; to: Channel };

export type PointSpec = Omit<Query, "channels"> &
  Partial<Record<"x" | "y" | "z" | "x0" | "y0" | "z0" | "theta" | "r" | "colorBy" | "sizeBy", Channel>> &
  Partial<Record<"xError" | "yError" | "zError", ErrorSpec>>;

interface RowOptions extends Pick<Query, "order" | "isUnlisted"> {
  /** The value is a length from a base, so it can't be a name. */
  readonly isMeasure?: boolean;
  readonly unifyAngles?: ChannelRequest["unify"];
  readonly extras?: Query["channels"];
}

/** The keys that give what a layer calls x and y, and that of its value. */
function keysOf({ theta }: { theta?: unknown }, { written, coordinates }: LayerContext) {
  const [x, y] = theta === undefined ? [written.x, written.y] : (["theta", "r"] as const);
  return coordinates === "3d" ? ({ x, y, value: "z", axis: "z" } as const) : { x, y, value: y, axis: written.y };
}

/** For a layer that puts each row at a point. Undefined after an error. */
export function rowsQuery(spec: PointSpec, context: LayerContext, options: RowOptions = {}): Query | undefined {
  const { site, axes, written } = context;
  const inSpace = context.coordinates === "3d";
  const isOverBoth = !inSpace && spec.aggregate?.over?.length === 2;
  const counted =
    spec.aggregate?.method === "count" && !isOverBoth
      ? [[written.x], ...(options.unifyAngles ? [["theta"] as const] : [])]
      : [];
  const forms = [["x", "y"], ...(inSpace ? [] : [[written.y], ...counted]), ["theta", "r"]] as const;
  if (!chooseForm<"x" | "y" | "theta" | "r">(spec, forms, site) || !keysAgree(spec, context)) return undefined;
  const keys = keysOf(spec, context);
  const isAngle = keys.x === "theta";
  const xAxis = isAngle ? AxisValues.plain("theta", { compass: axes.x.compass }) : axes.x;
  // Shares have no unit, whatever they are shares of.
  const axis = spec.stack === "percent" ? new AxisValues(keys.value) : inSpace ? axes.z : axes.y;
  const words = isAngle ? undefined : "allowed";
  const reaches = (name: AxisName | "z", key: AxisName | "z", on: AxisValues) =>
    (["low", "high"] as const).map((end): [string, ChannelRequest] => {
      const [error, at] = [spec[`${key}Error`], site.at(`${key}Error`)];
      if (typeof error === "object" && "from" in error) {
        const own = end === "low" ? "from" : "to";
        return [`${name} ${own}`, { channel: error[own], site: at.at(own), role: "extra", axis: on }];
      }
      const source =
        typeof error === "object" && "low" in error
          ? { channel: error[end], site: at.at(end) }
          : { channel: error, site: at };
      return [`${name} ${end}`, { ...source, role: "extra", axis: on, isReach: true }];
    });
  const channels: Query["channels"] = {
    [keys.x]: {
      channel: spec[keys.x],
      role: "place",
      axis: xAxis,
      words,
      countsRows: true,
      unify: isAngle ? options.unifyAngles : undefined,
    },
    ...(inSpace && { [keys.y]: { channel: spec[keys.y], role: "place", axis: axes.y, words } }),
    [keys.value]: {
      ...{ channel: spec[keys.value], role: isOverBoth ? "place" : "value", axis, wide: true },
      words: options.isMeasure || (spec.aggregate && !isOverBoth) ? undefined : words,
    },
    [`${keys.axis}0`]: { channel: spec[`${keys.axis}0`], role: "extra", axis },
    ...Object.fromEntries([
      ...(inSpace ? reaches("z", "z", axis) : []),
      ...reaches("x", written.x, xAxis),
      ...reaches("y", written.y, inSpace ? axes.y : axis),
    ]),
    colorBy: colorRequest(spec, context),
    sizeBy: { channel: spec.sizeBy, role: "extra", axis: axes.size },
    ...options.extras,
    ...(isOverBoth && spec.aggregate?.method === "count" && countedAtPlaces(spec, context)),
  };
  return { ...spec, channels, order: options.order, isUnlisted: options.isUnlisted };
}

/** A count at each place is a size, unless the spec has only a colour to show it. */
function countedAtPlaces(
  { sizeBy, colorBy, text }: PointSpec & { text?: Channel },
  context: LayerContext,
): Query["channels"] {
  const isColor =
    sizeBy === undefined && colorBy !== undefined && !holdsWords(colorBy, context.table() ?? null, context);
  const [key, channel] = isColor ? ["colorBy", colorBy] : ["sizeBy", sizeBy];
  // A label of numbers gives the count too, rather than a mean that nothing else shows.
  const isCounted = text !== undefined && !holdsWords(text, context.table() ?? null, context);
  return { [key]: { channel, role: "value" }, ...(isCounted && { text: { channel: text, role: "value" } }) };
}

/** Words make series instead, each with a colour of its own. */
export function colorRequest(
  { colorBy, by }: Pick<PointSpec, "colorBy" | "by">,
  { axes }: LayerContext,
): ChannelRequest {
  const words = by === undefined ? "allowed" : undefined;
  return { channel: colorBy, role: "extra", axis: axes.color, words, splitsByWords: true };
}

/** Aggregated numbers are no longer those that the source spelled. */
export const labelRequest = (channel: Channel | undefined, { aggregate }: TableSpec): ChannelRequest => ({
  channel,
  role: "extra",
  words: "preferred",
  names: aggregate ? undefined : "labels",
});

function keysAgree(spec: PointSpec, context: LayerContext): boolean {
  const refuse = (key: string, message: string, hint: string) =>
    !!fail(context.site.at(key), "conflicting-keys", message, hint);
  const [{ axis }, across] = [keysOf(spec, context), context.written.x];
  if (spec[`${across}0`] !== undefined)
    return refuse(
      `${across}0`,
      `This layer is measured along ${axis}, so \`${across}0\` doesn't apply.`,
      `Use \`${axis}0\`.`,
    );
  if (spec.stack && spec[`${axis}0`] !== undefined)
    return refuse(
      `${axis}0`,
      "Each part of a stack starts where the one before ends.",
      `Remove \`${axis}0\` or \`stack\`.`,
    );
  const given = spec.aggregate && (["x", "y", "z"] as const).find((one) => spec[`${one}Error`] !== undefined);
  const hint = "Remove it, and let the aggregate make them: `aggregate: {method: mean, error: sem}`; or `sd`, or `ci`.";
  return !given || refuse(`${given}Error`, "Error bars of single rows can't be aggregated.", hint);
}

/** The series of a `rowsQuery`. Undefined after an error. */
export function readRows(query: Query | undefined, context: LayerContext): Rows[] | undefined {
  const keys = keysOf({ theta: query?.channels.theta }, context);
  const all = (query && readSeries(query, context))?.map((series): Rows | undefined => {
    const { channels, ends } = series;
    const [x, y, z] = [channels[keys.x] as Values, channels[keys.y] as Values, channels.z];
    const barsOn = <Axis extends AxisName | "z">(axis: Axis, centres: Values) => {
      const [low, high] = [channels[`${axis} low`], channels[`${axis} high`]];
      if (low && high)
        return [isReach(low) && isReach(high) ? barsAbout(axis, centres, low.values, high.values) : undefined];
      const [from, to] = [channels[`${axis} from`], channels[`${axis} to`]];
      if (from && to) return [barsBetween(axis, centres, from, to)];
      return centres === (z ?? y) && ends ? [{ axis, ...ends }] : [];
    };
    const errors = [...barsOn("x", x), ...barsOn("y", y)];
    const upright = z ? barsOn("z", z) : [];
    if (!errors.every((bars) => bars !== undefined) || upright.some((bars) => !bars)) return undefined;
    const { colorBy: color, sizeBy: size, text, [`${keys.axis}0`]: base } = channels;
    const rows = { ...identityOf(series), channels, x, y, z, base, errors, zErrors: upright[0], color, size, text };
    if (keys.x !== "theta" || context.coordinates === "polar") return rows;
    if (errors.length === 0) return { ...rows, ...toCartesian(x, y, context.radians) };
    const message = "Error bars on polar data need a polar panel.";
    return fail(context.site.at(`${errors[0].axis}Error`), "wrong-coordinates", message, "Set `coordinates: polar`.");
  });
  if (!all?.every((rows) => rows !== undefined)) return undefined;
  if (query?.stack === "percent") noteMissingShares(all, query, context);
  return all;
}

/** What some series ask of their axes and keys. */
export function demandsOf(all: readonly Rows[]): Pick<Layer, "demands" | "colorDemand" | "sizeDemand"> {
  const on = (key: "x" | "y" | "z" | "color" | "size") => demandOf(all.flatMap((rows) => rows[key] ?? []));
  const [{ z, color, size }] = all;
  return {
    demands: { x: on("x"), y: on("y"), z: z && on("z") },
    colorDemand: color && on("color"),
    sizeDemand: size && on("size"),
  };
}

function barsAbout<Axis>(axis: Axis, { values }: Values, below: Float64Array, above: Float64Array) {
  return {
    axis,
    low: values.map((centre, row) => centre - below[row]),
    high: values.map((centre, row) => centre + above[row]),
  };
}

/** The ends may come in either order. A bar need not hold its value, as that of a bootstrap may not. */
function barsBetween<Axis>(axis: Axis, centres: Values, from: Values, to: Values) {
  const odd = [from, to].find(({ type }) => type !== centres.type);
  if (odd) {
    const message = `An end of an error bar is a ${odd.type} here, but its value is a ${centres.type}.`;
    return fail(
      odd.site,
      "bad-error-bar",
      message,
      "Give ends of the same kind as the values, on an axis of numbers or dates.",
    );
  }
  const end = (pick: typeof Math.min) =>
    centres.values.map((centre, row) => (Number.isNaN(centre) ? NaN : pick(from.values[row], to.values[row])));
  return { axis, low: end(Math.min), high: end(Math.max) };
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
    "Errors are distances from the value. If you have the ends of the bars, write `{from: lower, to: upper}`.",
  );
}

function toCartesian(angle: Values, radius: Values, radians: number): Pick<Rows, "x" | "y"> {
  const along = (project: (angle: number) => number) =>
    radius.values.map((r, row) => r * project(angle.values[row] * radians));
  return { x: { ...angle, name: undefined, values: along(Math.cos) }, y: { ...radius, values: along(Math.sin) } };
}
