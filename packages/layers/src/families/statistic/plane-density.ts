import { fail } from "@plotwright/diagnostics/internal";
import { clipLine } from "@plotwright/geometry";
import { contoursOf, gridMesh } from "@plotwright/geometry/internal";
import { thinnerLine } from "@plotwright/layout/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { planeDensity } from "@plotwright/stats/internal";
import { styledSeries } from "../../labels/naming.ts";
import { fillRings, washOf } from "../../marks/fill.ts";
import { strokePieces } from "../../marks/polyline.ts";
import { lineStroke } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { unhidden } from "../../model/layer.ts";
import type { Kinds } from "../../position/jitter.ts";
import { nothingDrawn } from "../../position/left-out.ts";
import { extentOfAll } from "../../position/visible.ts";
import type { Query, Series } from "../../series/model.ts";
import { readSeries } from "../../series/read.ts";
import { demandOf } from "../../series/values.ts";
import { percentText } from "../../source-data/rows.ts";
import { widened } from "./density.ts";
import { leftOutOf, tablesOf, withSwatch } from "./estimate.ts";
import { channelsOf, completeRows, evenOn, tooFew, valuesOf, weightsAreSound } from "./sample.ts";

const SHARES = [0.25, 0.5, 0.75, 0.9];

export function resolvePlaneDensity(spec: LayerSpecOf<"density">, context: LayerContext): Layer | undefined {
  const { axes, site, theme } = context;
  if (spec.x === undefined || spec.y === undefined)
    return fail(
      site,
      "missing-key",
      "A density needs `value`, or both `x` and `y`.",
      "For the density of one column, give it as `value`.",
    );
  const idle = (["stack", "bounds", "sort"] as const).find((key) => spec[key] !== undefined);
  if (idle) return fail(site.at(idle), "unused-key", `\`${idle}\` is for the density of a \`value\`.`, "Remove it.");
  const query: Query = {
    ...spec,
    channels: {
      x: { channel: spec.x, role: "place", axis: axes.x },
      y: { channel: spec.y, role: "place", axis: axes.y },
      weight: { channel: spec.weight, role: "extra" },
    },
  };
  const all = readSeries(query, context);
  if (!all || !weightsAreSound(all, "x", context)) return undefined;
  const channels = { x: channelsOf(all, "x"), y: channelsOf(all, "y") };
  const {
    levels: shares = SHARES,
    bandwidth = "scott",
    filled = !!(spec.fill || spec.hatch) || (spec.by ?? spec.each) === undefined,
  } = spec;
  const given = typeof bandwidth === "number" ? [bandwidth, bandwidth] : bandwidth;

  const contoursIn = (series: Series, { x, y }: Kinds) => {
    const rows = completeRows(series, { x: x.kind, y: y.kind });
    const [across, up] = [evenOn(x.kind), evenOn(y.kind)];
    const density =
      rows.count > 0 &&
      planeDensity(
        valuesOf(rows, "x").map(across.to),
        valuesOf(rows, "y").map(up.to),
        rows.channels.weight?.values,
        given,
      );
    if (!density)
      return {
        rings: [],
        findings:
          rows.count > 0
            ? [
                tooFew(
                  series,
                  site.at("x"),
                  "has its points on one line, so they have no density in the plane",
                  "Give a `bandwidth`, or `filter` it out.",
                ),
              ]
            : [],
      };
    const levels = shares.map(density.levelOf);
    const [columns, lines] = [density.columns, density.rows].map((length) =>
      Float64Array.from({ length }, (_, at) => at),
    );
    const toValues = (ring: Float64Array) =>
      ring.map((_, at) => (at % 2 ? up : across).from(density.pointAt(ring[at & ~1], ring[at | 1])[at % 2]));
    const rings = contoursOf(gridMesh(columns, lines, density.densities), levels).map((contour) =>
      contour.lines.map(toValues),
    );
    const vertices = rings.flatMap((own, level) => own.map((ring, part) => ({ ring, level, part })));
    const column = (valueAt: (vertex: (typeof vertices)[number], at: number) => number) =>
      vertices.flatMap((one) => Array.from({ length: one.ring.length / 2 }, (_, at) => valueAt(one, at)));
    return {
      rings,
      stats: { levels, shares, bandwidth: density.bandwidth },
      findings:
        typeof given === "object" && density.bandwidth.some((own, axis) => own > given[axis]) ? [widened(context)] : [],
      get tables() {
        const places = (["x", "y"] as const).map((axis, index) => ({
          ...channels[axis][0],
          axis: axes[axis],
          values: column(({ ring }, at) => ring[2 * at + index]),
        }));
        return {
          levels: [
            { name: "share of the mass", values: shares },
            { name: "density", values: levels },
          ],
          contours: [
            { name: "share of the mass", values: column(({ level }) => shares[level]) },
            { name: "part", values: column(({ part }) => part + 1) },
            ...places,
          ],
        };
      },
    };
  };
  let known: ReturnType<typeof contoursIn>[] | undefined;
  const contoursOn = (kinds: Kinds) => {
    known ??= all.map((one) => contoursIn(one, kinds));
    return known;
  };
  const looks = all.map((one) =>
    styledSeries(spec, one, "density", context, (style) =>
      withSwatch({
        stroke: lineStroke(
          { lineWidth: filled ? thinnerLine(theme, 0.75) : theme.series.thinLineWidth * 1.25, ...spec },
          style,
          theme,
        ),
        fill: filled ? washOf(spec, { color: style.color }, theme) : undefined,
      }),
    ),
  );
  return {
    demands: {
      x: { ...demandOf(channels.x), wholeNumbers: false },
      y: { ...demandOf(channels.y), wholeNumbers: false },
    },
    series: looks,
    method: `The contours enclose ${shares.map(percentText).join(", ")} of a kernel density`,
    overhang: 0,
    extent(limits) {
      const rings = contoursOn(limits).flatMap((one) => one.rings.flat());
      const [x, y] = (["x", "y"] as const).map((axis, index) =>
        extentOfAll(
          rings.map((ring) => ring.filter((_, at) => at % 2 === index)),
          limits[axis].kind,
        ),
      );
      return { x, y };
    },
    draw(projection, keys) {
      const found = contoursOn(projection);
      const drawn = found.map(({ rings, stats }, index) => {
        const { fill, stroke } = looks[index];
        const paths = rings.flat().flatMap((ring) => clipLine(ring, projection));
        // Washes pile up towards the peak.
        const fills = fill ? rings.flatMap((own) => fillRings(own, fill, projection).nodes) : [];
        return { paths, stats, nodes: [...fills, ...strokePieces(paths, stroke, projection)] };
      });
      const findings = found.flatMap((one) => one.findings);
      const isEmpty = findings.length === 0 && drawn.every(({ nodes }) => nodes.length === 0);
      return {
        nodes: unhidden(drawn, looks, keys).flatMap(({ nodes }) => nodes),
        geometry: drawn,
        findings: isEmpty
          ? [
              nothingDrawn(
                site,
                found.some(({ stats }) => stats),
              ),
            ]
          : findings,
        leftOut: leftOutOf(channels, projection, context),
        tables: () => tablesOf(found, { all, query }),
      };
    },
  };
}
