// From a table to an annotation's marks. Unlike in a layer of data, a summary here spans one series of one facet at most.

import { countText, fail, pastLimit } from "@plotwright/diagnostics/internal";
import type { Side } from "@plotwright/layout/internal";
import type { TextSpec } from "@plotwright/schema/internal";
import { columnsNamed, failWhichSource, firstRows, selectRows, type Table, usesOf } from "@plotwright/table/internal";
import type { LayerContext } from "../../../model/layer.ts";
import { readChannel } from "../../../series/channel.ts";
import type { Query, Series } from "../../../series/model.ts";
import { readSeries } from "../../../series/read.ts";
import type { Values } from "../../../series/values.ts";
import type { Placed } from "../reader.ts";
import { scopeOf } from "./scope.ts";
import { isSide, kindOf, type MarkSpec, partsOf, type Slot } from "./slots.ts";
import { readTemplate } from "./template.ts";

export interface Mark<Spec extends MarkSpec = MarkSpec> {
  /** With its own text. */
  readonly spec: Spec;
  readonly slots: readonly Slot[];
  /** For each slot. One that needs no table has none, unless it is among categories. */
  readonly values: readonly (Placed | undefined)[];
  /** The index of its series. */
  readonly series: number;
}

export interface Marks<Spec extends MarkSpec = MarkSpec> {
  readonly query: Query;
  readonly series: readonly Series[];
  readonly marks: readonly Mark<Spec>[];
  /** What was read for the slots that have an axis. */
  readonly channels: readonly { readonly slot: Slot; readonly values: Values }[];
  /** No row meets the filter, which has been reported. */
  readonly isFilteredOut: boolean;
  /** Where texts stand beside the frame. */
  readonly edge?: { readonly side: Side; readonly slot: Slot };
}

/** Undefined after an error. */
export function readMarks<Spec extends MarkSpec>(spec: Spec, context: LayerContext): Marks<Spec> | undefined {
  const table = context.table();
  if (table === null) return failWhichSource(context.site.at(spec.by === undefined ? "filter" : "by"));
  const row = { channel: undefined, role: "extra", countsRows: true } as const;
  const query = { filter: spec.filter, by: spec.by, channels: { row } };
  const series = table && readSeries(query, context);
  if (!table || !series) return undefined;
  const tables = series.map(({ channels }) => selectRows(table, Uint32Array.from(channels.row?.values ?? [])));
  const marks = new Map<string, Mark<Spec>>();
  const channels: Marks["channels"][number][] = [];
  let edge: Marks["edge"];

  for (const [part, { spec: own, slots, caption }] of partsOf(spec, context.site).entries()) {
    const kinds = slots.map((slot) => kindOf(slot, table, context));
    const side = kinds.find(isSide);
    edge = side && { side, slot: slots[kinds.indexOf(side)] };
    if (series.length > 1) nameInOrder(slots, series, table, context);
    for (const [at, { written, site }] of slots.entries()) {
      const uses = kinds[at] === "nothing" && typeof written === "string" && usesOf(written, table, context);
      for (const one of uses ? uses.warnings : []) if (one.code === "bare-column-name") site.report(one);
    }
    for (const [index, rows] of tables.entries()) {
      const { read, scope } = readSlots(slots, kinds, rows, caption?.text.text ?? "", context);
      const template = caption && readTemplate(caption.text.text, scope, series[index].name, caption.site, context);
      if (!read.every((one) => one !== undefined) || (caption && !template)) return undefined;
      channels.push(...read.flatMap(({ values }, at) => (values && slots[at].axis ? { slot: slots[at], values } : [])));
      const varying = [
        ...read.flatMap(({ values, varies }) => (values && varies ? [values.values] : [])),
        ...(template?.varying ?? []),
      ];
      const count = varying.length > 0 ? rows.rowCount : Math.min(1, rows.rowCount);
      for (let at = 0; at < count; at++) {
        if (at > 0 && varying.every((cells) => Object.is(cells[at], cells[at - 1]))) continue;
        const values = read.map(({ placeOf }) => placeOf(at));
        const words = template?.write(at);
        if (values.some((one) => one && !Number.isFinite(one.value)) || (own.type === "text" && !words)) continue;
        // Rows that agree in all that is drawn, as those of a series do in its name, make one mark.
        const key = JSON.stringify([part, index, values.map((one) => one?.value), words]);
        if (marks.has(key)) continue;
        const text: TextSpec | undefined = caption && words ? { ...caption.text, text: words } : undefined;
        const worded = caption ? { ...own, text: text && (own.type === "rule" ? [text] : text) } : own;
        marks.set(key, { spec: worded, slots, values, series: index });
        if (marks.size > context.mostSeries) return failTooMany(context);
      }
    }
  }
  const isFilteredOut = spec.filter !== undefined && series.every(({ count }) => count === 0);
  return { query, series, marks: [...marks.values()], channels, edge, isFilteredOut };
}

/** Categories that no other layer has come in the order of the rows, not series by series. */
function nameInOrder(slots: readonly Slot[], series: readonly Series[], table: Table, context: LayerContext): void {
  const columns = slots.filter(({ axis, written }) => axis && columnsNamed(table, String(written))[0]?.type === "text");
  if (columns.length === 0) return;
  const rows = selectRows(
    table,
    Uint32Array.from(series.flatMap(({ channels }) => [...(channels.row?.values ?? [])])).sort(),
  );
  for (const slot of columns) {
    const read = readSlot(slot, "row", rows, context);
    for (let row = 0; read && row < rows.rowCount; row++) read.placeOf(row);
  }
}

function failTooMany({ site, mostSeries }: LayerContext): undefined {
  const cure = "Sum the rows up, as with `mean`, or `filter` them";
  return void site.report(pastLimit("series", mostSeries, `This makes more than ${countText(mostSeries)} marks`, cure));
}

/** Those with no summary come first, since their categories say what the others span. */
function readSlots(
  slots: readonly Slot[],
  kinds: readonly ReturnType<typeof kindOf>[],
  table: Table,
  text: string,
  context: LayerContext,
) {
  const waits = slots.map(
    ({ written }, at) =>
      kinds[at] === "table" || (kinds[at] === "row" && !!usesOf(String(written), table, context)?.summaries.length),
  );
  const first = slots.map((slot, at) => (waits[at] ? undefined : readSlot(slot, kinds[at], table, context)));
  const positions = first.flatMap((one, at) => (one?.values ? { slot: slots[at], values: one.values } : []));
  const scope = scopeOf(table, positions, text, context);
  const read = slots.map((slot, at) =>
    waits[at] ? readSlot(slot, kinds[at], scope(String(slot.written)), context) : first[at],
  );
  return { read, scope };
}

/** Undefined after an error. */
function readSlot(
  { written, site, axis: name }: Slot,
  kind: ReturnType<typeof kindOf>,
  table: Table,
  context: LayerContext,
): { values?: Values; varies?: boolean; placeOf(row: number): Placed | undefined } | undefined {
  const axis = name && context.axes[name];
  if (kind === "nothing" && axis?.categorical && typeof written === "string") {
    const place = axis.read(written, context.scope, site);
    return place && { placeOf: () => place };
  }
  if (kind !== "row" && kind !== "table") return { placeOf: () => undefined };
  const isAngle = name === "x" && context.coordinates === "polar" && !axis?.categorical;
  const rules = { site, axis, words: isAngle ? undefined : "allowed" } as const;
  const values = readChannel(written, table, rules, kind === "row" ? context : { ...context, leavesOut() {} });
  if (!values) return undefined;
  if (!axis && values.type !== "number") {
    const hint =
      "Remove `space`. To put texts beside the frame, give `left`, `right`, `top` or `bottom` as their other value.";
    return fail(
      site,
      "wrong-coordinates",
      `\`${written}\` gives ${values.words ? "words" : "dates"}, which have a place only on an axis.`,
      hint,
    );
  }
  if (axis && values.words && !axis.categorical && context.earlierSeries.some(({ quiet }) => !quiet)) {
    const message = `\`${written}\` gives words, but the ${axis.name} axis has no categories.`;
    return fail(site, "scale-mismatch", message, "Name a column of numbers or dates, or exchange x and y.");
  }
  if (kind === "table" && table.rowCount > 0) {
    const firsts = table.groups ? [...firstRows(table.groups)] : [0];
    const count = firsts.filter((row) => Number.isNaN(values.values[row])).length;
    context.leavesOut({
      ...{ site, topic: `summary ${written}`, count, total: firsts.length },
      say: (count, total) =>
        `\`${written}\` has no value${total > 1 ? ` for ${countText(count)} of ${countText(total)} groups of rows` : ""}, so no mark is drawn there.`,
      hint: "Look for groups with too few values, and `filter` them out.",
    });
  }
  const varies = kind === "row" || !!table.groups;
  const own = varies ? values : { ...values, values: values.values.slice(0, 1) };
  const { type, words, numbers, named } = values;
  function placeOf(row: number): Placed {
    const value = own.values[varies ? row : 0];
    if (!axis || !words || Number.isNaN(value)) return { value, type };
    const [word, number] = [words[value], numbers?.[value]];
    // A number that is no category lies between them, as one that is written in the spec does.
    const isBetween =
      axis.categories.find(word, number) === undefined && number !== undefined && context.earlierSeries.length > 0;
    const between = isBetween && named === "date" && axis.categories.ruler?.placeOf(number);
    if (typeof between === "number") return { value: between, type: "number" };
    if (isBetween && named === "number")
      return { value: axis.read(number, context.scope, site)?.value ?? NaN, type: "number" };
    return { value: axis.categories.add(word, number), type: "category" };
  }
  return { values: own, varies, placeOf };
}
