import { countText } from "@plotwright/diagnostics/internal";
import { rimmed } from "../../marks/rim.ts";
import type { AxisDemand, AxisName, Layer, LayerContext, Tally } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { noRowsDrawn, rowsLeftOut, uncolored } from "../../position/left-out.ts";
import { rowExtents, sideOff } from "../../position/visible.ts";
import type { Rows } from "../../series/model.ts";
import { demandsOf } from "../../series/rows.ts";
import { XYZ } from "../../space/room.ts";
import { behind, drawSample, drawVectors, measuredEnds, penOf, roundBelow, sampleHeight } from "./draw.ts";
import { drawSpaceVectors } from "./draw-3d.ts";
import { lookOf } from "./look.ts";
import { probeOf, readVectors, type Vectors, type VectorsSpec } from "./read.ts";
import { longestArrow, type Scales, type Spacing, spacingOf, withRoom } from "./spacing.ts";
import { streamlinesLayer } from "./streamlines.ts";

/** A layer, as those whose arrows must be comparable with its own need to know it. */
interface Peer {
  /** Of those that show, and so known with the extent. */
  largest: number;
  readonly spacing: Spacing;
  readonly reference?: number | false;
  readonly unit?: string;
}

export function resolveVectors(spec: VectorsSpec, context: LayerContext): Layer | undefined {
  const { theme } = context;
  const read = readVectors(spec, context);
  if (!read) return undefined;
  const { all } = read;
  if (spec.streamlines) return streamlinesLayer(all, spec, context);
  const inSpace = context.coordinates === "3d";
  const unit = read.declared?.symbol ?? read.headed;
  const spacing = spacingOf(all);
  const own: Peer = { largest: 0, spacing, reference: spec.reference, unit };
  // A length means the same in all the layers of a panel, and in all the panels of a facet.
  const isRelative = spec.scale === undefined && !spec.normalize;
  const [inPanel, inFacet] = [context.styles, spec].map((owner) =>
    isRelative ? context.peers<Peer>("vectors", owner) : [],
  );
  for (const peers of [inPanel, inFacet]) peers.push(own);

  const { series, width, rim, isInked } = lookOf(all, spec, context);

  const asked = demandsOf(all);
  const { x, y, z } = asked.demands;
  const finer = (demand: AxisDemand) => ({ ...demand, wholeNumbers: false });
  return {
    ...asked,
    // The tips of measured arrows lie between whole places.
    ...(inSpace && spec.scale !== undefined && { demands: { x: finer(x), y: finer(y), z: z && finer(z) } }),
    series,
    overhang: isRelative && spec.reference !== false && !inSpace ? sampleHeight(context) : width,
    extent(limits) {
      // An arrow's length is a size like any other.
      const sized = all.map((rows) => ({ ...rows, size: { ...rows.x, values: rows.magnitudes } }));
      const rows = spec.scale === undefined ? sized : sized.map((one) => ({ ...one, ...reachesOf(one, spec) }));
      const { size, ...extents } = rowExtents(rows, { ...limits, size: { kind: "linear" } });
      own.largest = size?.max ?? 0;
      if (spec.scale !== undefined) return extents;
      const cells = Math.max(behind(spec), 1 - behind(spec));
      const along = (axis: AxisName | "z") =>
        extents[axis] && withRoom(extents[axis], spacing, axis, limits[axis].kind, cells);
      return { ...extents, x: along("x"), y: along("y"), z: along("z") };
    },
    draw(projection, keys) {
      const scales = projection.space ?? projection;
      const longest = Math.min(...inPanel.map((peer) => longestArrow(peer.spacing, scales)));
      const full = Math.max(...[...inPanel, ...inFacet].map((peer) => Math.max(peer.largest, peer.reference || 0)));
      const lengthOf = (magnitude: number) => (spec.normalize ? longest : longest * (magnitude / full));
      const pens = series.map((one) => penOf(one.ink, width, spec.scale === undefined ? longest : undefined));
      const drawn = all.map((rows, index) =>
        (inSpace ? drawSpaceVectors : drawVectors)(rows, spec, pens[index], lengthOf, { projection, keys, context }),
      );
      const shown = unhidden(drawn, series, keys);
      const isEmpty = drawn.every(({ paths, points }) => paths.length + points.length === 0);

      const explains = inPanel.find((peer) => peer.reference) ?? inPanel.find((peer) => peer.reference !== false);
      const magnitude = isRelative && explains === own && !isEmpty && full > 0 && (spec.reference || roundBelow(full));
      // Arrows may be white, to show on a heatmap, but the sample stands on the page.
      const pen = { ...pens[0], color: isInked ? theme.inks.dark : theme.axis.line.color };
      const agreed = inPanel.every((peer) => peer.unit === unit) ? unit : read.declared?.symbol;
      const sample =
        magnitude &&
        drawSample({ magnitude, unit: agreed, length: lengthOf(magnitude) }, { ...pen, rim }, projection, context);
      return {
        nodes: [...shown.flatMap(({ nodes }) => rimmed(nodes, rim)), ...(sample ? sample.nodes : [])],
        texts: sample ? [sample.text] : [],
        floating: shown.flatMap(({ floating }) => floating),
        solids: shown.flatMap(({ solids = [] }) => solids),
        geometry: drawn.map(({ paths, points }, index) => ({
          paths,
          points,
          ...(inSpace ? { dimensions: 3 as const } : { probe: () => probeOf(all[index], projection) }),
        })),
        findings: isEmpty ? [noRowsDrawn(all)] : [],
        leftOut: [
          ...rowsLeftOut(all, scales, context),
          ...all.map((rows) => undrawable(rows, spec, scales, context)),
          ...uncolored(all, keys),
        ],
      };
    },
  };
}

/** How far measured arrows reach along each axis. */
function reachesOf(rows: Vectors, spec: VectorsSpec): Pick<Rows, "errors" | "zErrors"> {
  const ends = Array.from(rows.dx, (_, row) => measuredEnds(rows, row, spec));
  const along = <Axis>(axis: Axis, at: number) => ({
    axis,
    low: Float64Array.from(ends, (own) => own[at]),
    high: Float64Array.from(ends, (own) => own[own.length / 2 + at]),
  });
  return { errors: [along("x" as const, 0), along("y" as const, 1)], zErrors: rows.z && along("z" as const, 2) };
}

/** Vectors that are infinite, or that reach past the end of a log axis. */
function undrawable(rows: Vectors, spec: VectorsSpec, scales: Scales, { site }: LayerContext): Tally {
  const isOff = (value: number, at: number) =>
    sideOff(value, scales[XYZ[at % (rows.z ? 3 : 2)]]?.kind ?? "linear") !== 0;
  const { length } = rows.magnitudes.filter(
    (magnitude, row) =>
      magnitude === Infinity || (spec.scale !== undefined && measuredEnds(rows, row, spec).some(isOff)),
  );
  return {
    ...{ site: site.at("dx"), topic: "arrows", count: length, total: rows.dx.length },
    say: (count, total) =>
      `${countText(count)} of ${countText(total)} arrows ${count === 1 ? "has an end" : "have ends"} that the axes have no place for, and ${count === 1 ? "is" : "are"} left out.`,
    hint: "Look for infinite components, and for arrows that reach zero on a log axis, or 0 or 1 on one of shares.",
  };
}
