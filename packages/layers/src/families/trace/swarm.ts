import { countText, warning } from "@plotwright/diagnostics/internal";
import { isVisible } from "@plotwright/geometry/internal";
import type { Projection } from "@plotwright/layout/internal";
import type { Keys, LayerContext } from "../../model/layer.ts";
import type { Slot } from "../../position/dodge.ts";
import { moveRows, scatter, shifterOf } from "../../position/jitter.ts";
import type { Bee } from "../../position/swarm.ts";
import { packSwarm } from "../../position/swarm.ts";
import type { Look } from "./model.ts";
import type { TraceRows } from "./read.ts";

/** The sizes that markers are tried at, until they all fit. */
const SHRINKS = [1, 0.85, 0.72, 0.6, 0.5, 0.42, 0.35];
/** Of a slot: what a swarm may take. */
const ROOM = 0.94;
/** In points: between neighbours, and for an outline that a marker may yet get. */
const CLEARANCE = 0.4;

interface Hive {
  readonly centre: number;
  readonly reach: number;
  readonly rows: { series: number; row: number; along: number }[];
}

/** Packs the rows at each place side by side. Series that share a slot are packed together. */
export function swarmOf(
  all: readonly TraceRows[],
  looks: readonly Look[],
  slots: readonly Slot[],
  mostInFacet: number | undefined,
  projection: Projection,
  keys: Keys,
  { site }: LayerContext,
) {
  const { x, y } = projection;
  const shifted = shifterOf(all, "x", projection);
  const hives = new Map<number, Hive>();
  let count = 0;
  all.forEach((rows, series) => {
    const slot = slots[series];
    rows.x.values.forEach((place, row) => {
      const [at, value] = [slot.at(place), rows.y.values[row]];
      if (!isVisible(at, value, projection)) return;
      const side = () =>
        slot.count > 1
          ? slot.at(place, (ROOM / 2) * (slot.pitch / (slot.width ?? slot.pitch)))
          : shifted(place, ROOM / 2);
      const hive = hives.get(at) ?? { centre: x.map(at), reach: Math.abs(x.map(side()) - x.map(at)), rows: [] };
      hives.set(at, hive);
      hive.rows.push({ series, row, along: y.map(value) });
      count++;
    });
  });
  for (const { rows } of hives.values()) rows.sort((a, b) => a.along - b.along);

  const packedAt = (shrink: number) => {
    const markers = looks.map(({ marker }) => marker?.(count, mostInFacet, shrink));
    const beeOf = ({ series, row, along }: Hive["rows"][number]): Bee => {
      const { size, highlighted } = all[series];
      const { radius = 0, size: width = 1 } = (highlighted?.[row] ? looks[series].accent : markers[series]) ?? {};
      return {
        along,
        radius: (size ? (radius * keys.size.sizeOf(size.values[row] || 0)) / width : radius) + CLEARANCE / 2,
      };
    };
    const offsets = [...hives.values()].map(({ rows, reach }) => packSwarm(rows.map(beeOf), reach));
    return { shrink, offsets, stray: offsets.reduce((sum, own) => sum + own.filter(Number.isNaN).length, 0) };
  };
  let packed = packedAt(1);
  for (const shrink of SHRINKS.slice(1)) if (packed.stray > 0) packed = packedAt(shrink);

  const places = all.map((rows, series) => rows.x.values.map((place) => slots[series].at(place)));
  [...hives.values()].forEach(({ centre, reach, rows }, hive) => {
    for (const [index, { series, row }] of rows.entries()) {
      const offset = packed.offsets[hive][index];
      if (offset !== 0) places[series][row] = x.invert(centre + (offset || 1.9 * reach * scatter(row, series)));
    }
  });
  const message = `${countText(packed.stray)} of ${countText(count)} points find no room in their swarm, and lie over others.`;
  const hint = "Make the figure larger or the markers smaller, or use `jitter: true` or a `violin` layer.";
  return {
    moved: all.map((rows, series) => moveRows(rows, "x", (_, row) => places[series][row])),
    shrink: packed.shrink,
    findings: packed.stray > 0 ? [warning(site.at("jitter"), "crowded-swarm", message, hint)] : [],
  };
}
