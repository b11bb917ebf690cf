// Texts beside the frame, each level with its place: the columns of a forest plot, or the counts over some boxes.

import { fail } from "@plotwright/diagnostics/internal";
import {
  type Flank,
  type PlacedText,
  type Point,
  type Projection,
  placeLabel,
  setLabel,
} from "@plotwright/layout/internal";
import type { LayerSpecOf, TextSpec } from "@plotwright/schema/internal";
import type { Layer, LayerContext, LayerDrawing } from "../../../model/layer.ts";
import { isInBreak } from "../../../position/left-out.ts";
import { canPlace, extentOf } from "../../../position/visible.ts";
import { placesTable } from "../../../source-data/places.ts";
import { notADate, outOfSight } from "../layer.ts";
import { labelOf } from "../paint.ts";
import { Reader } from "../reader.ts";
import type { Mark, Marks } from "./read.ts";

const OF_NOTES = [
  "anchor",
  "offset",
  "angle",
  "background",
  "border",
  "padding",
  "to",
  "head",
  "lineWidth",
  "dash",
  "clip",
  "label",
] as const;

/** In font sizes: before a column and a row, and between texts that share a place. */
const [COLUMN_GAP, ROW_GAP, LEADING] = [1, 0.4, 0.15];

/** Undefined after an error. */
export function edgeTexts(
  spec: LayerSpecOf<"text">,
  { side, slot }: NonNullable<Marks["edge"]>,
  marks: readonly Mark[],
  context: LayerContext,
) {
  const { site, theme, layout } = context;
  if (context.coordinates !== "cartesian" || !slot.axis || spec.at.length > 2) {
    const message = `\`${side}\` names an edge only in the data space of a panel with x and y axes.`;
    return fail(slot.site, "wrong-coordinates", message, "Give a number instead or, in such a panel, remove `space`.");
  }
  const reader = new Reader(spec, context);
  reader.refuse(OF_NOTES, "on texts beside the frame", "Remove it.");
  const along = 1 - slot.index;
  const axis = along === 0 ? "x" : "y";
  const isColumn = side === "left" || side === "right";
  const { align = isColumn ? side : "center", width: maxWidth } = spec;
  const set = (text: TextSpec, look: Mark["spec"], key: string) =>
    setLabel(labelOf(text, look, theme, site.at(key)), "annotation", layout, { align, maxWidth });
  const cells = marks.map((mark) => ({
    mark,
    place: mark.values[along] ?? reader.coordinate(spec.at[along], axis, site.at("at", along)),
    text: set(mark.spec.text as TextSpec, mark.spec, "text"),
  }));
  const heading =
    spec.heading &&
    set({ weight: "bold", size: spec.text.size ?? theme.text.annotation.size, ...spec.heading }, spec, "heading");
  if (reader.failed) return undefined;

  const em = spec.text.size ?? theme.text.annotation.size;
  const sizes = [...cells.map(({ text }) => text), ...(heading ? [heading] : [])].map((one) =>
    isColumn ? one.width : one.height,
  );
  // It is as large in all facets, so that their columns line up. That is known only once all are resolved.
  const inFacets = context.peers<number>("edge texts", spec);
  inFacets.push(Math.max(0, ...sizes));
  const sizeOf = () => Math.max(...inFacets);
  // Those of several layers follow one another outwards.
  const flanks = context.peers<Flank>("flanks", context.styles);
  const inner = flanks.findLast((one) => one.side === side);
  const startOf = () => (inner?.depth ?? 0) + em * (isColumn ? COLUMN_GAP : ROW_GAP);
  const gap = em * ROW_GAP;
  const flank: Flank = {
    side,
    get depth() {
      return startOf() + sizeOf();
    },
    heading: heading && (isColumn ? { top: heading.height + gap } : { left: heading.width + gap }),
  };
  flanks.push(flank);

  const extent: Layer["extent"] = (limits) => {
    const { kind, min = -Infinity, max = Infinity } = limits[axis];
    const own = extentOf(
      cells.map(({ place }) => place.value).filter((value) => value >= min && value <= max),
      kind,
    );
    return { [axis]: own && { ...own, incidental: true } };
  };

  function draw(projection: Projection, dodged: (mark: Mark) => Mark): { series: number; drawing: LayerDrawing }[] {
    const { frame, taken, [axis]: scale, [axis === "x" ? "y" : "x"]: other } = projection;
    const pointAt = (value: number) => (axis === "x" ? [value, other.min] : [other.min, value]);
    const pageOf = (value: number) => projection.toPage(pointAt(value))[isColumn ? 1 : 0];
    if (pageOf(scale.min) === pageOf(scale.max)) {
      const message = `The ${axis} axis does not run along the ${side} edge.`;
      const hint = `Write ${isColumn ? "`top` or `bottom`" : "`left` or `right`"} instead, or exchange the two values.`;
      const problem = { severity: "error", code: "wrong-coordinates", message, hint } as const;
      return [{ series: 0, drawing: { nodes: [], geometry: [], findings: [{ site: slot.site, problem }] } }];
    }
    const [low, length] = isColumn ? [frame.x, frame.width] : [frame.y, frame.height];
    const [out, size] = [(taken?.[side] ?? 0) + startOf(), sizeOf()];
    const from = side === "left" || side === "top" ? low - out - size : low + length + out;
    const across = from + size * (isColumn ? { left: 0, center: 0.5, right: 1 }[align] : 0.5);
    const drawingOf = (text: PlacedText, points: number[] = []): LayerDrawing => ({
      ...{ nodes: [text.node], texts: [text], findings: [] },
      geometry: [{ paths: [], points: Float64Array.from(points) }],
    });

    const shows = (value: number) =>
      canPlace(value, scale.kind) && value >= scale.min && value <= scale.max && !isInBreak(value, scale);
    const shown = cells
      .filter(({ place }) => shows(place.value))
      .map((cell) => {
        const { value } = dodged(cell.mark).values[along] ?? cell.place;
        return {
          ...cell,
          value,
          at: pageOf(value),
          room: (isColumn ? cell.text.height : cell.text.width + gap) + em * LEADING,
        };
      });
    const drawings = apart(shown).map(({ mark, text, value, at, place }): ReturnType<typeof draw>[number] => {
      const point: Point = isColumn ? [across, at] : [at, across];
      const tables = () => [placesTable([{ [axis]: [place.value] }], mark.spec, context, projection)];
      return {
        series: mark.series,
        drawing: { ...drawingOf(placeLabel(text, point, align, "middle"), pointAt(value)), tables },
      };
    });
    const findings = [
      ...(scale.kind === "time" && cells.some(({ place }) => place.type !== "date")
        ? [notADate(site.at("at", along))]
        : []),
      ...(shown.length < cells.length ? [outOfSight("text", site.at("at"))] : []),
    ];
    if (findings.length > 0) drawings.push({ series: 0, drawing: { nodes: [], geometry: [], findings } });
    if (!heading || shown.length === 0) return drawings;
    const placed = isColumn
      ? placeLabel(heading, [across, frame.y - gap], align, "bottom")
      : placeLabel(heading, [frame.x - gap, across], "right", "middle");
    return [{ series: -1, drawing: drawingOf(placed) }, ...drawings];
  }
  return { flank, extent, draw };
}

/** Texts of one place, as those of several series are, move apart until each has its room. */
function apart<Cell extends { place: { value: number }; at: number; room: number }>(cells: readonly Cell[]): Cell[] {
  const groups = new Map<number, Cell[]>();
  for (const cell of cells) groups.set(cell.place.value, [...(groups.get(cell.place.value) ?? []), cell]);
  return [...groups.values()].flatMap((given) => {
    const group = given.toSorted((a, b) => a.at - b.at);
    const step = Math.max(...group.map(({ room }) => room));
    if (group.every(({ at }, index) => index === 0 || at - group[index - 1].at >= step)) return group;
    const middle = (group[0].at + group[group.length - 1].at) / 2;
    return group.map((cell, index) => ({ ...cell, at: middle + (index - (group.length - 1) / 2) * step }));
  });
}
