import { interpolateMesh } from "@plotwright/geometry/internal";
import type { Scale, ScaleKind } from "@plotwright/layout";
import type { Projection } from "@plotwright/layout/internal";
import { AXES } from "../../formula/curve.ts";
import type { Finding } from "../../model/layer.ts";
import type { CellsProbe } from "../../model/probe.ts";
import { type Samples, sampleCounts } from "./effort.ts";
import { cellsAlong } from "./lattice.ts";
import type { Formula, Grid, Lattice, Scatter } from "./model.ts";
import { evennessOf, meshOf, tightExtent, windowOf } from "./ranges.ts";

/** Cells along one direction, in ascending points. */
export interface Strip {
  readonly edges: Float64Array;
  /** Where each cell's value was taken. */
  readonly centres: Float64Array;
  /** What each cell adds to an index into the values; NaN for a gap. */
  readonly offsets: Float64Array;
}

/** Values laid out on the page. */
export interface Cells {
  readonly across: Strip;
  readonly down: Strip;
  /** Row after row, of `columns` each. */
  readonly values: Float64Array;
  readonly columns: number;
}

/** Samples to the point, for what should look continuous. */
export const FINE = 1.5;

export const valueIn = ({ across, down, values }: Cells, column: number, row: number): number =>
  values[across.offsets[column] + down.offsets[row]] ?? NaN;

export function cellsProbe(cells: Cells): CellsProbe {
  const strips = [cells.across, cells.down];
  return {
    kind: "cells",
    cellAt(point) {
      const [column, row] = strips.map(({ edges }, axis) => edges.findLastIndex((edge) => edge <= point[axis]));
      const value = valueIn(cells, column, row);
      return Number.isNaN(value) ? undefined : { value, at: [cells.across.centres[column], cells.down.centres[row]] };
    },
  };
}

export function edgesOf({ centres, edges }: Lattice, scale: Pick<Scale, "kind">) {
  return edges ? { edges, indexes: [...centres.keys()] } : cellsAlong(centres, evennessOf(scale));
}

/** The cells of a grid that show in the frame. */
export function gridCells(grid: Grid, projection: Projection): Cells {
  const strips = AXES.map((name): Strip => {
    const [scale, stride] = [projection[name], name === "x" ? 1 : grid.x.centres.length];
    const { edges, indexes } = edgesOf(grid[name], scale);
    const places = edges.map((edge) => Math.max(-scale.length, Math.min(2 * scale.length, scale.map(edge))));
    const lastBefore = places.findLastIndex((place) => place <= 1e-9);
    const first = Math.max(0, lastBefore);
    const shown = indexes.filter((_, at) => at >= first && places[at] < scale.length - 1e-9);
    return {
      edges: places.slice(first, first + shown.length + 1),
      centres: Float64Array.from(shown, (index, at) =>
        index < 0 ? places[first + at] : Math.max(places[first + at], scale.map(grid[name].centres[index])),
      ),
      offsets: Float64Array.from(shown, (index) => (index < 0 ? NaN : index * stride)),
    };
  });
  return onPage(strips, grid.z, grid.x.centres.length, projection);
}

function evenStrip(from: number, to: number, count: number, stride: number): Strip {
  const edges = new Float64Array(count + 1).map((_, index) => from + ((to - from) * index) / count);
  const centres = edges.slice(1).map((edge, index) => (edge + edges[index]) / 2);
  return { edges, centres, offsets: centres.map((_, index) => index * stride) };
}

/** A formula or scattered points, sampled at the centres of cells that are even on the page. */
export function sampledCells(
  source: Formula | Scatter,
  samples: Samples | undefined,
  projection: Projection,
  kind: ScaleKind,
): Cells & { findings: Finding[] } {
  const window =
    source.kind === "formula"
      ? windowOf(source, projection)
      : AXES.map((name) => {
          const { map, length } = projection[name];
          const { min = Infinity, max = Infinity } = tightExtent(source[name], projection[name]) ?? {};
          return [min, max].map((end) => Math.max(0, Math.min(length, map(end))));
        });
  const isEmpty = window.some(([from, to]) => !(to > from));
  const { counts, findings } = sampleCounts(source, projection, window, FINE, kind, isEmpty ? 0 : samples);
  const strips = window.map(([from, to], axis) => evenStrip(from, to, counts[axis], axis === 0 ? 1 : counts[0]));
  const [xs, ys] = AXES.map((name, axis) => strips[axis].centres.map(projection[name].invert));
  if (source.kind === "scatter") {
    const [x, y] = [evennessOf(projection.x), evennessOf(projection.y)];
    const values = interpolateMesh(meshOf(source, x, y), xs.map(x.to), ys.map(y.to));
    return { ...onPage(strips, values, xs.length, projection), findings };
  }
  const values = new Float64Array(xs.length * ys.length);
  let index = 0;
  for (const y of ys) for (const x of xs) values[index++] = source.expression.real(x, y);
  return { ...onPage(strips, values, xs.length, projection), findings };
}

/** Turns strips along the x and y scales into strips across and down the page. */
function onPage(strips: readonly Strip[], values: Float64Array, columns: number, projection: Projection): Cells {
  const { x, y } = projection;
  const corners = projection.toPage([x.min, y.min, x.max, y.max, x.max, y.min]);
  const isSwapped = corners[4] === corners[0];
  const [across, down] = [0, 1].map((slot): Strip => {
    const { edges, centres, offsets } = strips[isSwapped ? 1 - slot : slot];
    const sign = Math.sign(corners[2 + slot] - corners[slot]);
    const ordered = (list: Float64Array) => (sign < 0 ? list.toReversed() : list);
    const placed = (list: Float64Array) => ordered(list.map((place) => corners[slot] + sign * place));
    return { edges: placed(edges), centres: placed(centres), offsets: ordered(offsets) };
  });
  return { across, down, values, columns };
}

/** The same area in even cells, `density` to the point. Each takes the value of the cell that it lies in, or a blend. */
export function resample(cells: Cells, density: number, blends: boolean): Cells {
  let stride = 1;
  const [across, down] = [cells.across, cells.down].map(({ edges, centres }) => {
    const [from, to] = [edges[0], edges[edges.length - 1]];
    const strip = evenStrip(from, to, Math.min(3000, Math.ceil((to - from) * density)), stride);
    stride = strip.centres.length;
    let own = 0;
    const sources = Array.from(strip.centres, (place) => {
      while (place > edges[own + 1]) own++;
      const other = own + (place < centres[own] ? -1 : 1);
      return { own, other, share: (blends && (place - centres[own]) / (centres[other] - centres[own])) || 0 };
    });
    return { strip, sources };
  });
  const values = new Float64Array(across.sources.length * down.sources.length);
  let index = 0;
  for (const row of down.sources) {
    for (const { own, other, share } of across.sources) {
      values[index] = valueIn(cells, own, row.own);
      if (blends && Number.isFinite(values[index])) {
        // Missing neighbours give up their weight to the others.
        let sum = 0;
        let total = 0;
        for (let corner = 0; corner < 4; corner++) {
          const value = valueIn(cells, corner & 1 ? other : own, corner & 2 ? row.other : row.own);
          if (!Number.isFinite(value)) continue;
          const weight = (corner & 1 ? share : 1 - share) * (corner & 2 ? row.share : 1 - row.share);
          sum += weight * (value - values[index]);
          total += weight;
        }
        values[index] += sum / total;
      }
      index++;
    }
  }
  return { across: across.strip, down: down.strip, values, columns: across.sources.length };
}
