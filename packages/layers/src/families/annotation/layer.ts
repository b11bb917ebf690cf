import type { Site } from "@plotwright/diagnostics";
import { warning } from "@plotwright/diagnostics/internal";
import type { FloatingLabel, PlacedText, Point } from "@plotwright/layout/internal";
import { type Box, pathBounds, type SceneNode } from "@plotwright/scene";
import type { TextSpec } from "@plotwright/schema/internal";
import { AXES } from "../../formula/curve.ts";
import { nameSeries } from "../../labels/naming.ts";
import type { AxisDemand, AxisLimits, AxisName, Finding, Layer, PerAxis } from "../../model/layer.ts";
import { extentOf, sideOff } from "../../position/visible.ts";
import { placesTable } from "../../source-data/places.ts";
import type { AnnotationSpec, Reader } from "./reader.ts";
import { type Mark, Surface } from "./surface.ts";

/** One thing that an annotation draws. With neither lines nor points it is out of sight. */
export interface Piece extends Mark {
  readonly points?: readonly Point[];
  readonly texts?: readonly PlacedText[];
  readonly floating?: readonly FloatingLabel[];
  /** What to blame if it is out of sight. */
  readonly site?: Site;
}

/** The axis values that a piece covers. It has none on an axis that it runs right across. */
export type Reach = Partial<PerAxis<readonly number[]>>;

interface Annotation {
  /** One for each piece. Default: one, of all the coordinates that were read. */
  readonly reaches?: readonly Reach[];
  /** It may end on the frame. */
  readonly tight?: boolean;
  swatch(box: Box): readonly SceneNode[];
  draw(surface: Surface): readonly Piece[];
}

/** Undefined if the reader met an error. */
export function annotationLayer(
  reader: Reader<AnnotationSpec & { label?: TextSpec }>,
  annotation: Annotation,
): Layer | undefined {
  if (reader.failed) return undefined;
  const { spec, context, space } = reader;
  const { tight = false } = annotation;
  const on = (axis: AxisName) => (space === "data" ? reader.coordinates.filter((one) => one.axis === axis) : []);
  const demand = (axis: AxisName): AxisDemand => {
    const [first] = on(axis);
    return { site: first?.site ?? context.site, type: first?.type === "date" ? "date" : undefined, wholeNumbers: true };
  };
  const given = (axis: AxisName) => on(axis).map(({ value }) => value);
  const reaches =
    space === "data" && spec.clip !== false ? (annotation.reaches ?? [{ x: given("x"), y: given("y") }]) : [];

  return {
    demands: { x: demand("x"), y: demand("y") },
    series: [{ ...nameSeries(spec.label, undefined, 1, context.site), quiet: true, swatch: annotation.swatch }],
    overhang: 0,
    extent(limits) {
      const shown = reaches.filter((reach) => AXES.every((axis) => !isBeyond(reach[axis] ?? [], limits[axis])));
      const extentOn = (axis: AxisName) => {
        const values = shown.flatMap((reach) => reach[axis] ?? []).filter((value) => !isBeyond([value], limits[axis]));
        const extent = limits[axis].wraps ? undefined : extentOf(values, "linear");
        return extent && { ...extent, tightMin: tight, tightMax: tight, incidental: true };
      };
      return { x: extentOn("x"), y: extentOn("y") };
    },
    draw(projection, { figure }) {
      const surface = new Surface(reader, projection, figure);
      const pieces = annotation.draw(surface);
      const hidden = pieces.filter(({ lines, points }) => lines.length === 0 && !points?.length);
      const shown = pieces.filter((piece) => !hidden.includes(piece));
      const lines = shown.flatMap((piece) => piece.lines);
      const points = shown.flatMap((piece) => piece.points ?? []).flat();
      const coordinates = Float64Array.from([...lines.flatMap((line) => [...line]), ...points]);
      const stats = { box: pathBounds({ verbs: new Uint8Array(), coordinates }) ?? null };
      const undated = AXES.flatMap((axis) => (projection[axis].kind === "time" ? on(axis) : [])).filter(
        ({ type }) => type !== "date",
      );
      return {
        nodes: shown.flatMap(({ nodes }) => nodes),
        texts: shown.flatMap(({ texts }) => texts ?? []),
        floating: shown.flatMap(({ floating }) => floating ?? []),
        geometry: [{ paths: lines.map(surface.toValues), points: surface.toValues(points), stats }],
        tables: () => [
          placesTable(
            space === "data" ? (annotation.reaches ?? [{ x: given("x"), y: given("y") }]) : [],
            spec,
            context,
            projection,
          ),
        ],
        findings: [
          ...undated.map(({ site }) => notADate(site)),
          ...hidden.map(({ site }) => outOfSight(spec.type, site ?? context.site, surface)),
        ],
      };
    },
  };
}

function isBeyond(
  values: readonly number[],
  { kind, min = -Infinity, max = Infinity, wraps, reflects }: AxisLimits,
): boolean {
  if (values.length === 0 || wraps || reflects) return false;
  return (
    values.every((value) => value < min || sideOff(value, kind) < 0) ||
    values.every((value) => value > max || sideOff(value, kind) > 0)
  );
}

export function outOfSight(type: string, site: Site, { space = "data", clips = true }: Partial<Surface> = {}): Finding {
  const where = !clips ? "the figure" : space === "data" ? "what the axes show" : "the frame";
  const hint =
    space === "data"
      ? "Move it, or widen the `range` of the axes. A log axis has no place for 0 or less."
      : "Give fractions from 0 to 1, or lengths with a unit such as `5 mm`.";
  const message = `This ${type} is not drawn: it lies outside ${where}.`;
  return warning(site, "nothing-drawn", message, hint);
}

export function notADate(site: Site): Finding {
  const message = "This is a number, but its axis shows dates.";
  return { site, problem: { severity: "error", code: "bad-date", message, hint: "Write a date, as in `2024-03-01`." } };
}
