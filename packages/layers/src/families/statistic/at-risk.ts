import { warning } from "@plotwright/diagnostics/internal";
import type { Flank, Label, PlacedText } from "@plotwright/layout/internal";
import { placeLabel, setLabel } from "@plotwright/layout/internal";
import { atRiskAt, type SurvivalCurve } from "@plotwright/stats/internal";
import { grouped } from "../../labels/number-text.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import type { Query, Series } from "../../series/model.ts";
import { type EstimateLook, tablesOf } from "./estimate.ts";

/** In ems: from one row to the next, and between neighbours in a row. */
const [PITCH, GAP] = [1.3, 0.6];

/** Adds the numbers at risk under the ticks of the time axis, a row for each curve. */
export function withRiskTable(
  layer: Layer,
  curves: readonly SurvivalCurve[],
  looks: readonly EstimateLook[],
  all: readonly Series[],
  query: Query,
  context: LayerContext,
): Layer {
  const { layout, theme, site, axes } = context;
  const em = theme.text["tick-label"].size;
  const set = (label: Label) => setLabel({ size: em, ...label }, "annotation", layout);
  const count = (value: number) => set({ text: grouped(String(value)), literal: true });
  const heading = set({ text: "Number at risk", weight: "bold" });
  const names = looks.map(({ label, announced, stroke, heading: column }) =>
    announced && label
      ? set({
          ...label,
          text: column && label.literal ? `${column} = ${label.text}` : label.text,
          color: { ...stroke.color, a: 1 },
        })
      : undefined,
  );
  const widest = Math.max(...curves.map((curve) => count(atRiskAt(curve, 0)).width));
  const indent = widest / 2 + 2 * GAP * em;
  const before = context.peers<Flank>("flanks", context.styles);
  // The tables of several layers are one, under one heading.
  const lefts = context.peers<number>("tables of risk", context.styles);
  const isFirst = lefts.length === 0;
  const start =
    Math.max(0, ...before.map(({ side, depth }) => (side === "bottom" ? depth : 0))) + (isFirst ? 0.3 : -PITCH) * em;
  const left = indent + Math.max(0, ...names.map((name) => name?.width ?? 0));
  const flank: Flank = {
    side: "bottom",
    depth: start + PITCH * em * (curves.length + 1),
    heading: { left, right: widest / 2 },
  };
  before.push(flank);
  lefts.push(left);

  return {
    ...layer,
    flank,
    draw(projection, keys) {
      const drawing = layer.draw(projection, keys);
      const { frame, taken, ticks = [], x, y } = projection;
      const placeOf = (time: number) => projection.toPage([time, y.min])[0];
      if (placeOf(x.min) === placeOf(x.max)) {
        const hint = "Remove `swap` or `atRisk`.";
        const finding = warning(site.at("atRisk"), "unused-key", "The table needs time to run across the page.", hint);
        return { ...drawing, findings: [...drawing.findings, finding] };
      }
      const middleOf = (row: number) =>
        frame.y + frame.height + (taken?.bottom ?? 0) + start + PITCH * em * (row + 0.5);
      // Where the ticks are too close for the numbers, every second or third has them.
      const room = Math.min(...ticks.slice(1).map((time, at) => Math.abs(placeOf(time) - placeOf(ticks[at]))));
      const times = ticks.filter(
        (time, at) => time >= 0 && at % Math.max(1, Math.ceil((widest + GAP * em) / room)) === 0,
      );
      const edge = frame.x - Math.max(...lefts);
      const texts: PlacedText[] = [
        ...(isFirst ? [placeLabel(heading, [edge, middleOf(0)], "left", "middle")] : []),
        ...curves.flatMap((curve, row) => [
          ...(names[row] ? [placeLabel(names[row], [edge, middleOf(row + 1)], "left", "middle")] : []),
          ...times.map((time) =>
            placeLabel(count(atRiskAt(curve, time)), [placeOf(time), middleOf(row + 1)], "center", "middle"),
          ),
        ]),
      ];
      const tableOf = (curve: SurvivalCurve) => ({
        tables: {
          "at risk": [
            { name: "time", axis: axes.x, values: times },
            { name: "at risk", values: times.map((time) => atRiskAt(curve, time)) },
          ],
        },
      });
      return {
        ...drawing,
        nodes: [...drawing.nodes, ...texts.map(({ node }) => node)],
        texts,
        tables: (rows) => [...(drawing.tables?.(rows) ?? []), ...tablesOf(curves.map(tableOf), { all, query })],
      };
    },
  };
}
