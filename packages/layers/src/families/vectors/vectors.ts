import { countText, warn } from "@plotwright/diagnostics/internal";
import { thinnerLine } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import { dataSeries } from "../../labels/naming.ts";
import { drawArrows } from "../../marks/arrow.ts";
import { rimmed } from "../../marks/rim.ts";
import { fade } from "../../marks/style.ts";
import type { AxisName, Layer, LayerContext, Limits, Tally } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import { type MarksProbe, rowsProbe } from "../../model/probe.ts";
import { noRowsDrawn, rowsLeftOut, uncolored } from "../../position/left-out.ts";
import { placeRows, rowExtents, sideOff } from "../../position/visible.ts";
import type { ErrorBars } from "../../series/model.ts";
import { demandsOf } from "../../series/rows.ts";
import { isOverFill } from "../grid/company.ts";
import { behind, drawSample, drawVectors, measuredEnds, penOf, roundBelow, sampleHeight } from "./draw.ts";
import { readVectors, type Vectors, type VectorsSpec } from "./read.ts";
import { longestArrow, type Spacing, spacingOf, withRoom } from "./spacing.ts";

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
  const unit = read.declared?.symbol ?? read.headed;
  const spacing = spacingOf(all);
  const own: Peer = { largest: 0, spacing, reference: spec.reference, unit };
  // A length means the same in all the layers of a panel, and in all the panels of a facet.
  const isRelative = spec.scale === undefined && !spec.normalize;
  const [inPanel, inFacet] = [context.styles, spec].map((owner) =>
    isRelative ? context.peers<Peer>("vectors", owner) : [],
  );
  for (const peers of [inPanel, inFacet]) peers.push(own);

  const colors = all.flatMap(({ color }) => color ?? []);
  const width = spec.lineWidth ?? (spec.scale === undefined ? thinnerLine(theme, 1.15) : 0.75 * theme.series.lineWidth);
  const rim = !spec.color && isOverFill(context) ? fade(theme.inks.light, spec.opacity ?? 1) : undefined;
  // Further series need the palette, to be told apart.
  const isInked = rim && all.length === 1 && context.peers<Peer>("rimmed vectors", context.styles).push(own) === 1;
  const plain = colors.length > 0 ? theme.axis.line.color : isInked ? theme.inks.dark : undefined;
  const series = all.map((rows) => {
    const look = plain ? { color: plain, ...spec } : spec;
    const { style, ...name } = dataSeries(look, rows, undefined, context);
    const { color, head } = penOf(style.color, width);
    const swatch = ({ x, y, width: across, height }: Box) =>
      rimmed(drawArrows([[x, y + height / 2, x + across, y + height / 2]], color, width, head), rim);
    return { ...name, quiet: true, isColoredByValue: colors.length > 0, swatch, ink: color };
  });
  if (spec.color && colors.length > 0) {
    const message = "`colorBy` colours this layer, so `color` has no effect.";
    warn(context.site.at("color"), "unused-key", message, "Remove one of the two.");
  }

  return {
    ...demandsOf(all),
    series,
    overhang: isRelative && spec.reference !== false ? sampleHeight(context) : width,
    extent(limits) {
      // An arrow's length is a size like any other.
      const sized = all.map((rows) => ({ ...rows, size: { ...rows.x, values: rows.magnitudes } }));
      const rows = spec.scale === undefined ? sized : sized.map((one) => ({ ...one, errors: reachesOf(one, spec) }));
      const { size, ...extents } = rowExtents(rows, { ...limits, size: { kind: "linear" } });
      own.largest = size?.max ?? 0;
      if (spec.scale !== undefined) return extents;
      const cells = Math.max(behind(spec), 1 - behind(spec));
      const along = (axis: AxisName) =>
        extents[axis] && withRoom(extents[axis], spacing, axis, limits[axis].kind, cells);
      return { ...extents, x: along("x"), y: along("y") };
    },
    draw(projection, keys) {
      const longest = Math.min(...inPanel.map((peer) => longestArrow(peer.spacing, projection)));
      const full = Math.max(...[...inPanel, ...inFacet].map((peer) => Math.max(peer.largest, peer.reference || 0)));
      const lengthOf = (magnitude: number) => (spec.normalize ? longest : longest * (magnitude / full));
      const pens = series.map((one) => penOf(one.ink, width, spec.scale === undefined ? longest : undefined));
      const drawn = all.map((rows, index) =>
        drawVectors(rows, spec, pens[index], lengthOf, { projection, keys, context }),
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
        geometry: drawn.map(({ paths, points }, index) => ({
          paths,
          points,
          probe: () => probeOf(all[index], placeRows(all[index], projection)),
        })),
        findings: isEmpty ? [noRowsDrawn(all)] : [],
        leftOut: [
          ...rowsLeftOut(all, projection, context),
          ...all.map((rows) => undrawable(rows, spec, projection, context)),
          ...uncolored(all, keys),
        ],
      };
    },
  };
}

/** How far measured arrows reach along each axis. */
function reachesOf(rows: Vectors, spec: VectorsSpec): ErrorBars[] {
  const ends = Array.from(rows.dx, (_, row) => measuredEnds(rows, row, spec));
  const along = (at: number) => Float64Array.from(ends, (own) => own[at]);
  return (["x", "y"] as const).map((axis, at) => ({ axis, low: along(at), high: along(at + 2) }));
}

/** Vectors that are infinite, or that reach past the end of a log axis. */
function undrawable(rows: Vectors, spec: VectorsSpec, scales: Pick<Limits, AxisName>, { site }: LayerContext): Tally {
  const isOff = (value: number, at: number) => sideOff(value, scales[at % 2 ? "y" : "x"].kind) !== 0;
  const { length } = rows.magnitudes.filter(
    (magnitude, row) =>
      magnitude === Infinity || (spec.scale !== undefined && measuredEnds(rows, row, spec).some(isOff)),
  );
  return {
    ...{ site: site.at("dx"), topic: "arrows", count: length, total: rows.dx.length },
    say: (count, total) =>
      `${countText(count)} of ${countText(total)} arrows ${count === 1 ? "has an end" : "have ends"} that the axes have no place for, and ${count === 1 ? "is" : "are"} left out.`,
    hint: "Look for infinite components, and for arrows that reach zero on a log axis.",
  };
}

function probeOf(rows: Vectors, places: Float64Array): MarksProbe {
  const probe = rowsProbe(places, rows);
  const components = (row: number) => (["dx", "dy"] as const).map((name) => ({ name, value: rows[name][row] }));
  return { ...probe, read: (row) => [...probe.read(row), ...components(row)] };
}
