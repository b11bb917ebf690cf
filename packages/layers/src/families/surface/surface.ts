import { fail, warning } from "@plotwright/diagnostics/internal";
import { SHEET_STRIDE, type Sheet } from "@plotwright/geometry/internal";
import type { Extent, Scale } from "@plotwright/layout";
import type { ColorScale } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import { KEY } from "@plotwright/schema";
import { nameSeries } from "../../labels/naming.ts";
import { fillSwatch } from "../../marks/fill.ts";
import { lineSwatch } from "../../marks/polyline.ts";
import type { AxisLimits, Layer, LayerContext } from "../../model/layer.ts";
import { pathParts } from "../../source-data/geometry.ts";
import { readLight } from "../../space/light.ts";
import { XYZ } from "../../space/room.ts";
import { readLevels } from "../grid/levels.ts";
import { scaleSwatch } from "../grid/paint-cells.ts";
import { evennessOf } from "../grid/ranges.ts";
import { readSource } from "../grid/source.ts";
import { colorSpread, heightColoring, readColoring } from "./coloring.ts";
import { drawContours } from "./contours.ts";
import { dataShape } from "./data.ts";
import { graphShape, readParametric } from "./formula.ts";
import type { Built, Spec, Spread } from "./model.ts";
import { surfaceSolids, thinStroke } from "./solids.ts";
import { surfaceTable } from "./table.ts";

export function resolveSurface(spec: Spec, context: LayerContext): Layer | undefined {
  const { site, theme, axes } = context;
  const isSound = keysAgree(spec, context);
  const light = readLight(spec.light, context);
  const isParametric = !!(spec.u || spec.v);
  const parametric = isParametric ? readParametric(spec, context) : undefined;
  const source = isParametric ? undefined : readSource(spec, axes.z, context);
  const shape =
    parametric?.shape ??
    (source && (source.kind === "formula" ? graphShape(spec, source) : dataShape(spec, source, context)));
  if (!shape || !isSound) return undefined;

  const isPlain = !!spec.color || isParametric || spec.style === "wire";
  const asked = spec.colorBy !== undefined;
  const own = asked ? readColoring(spec, shape, parametric, context) : isPlain ? null : heightColoring(shape, context);
  const levels = spec.contours ? readLevels(spec.contours, axes.z, { ...context, site: site.at("contours") }) : null;
  if (own === undefined || levels === undefined) return undefined;

  // Only once all the panel's layers are read is it known whether this one has company.
  const company = context.peers<Spec>("surfaces", context.styles);
  company.push(spec);
  const coloringOf = () => (own && (asked || company.length === 1) ? own : undefined);
  const naming = nameSeries(spec.label, shape.name, 1, site);
  const { color: plain } = context.styles.next(naming.announced ? naming.label?.text : undefined, spec);
  let scale: ColorScale | undefined;
  let colors: Spread | undefined;
  let isLog = false;
  let kept: { key: string; built: Built } | undefined;

  return {
    demands: shape.demands,
    get colorDemand() {
      const demand = coloringOf()?.demand;
      return (
        demand && {
          ...demand,
          get hints() {
            const own =
              demand.hints ??
              (colors?.hasPole && { range: [colors.min, colors.max] as const, hasPole: colors.hasPole });
            return isLog ? { ...own, prefersLog: true } : own;
          },
        }
      );
    },
    get series() {
      const isKeyed = !!coloringOf();
      const swatch = (box: Box) => {
        if (isKeyed && scale) return scaleSwatch(box, scale);
        return spec.style === "wire"
          ? lineSwatch(box, thinStroke(plain, theme.series.thinLineWidth))
          : fillSwatch(box, { color: plain });
      };
      return [{ ...naming, quiet: isKeyed || company.length === 1, swatch }];
    },
    overhang: 0,
    sweeps: shape.sweeps,
    extent: shape.extent,
    dependentExtent(scales, limits) {
      const heights = shape.heights(scales, limits);
      const coloring = coloringOf();
      colors = coloring && colorSpread(coloring, shape, heights, scales, limits);
      isLog = !!coloring?.ofHeight && limits.z.kind === "log";
      const color = colors && { min: colors.min, max: colors.max };
      const usesFloor = spec.contours && (spec.contours.on ?? "surface") !== "surface";
      return { z: heights && usesFloor ? withRoomBelow(heights, limits.z) : heights, color };
    },
    draw(projection, keys) {
      const { space } = projection;
      if (!space) throw new Error("A surface is drawn only in a 3D panel.");
      scale = keys.color;
      const coloring = coloringOf();
      const key = XYZ.map((name) => [space[name].min, space[name].max]).join();
      if (kept?.key !== key)
        kept = { key, built: shape.build(space, { isColored: !!coloring, values: coloring?.values }) };
      const { sheet, counts, findings } = kept.built;
      if (sheet.sides.length === 0) {
        const hint =
          source && source.kind !== "formula"
            ? "Check the ranges. A face needs three neighbouring points with heights."
            : "Check the formulas and the ranges. For a complex `z`, set `part: abs`.";
        const message = "Nothing is drawn: no part of the surface lies within the axis ranges.";
        const empty = warning(site, "nothing-drawn", message, hint);
        return { nodes: [], geometry: [{ dimensions: 3, paths: [] }], findings: [...findings, empty] };
      }
      const field = coloring?.field && shape.over?.(space, coloring.field);
      const look = { plain, coloring, field, scale, light, theme };
      const range = heightsOf(sheet, space.z);
      const contours = drawContours(spec, levels, sheet, range, look, space);
      const stats = {
        form: source?.kind ?? "parametric",
        ...(counts && { columns: counts[0], rows: counts[1] }),
        vertices: sheet.vertices.length / SHEET_STRIDE,
        faces: sheet.sides.length,
        ...range,
      };
      return {
        nodes: [],
        solids: [...surfaceSolids(spec, kept.built, look, space), ...contours.solids],
        geometry: [{ dimensions: 3, paths: [], stats }, ...contours.geometry],
        tables: (rows) => [
          surfaceTable({ spec, source, parametric, coloring, space }, rows, context),
          {
            name: "lines",
            parts: contours.geometry.flatMap((one) =>
              pathParts(one, [{ name: "level", axis: axes.z, values: Number(one.stats?.level) }], axes, projection),
            ),
          },
        ],
        findings,
      };
    },
  };
}

/** Reports keys that the style, or another key, leaves with nothing to do. */
function keysAgree(spec: Spec, { site }: LayerContext): boolean {
  const { style = "solid" } = spec;
  const needs = {
    lineWidth: ["mesh", "wire"],
    meshLines: ["mesh", "wire"],
    lineColor: ["mesh"],
    hiddenLines: ["wire"],
    light: ["solid", "mesh"],
  };
  const idle = Object.entries(needs).filter(([key, styles]) => spec[key as keyof Spec] && !styles.includes(style));
  for (const [key, [wanted]] of idle) {
    const message = `\`${key}\` has no meaning for a \`${style}\` surface.`;
    fail(site.at(key, KEY), "unused-key", message, `Remove it, or set \`style: ${wanted}\`.`);
  }
  if (!spec.color || spec.colorBy === undefined) return idle.length === 0;
  const hint = "Remove one. The lines of a mesh take `lineColor`.";
  return !!fail(site.at("color", KEY), "conflicting-keys", "`color` and `colorBy` can't be used together.", hint);
}

/** The surface would hide contours on a floor that it stood on. */
function withRoomBelow(heights: Spread, limits: AxisLimits): Spread {
  if (heights.hasPole?.[0]) return heights;
  const { to, from } = evennessOf(limits);
  const top = Math.max(heights.min, limits.max ?? heights.max);
  return { ...heights, min: from(to(heights.min) - 0.7 * (to(top) - to(heights.min))) };
}

function heightsOf({ vertices }: Sheet, z: Scale): Extent {
  let [low, high] = [Infinity, -Infinity];
  for (let at = 2; at < vertices.length; at += SHEET_STRIDE) {
    low = Math.min(low, vertices[at]);
    high = Math.max(high, vertices[at]);
  }
  return { min: z.invert(low * z.length), max: z.invert(high * z.length) };
}
