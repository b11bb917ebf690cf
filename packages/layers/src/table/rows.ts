import { columnOf, type Table } from "@plotwright/data";
import type { Site } from "@plotwright/diagnostics";
import type { Channel, LayerSpecOf } from "@plotwright/schema";
import { AxisValues } from "../axis-values.ts";
import { chooseForm } from "../forms.ts";
import type { AxisName, LayerContext } from "../layer.ts";
import type { ErrorBars } from "../marks/error-bars.ts";
import { readChannel, readTexts, type Values } from "./channel.ts";

type PointKeys = Pick<
  LayerSpecOf<"line">,
  "data" | "x" | "y" | "theta" | "r" | "xError" | "yError" | "text" | "colorBy" | "sizeBy"
>;

/** The rows of one series; every array has the same length. */
export interface Rows {
  readonly x: Values;
  readonly y: Values;
  readonly errors: readonly ErrorBars[];
  readonly color?: Values;
  readonly size?: Values;
  readonly texts?: readonly (string | null)[];
}

interface ErrorReach {
  readonly axis: AxisName;
  readonly low: Values;
  readonly high: Values;
}

/** One entry for each series of a layer. Undefined after an error. */
export function readRows(spec: PointKeys, context: LayerContext): Rows[] | undefined {
  const { site, axes } = context;
  const table = context.table(spec.data);
  if (table === undefined) return undefined;

  const channels: (Values | undefined)[] = [];
  const read = (channel: Channel, at: Site, axis: AxisValues) => {
    const values = readChannel(channel, table, at, context, axis);
    channels.push(values);
    return values as Values;
  };
  const keys = chooseForm<"x" | "y" | "theta" | "r">(spec, [["x", "y"], ["y"], ["theta", "r"]], site);
  if (!keys) return undefined;
  const [xKey, yKey] = keys[0] === "theta" ? (["theta", "r"] as const) : (["x", "y"] as const);
  const [across, up = []] = [spec[xKey], spec[yKey]];
  const x =
    across === undefined ? undefined : read(across, site.at(xKey), xKey === "x" ? axes.x : AxisValues.plain(xKey));
  const ys = isListOfNames(up, table)
    ? up.map((name, index) => read(name, site.at(yKey, index), axes.y))
    : [read(up, site.at(yKey), axes.y)];
  const reaches = (["x", "y"] as const).flatMap((axis): ErrorReach[] => {
    const error = spec[`${axis}Error`];
    const at = site.at(`${axis}Error`);
    if (error === undefined) return [];
    if (typeof error === "object" && "low" in error) {
      return [
        { axis, low: read(error.low, at.at("low"), axes[axis]), high: read(error.high, at.at("high"), axes[axis]) },
      ];
    }
    const both = read(error, at, axes[axis]);
    return [{ axis, low: both, high: both }];
  });
  const [color, size] = (["color", "size"] as const).map((key) => {
    const channel = spec[`${key}By`];
    return channel === undefined ? undefined : read(channel, site.at(`${key}By`), axes[key]);
  });
  const texts = spec.text === undefined ? undefined : readTexts(spec.text, table, site.at("text"), context);
  if (spec.text !== undefined)
    channels.push(texts && { type: "number", values: new Float64Array(texts.length), site: site.at("text") });
  if (!channels.every((channel) => channel !== undefined)) return undefined;

  const count = commonLength(channels, table);
  if (count === undefined || !reaches.every(({ low, high }) => isReach(low) && isReach(high))) return undefined;
  for (const position of x ? [x, ...ys] : ys) warnIfColumnNumber(position, table);
  const spread = (channel: Values): Values =>
    channel.constant ? { ...channel, values: new Float64Array(count).fill(channel.values[0]) } : channel;
  const xs: Values = x ? spread(x) : { type: "number", values: new Float64Array(count).map((_, row) => row), site };

  const extras = { color: color && spread(color), size: size && spread(size), texts };
  if (xKey === "theta" && context.coordinates !== "polar") {
    if (reaches.length === 0)
      return ys.map((radius) => ({ ...extras, ...toCartesian(xs, spread(radius), context.radians) }));
    const message = "Error bars on polar data need a polar panel.";
    reaches[0].low.site.report({
      severity: "error",
      code: "wrong-coordinates",
      message,
      hint: "Set `coordinates: polar`.",
    });
    return undefined;
  }
  return ys.map(spread).map((y) => ({
    ...extras,
    x: xs,
    y,
    errors: reaches.map(({ axis, low, high }) => {
      const centres = (axis === "x" ? xs : y).values;
      const [below, above] = [spread(low).values, spread(high).values];
      return {
        axis,
        low: centres.map((centre, row) => centre - below[row]),
        high: centres.map((centre, row) => centre + above[row]),
      };
    }),
  }));
}

function toCartesian(angle: Values, radius: Values, radians: number): Rows {
  const along = (project: (angle: number) => number) =>
    radius.values.map((r, row) => r * project(angle.values[row] * radians));
  return {
    x: { ...angle, name: undefined, values: along(Math.cos) },
    y: { ...radius, values: along(Math.sin) },
    errors: [],
  };
}

function isListOfNames(channel: Channel, table: Table | null): channel is string[] {
  if (!table || !Array.isArray(channel) || channel.length === 0) return false;
  if (channel.every((cell) => table.columns.some(({ name }) => name === String(cell)))) {
    // Small numbers are far likelier to be values than the names of columns.
    if (channel.every((cell) => typeof cell !== "number" || cell >= 1000)) return true;
  }
  return channel.every((cell) => typeof cell === "string") && columnOf("", channel).type === "text";
}

function commonLength(channels: readonly Values[], table: Table | null): number | undefined {
  const [first, ...others] = channels.filter(({ constant }) => !constant);
  if (!first) return table?.rowCount ?? 1;
  const odd = others.find(({ values }) => values.length !== first.values.length);
  odd?.site.report({
    severity: "error",
    code: "length-mismatch",
    message: `There are ${odd.values.length} values here, but the layer has ${first.values.length} rows.`,
    hint: "Give every channel of a layer one value per row; `null` stands for a missing one.",
  });
  return odd ? undefined : first.values.length;
}

function isReach({ type, values, site }: Values): boolean {
  const row = values.findIndex((value) => value < 0);
  if (type === "number" && row < 0) return true;
  site.report({
    severity: "error",
    code: "bad-error-bar",
    message:
      type === "date"
        ? "An error bar's reach can't be a date."
        : `The error in row ${row + 1} is negative: ${values[row]}.`,
    hint: "Errors are distances from the value. If you have the ends of the bars, subtract: `{low: y - lower, high: upper - y}`.",
  });
  return false;
}

/** Other tools take a bare number as a column's place. */
function warnIfColumnNumber({ constant, values: [value], site }: Values, table: Table | null): void {
  if (!constant || !table?.columns[value - 1] || table.rowCount < 2) return;
  site.report({
    severity: "warning",
    code: "constant-channel",
    message: `This puts every row at ${value}.`,
    hint: `For column number ${value}, write \`{column: ${value}}\`.`,
  });
}
