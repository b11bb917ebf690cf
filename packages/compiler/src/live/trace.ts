import {
  type CurveProbe,
  coordinatesOf,
  type Definition,
  definitionOf,
  type MarksProbe,
  type Probe,
  type Reading,
} from "@plotwright/layers/internal";
import type { Projection } from "@plotwright/layout/internal";
import { ringHolds } from "@plotwright/scene/internal";
import { colorOfSeries } from "../keys/swatch.ts";
import type { DrawnLayer, LaidPanel } from "../layout/drawing.ts";
import { valuesAt } from "./gestures.ts";
import type { LiveTrace, LiveValue, Pair } from "./model.ts";
import { nearestOnLines } from "./nearest.ts";
import { type Readout, readoutOf, writeAngle } from "./readout.ts";
import type { Session } from "./session.ts";
import { shows, traceCurve } from "./trace-curve.ts";
import { tidy, wordsOf, writeNumber } from "./wording.ts";

type Geometry = DrawnLayer["drawing"]["geometry"][number];
type Found = Pick<LiveTrace, "at" | "values" | "tangent">;
/** How far a series is from the pointer. Only the nearest is read, since that is the costly part. */
type Finder = (pointer: Pair) => { distance: number; read(): Found | undefined } | undefined;

interface Subject {
  readonly geometry: Geometry;
  readonly projection: Projection;
  readonly readout: Readout;
  /** Radians in a plain angle. */
  readonly radians: number;
}

/** In points: a fill counts as this far away, so that a line or a marker over it can be picked. */
const [INSIDE_BAR, INSIDE_CELL] = [3, 8];

export function panelTracer(layout: LaidPanel, session: Session, radians: number) {
  const { panel, layers } = layout.drawn;
  const candidates = layers.flatMap((own) => {
    const { layer, spec, drawing } = own;
    const { tracedAt } = definitionOf(spec);
    const projection = layout.projectionOf(own.axisNames.x, own.axisNames.y);
    const readout = readoutOf(panel, own, projection, session.context);
    return (coordinatesOf(spec) ? drawing.geometry : []).flatMap((geometry, index) => {
      const series = layer.series[index] ?? layer.series[0];
      const isArrows = tracedAt === "solutions" && index === 0;
      if (!series || session.legends.hidden.has(series) || isArrows) return [];
      const find = finderFor(tracedAt, geometry.probe?.(), { geometry, projection, readout, radians });
      return find ? [{ series, find }] : [];
    });
  });

  return (pointer: Pair): LiveTrace | undefined => {
    const ranked = candidates.flatMap(({ series, find }) => {
      const near = find(pointer);
      return near ? [{ series, ...near }] : [];
    });
    // Of two that are as near, the later lies on top.
    for (const { series, read } of ranked.reverse().sort((a, b) => a.distance - b.distance)) {
      const found = read();
      if (!found) continue;
      const name = series.label && wordsOf(series.label, session.context);
      const ink = colorOfSeries(series);
      const color =
        ink && `#${[ink.r, ink.g, ink.b].map((part) => Math.round(part).toString(16).padStart(2, "0")).join("")}`;
      return { panel: session.panels.indexOf(panel), label: name || undefined, color, ...found };
    }
    return undefined;
  };
}

const pointReadings = (values: ArrayLike<number>): Reading[] =>
  (["x", "y", "z"] as const).slice(0, values.length).map((on, index) => ({ on, value: values[index] }));

function finderFor(tracedAt: Definition["tracedAt"], probe: Probe | undefined, subject: Subject): Finder | undefined {
  const { geometry, projection, readout } = subject;
  const { points, paths, dimensions = 2, stats } = geometry;
  if (probe?.kind === "curve") return curveFinder(probe, subject);
  if (probe?.kind === "marks") return marksFinder(probe, subject);
  if (probe) {
    return (pointer) => {
      const cell = probe.cellAt(pointer);
      if (!cell) return undefined;
      // Rounding undoes the noise of the trip to the page and back.
      const place = valuesAt(projection, cell.at).map((value, axis) => tidy(projection[axis ? "y" : "x"], value, 1e-6));
      const values = readout.all([...pointReadings(place), { on: "color", value: cell.value }]);
      return { distance: INSIDE_CELL, read: () => ({ at: shows(projection, cell.at) ? cell.at : pointer, values }) };
    };
  }
  if (tracedAt === "slices") return sliceFinder(subject);
  if ((tracedAt === "lines" || tracedAt === "solutions") && !projection.space) {
    const lines = paths.map((path) => projection.toPage(path));
    const level: Reading[] = typeof stats?.level === "number" ? [{ on: "color", value: stats.level }] : [];
    return (pointer) => {
      const near = nearestOnLines(lines, pointer);
      if (!near) return undefined;
      const [x, y] = valuesAt(projection, near.at);
      const values = [tidy(projection.x, x, 2), tidy(projection.y, y, 2)];
      return { ...near, read: () => ({ at: near.at, values: readout.all([...pointReadings(values), ...level]) }) };
    };
  }
  const vertices = tracedAt === "vertices" ? paths.flatMap((path) => [...path]) : undefined;
  const places = vertices ?? (tracedAt === "points" || projection.space ? points : undefined);
  const read = (mark: number) => pointReadings(places?.slice(dimensions * mark, dimensions * (mark + 1)) ?? []);
  return places && marksFinder({ kind: "marks", places, read }, subject);
}

function curveFinder(probe: CurveProbe, { geometry, projection, readout, radians }: Subject): Finder {
  const lines = geometry.paths.map((path) => projection.toPage(path));
  const parameter = (value: number): LiveValue[] => {
    if (probe.variable === "t") return [{ role: "t", name: "t", value, text: writeNumber(value, 10) }];
    if (probe.variable !== "theta" || projection.polar) return [];
    const [x, y] = probe.pointAt(value);
    const r = x * Math.cos(value * radians) + y * Math.sin(value * radians);
    return [
      { role: "r", name: "r", value: r, text: writeNumber(r) },
      { role: "theta", name: "θ", value, text: writeAngle(value, radians) },
    ];
  };
  return (pointer) => {
    const near = nearestOnLines(lines, pointer);
    const read = () => {
      const on = near && traceCurve(probe, projection, pointer, near.at);
      if (!on) return undefined;
      const values = [...parameter(on.input), ...readout.all(pointReadings(on.values)), ...readout.slope(on.slope)];
      return { at: on.at, values, tangent: on.tangent };
    };
    return near && { distance: near.distance, read };
  };
}

function marksFinder({ places, rings = [], read }: MarksProbe, { projection, readout }: Subject): Finder {
  const { space } = projection;
  const size = space ? 3 : 2;
  const page = space ? space.toPage(space.toBox(places)) : projection.toPage(places);
  const pointOf = (mark: number): Pair => [page[size * mark], page[size * mark + 1]];
  const isShown = (mark: number) =>
    space
      ? [space.x, space.y, space.z].every(
          ({ min, max }, axis) => places[3 * mark + axis] >= min && places[3 * mark + axis] <= max,
        )
      : shows(projection, pointOf(mark));
  // The foot of a bar on a log axis is infinitely far away.
  const outlines = rings.map((ring) => projection.toPage(ring).map((one) => Math.max(-1e9, Math.min(one, 1e9))));
  return (pointer) => {
    let [best, distance] = [outlines.findIndex((ring) => ringHolds(ring, pointer)), Infinity];
    if (best >= 0) distance = INSIDE_BAR;
    else {
      for (let mark = 0; mark < page.length / size; mark++) {
        const away = Math.hypot(page[size * mark] - pointer[0], page[size * mark + 1] - pointer[1]);
        if (away < distance && isShown(mark)) [best, distance] = [mark, away];
      }
      // The top of one bar is the foot of the next in its stack, which the pointer may be inside.
      if (outlines.length > 0) distance += INSIDE_BAR;
    }
    const found = () => ({ at: isShown(best) ? pointOf(best) : pointer, values: readout.all(read(best)) });
    return best < 0 ? undefined : { distance, read: found };
  };
}

function sliceFinder({ geometry: { paths, stats = {} }, projection, readout }: Subject): Finder {
  const pies = (stats.pies ?? [stats]) as { value: number; share: number }[];
  const slices = pies.filter(({ value }) => value > 0);
  const outlines = paths.map((path) => projection.toPage(path));
  return (at) => {
    const slice = slices[outlines.findIndex((ring) => ringHolds(ring, at))];
    if (!slice) return undefined;
    const text = `${writeNumber(100 * slice.share, 3)}%`;
    const share: LiveValue = { role: "value", name: "share", value: slice.share, text };
    return { distance: 0, read: () => ({ at, values: [...readout.all([{ value: slice.value }]), share] }) };
  };
}
