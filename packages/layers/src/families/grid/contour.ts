import { warning } from "@plotwright/diagnostics/internal";
import { type ColorHints, type ColorScale, roundLevels, setLabel, thinnerLine } from "@plotwright/layout/internal";
import { type Box, type Color, PathBuilder, type SceneNode } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { AxisValues } from "../../axis/axis-values.ts";
import { nameSeries } from "../../labels/naming.ts";
import { readFormat } from "../../labels/number-text.ts";
import { inkOn } from "../../marks/fill.ts";
import { lineSwatch } from "../../marks/polyline.ts";
import { fade, lineStroke } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { pathParts } from "../../source-data/geometry.ts";
import { join } from "./company.ts";
import { inland } from "./inland.ts";
import { paintBands, traceLevels } from "./isolines.ts";
import { bandEdges, DEFAULT_BANDS, lineLevels, readLevels, writeLevels } from "./levels.ts";
import { cutOut, labelLines } from "./line-labels.ts";
import { isCut, measureSource, placesOffScale, whyEmpty } from "./measure.ts";
import { scaleSwatch } from "./paint-cells.ts";
import { tightExtent } from "./ranges.ts";
import { readSource, refuseKeys } from "./source.ts";
import { gridTable } from "./tables.ts";

export function resolveContour(spec: LayerSpecOf<"contour">, context: LayerContext): Layer | undefined {
  const { site, theme, layout } = context;
  const { filled = false, opacity = 1 } = spec;
  const { self, under } = join(spec, filled, context);
  const ground = filled ? self : under.findLast(({ fills }) => fills);
  const isSingle = Array.isArray(spec.levels) && spec.levels.length === 1;
  const linesAreKeyed = !ground && !spec.color && !isSingle && !spec.label;
  /** The colour scale shows this layer's values, whether or not this layer put them there. */
  const sharesScale = linesAreKeyed || ground?.subject === self.subject;
  const zAxis = sharesScale ? context.axes.color : new AxisValues("z");
  const source = readSource(spec, zAxis, context);
  const given = source && readLevels(spec, zAxis, context);
  const format = spec.labels ?? (!sharesScale && !isSingle);
  const write = format ? readFormat(format, 6, site.at("labels")) : null;
  if (!source || given === undefined || write === undefined) return undefined;
  if (source.kind !== "formula" && !refuseKeys(spec, ["samples"], "data", context)) return undefined;

  const { measured, demands, sweeps, extent, colorExtent, hints } = measureSource(source);
  const naming = nameSeries(spec.label, source.demands.z.name, 1, site);
  const ownColor = spec.color ?? (ground || linesAreKeyed ? theme.series.backdrop : undefined);
  const style = context.styles.next(naming.announced ? naming.label?.text : undefined, { color: ownColor, opacity });
  const lineWidth =
    spec.lineWidth ?? (ground ? theme.series.thinLineWidth : thinnerLine(theme, 0.75, theme.series.lineWidth));
  const stroke = lineStroke({ dash: spec.dash, lineWidth }, style, theme);
  const hasLines = !filled || !!(spec.color ?? spec.lineWidth ?? spec.dash ?? write);
  let scale: ColorScale | undefined;
  const swatch = (box: Box) => (filled && scale ? scaleSwatch(box, scale) : lineSwatch(box, stroke));

  const colorOf = (level: number, { colorOf: shade, min, max }: ColorScale): Color => {
    if (linesAreKeyed) return fade(shade(level), opacity);
    if (spec.color || !ground) return stroke.color;
    return fade(inkOn(shade(sharesScale ? level : min + (max - min) / 3), theme), opacity);
  };
  const bandHints = (): ColorHints => {
    const { kind, range } = measured;
    const edges = Array.isArray(given) ? bandEdges(given, measured) : [];
    if (edges.length > 1) return { ...hints(), levels: edges };
    const count = typeof given === "number" ? given : DEFAULT_BANDS;
    return { ...hints(), levels: isCut(measured) && range ? roundLevels({ kind, ...range }, count) : count };
  };

  return {
    demands,
    colorDemand:
      filled || linesAreKeyed
        ? {
            ...source.demands.z,
            wholeNumbers: false,
            get hints() {
              return filled ? bandHints() : Array.isArray(given) ? source.demands.z.hints : hints();
            },
          }
        : undefined,
    series: [{ ...naming, quiet: true, swatch }],
    overhang: 0,
    sweeps,
    extent,
    dependentExtent(scales, limits) {
      if (!sharesScale) measured.kind = "linear";
      const color = colorExtent(scales, spec.samples);
      if (linesAreKeyed && Array.isArray(given)) return { color: tightExtent(given, limits.color) };
      return filled || linesAreKeyed ? { color } : {};
    },
    draw(projection, { color }) {
      scale = color;
      const bands = filled ? (color.levels ?? []) : [];
      const levels = Array.isArray(given)
        ? given
        : lineLevels(filled ? null : given, measured, sharesScale ? color : undefined);
      // A band holds its lower edge, and the last one its upper edge too.
      const floors = filled ? [-Infinity, ...bands.slice(0, -1), ...bands.slice(-1).map(justAbove)] : [];
      const all = [...new Set([...levels, ...floors, ...(ground && write ? [-Infinity] : [])])];
      const { traced, findings } = traceLevels(source, all, spec.samples, projection, measured.kind);
      const isolines = traced.slice(0, levels.length);
      const shades = floors.map((floor) => fade(color.colorOf(floor), opacity));
      const isNew = (_: unknown, index: number) =>
        index === 0 || color.colorOf(floors[index]) !== color.colorOf(floors[index - 1]);
      const nodes: SceneNode[] = paintBands(
        floors.filter(isNew).map((floor) => traced[all.indexOf(floor)]),
        shades.filter(isNew),
        projection,
      );

      const pages = isolines.map(({ lines }) => lines.map((line) => projection.toPage(line)));
      // Ink that suits the fill may vanish on the page, so labels keep within the edge of the data.
      const shores =
        ground && write ? traced[all.indexOf(-Infinity)].rings().map((ring) => projection.toPage(ring)) : [];
      const wanted = (write ? writeLevels(levels, write) : []).map((text, index) => {
        // The pale end of a scheme is too faint for small text.
        const ink = linesAreKeyed ? {} : { color: { ...colorOf(levels[index], color), a: 1 } };
        const label = setLabel({ text, literal: true, ...ink }, "point-label", layout);
        return { lines: ground ? inland(pages[index], shores, 0.75 * label.block.capHeight) : pages[index], label };
      });
      const taken = under.flatMap((member) => member.texts);
      const { texts, gaps, counts } = labelLines(wanted, projection, taken);
      self.texts = texts;
      pages.forEach((lines, index) => {
        if (!hasLines || lineWidth === 0 || lines.length === 0) return;
        const path = new PathBuilder();
        for (const piece of gaps.reduce<readonly ArrayLike<number>[]>(cutOut, lines)) path.polyline(piece);
        nodes.push({ kind: "path", path: path.build(), stroke: { ...stroke, color: colorOf(levels[index], color) } });
      });

      findings.push(...placesOffScale(source, projection));
      if (nodes.length === 0 && measured.range && source.kind !== "scatter") {
        const [min, max] = [measured.range.min, measured.range.max].map((end) => Number(end.toPrecision(6)));
        const message = `Nothing is drawn: no level is crossed within the axis ranges, where \`z\` runs from ${min} to ${max}.`;
        const hint = "Check `levels` and the ranges. Data need two rows and two columns.";
        findings.push(warning(site, "nothing-drawn", message, hint));
      } else if (nodes.length === 0) findings.push(whyEmpty(source, context));
      else if (spec.labels && pages.some((lines) => lines.length > 0) && !counts.some(Boolean)) {
        const hint = "Raise `width` or `height`, or use fewer `levels`.";
        findings.push(warning(site.at("labels"), "labels-dropped", "No line has room for its label.", hint));
      }
      return {
        nodes: [...nodes, ...texts.map(({ node }) => node)],
        texts,
        geometry: isolines.map(({ level, lines }) => ({ paths: lines, stats: { level } })),
        tables: (rows) => [
          gridTable({ source, spec, scales: projection, zAxis }, rows, context),
          {
            name: "lines",
            parts: isolines.flatMap(({ level, lines }) =>
              pathParts({ paths: lines }, [{ name: "level", axis: zAxis, values: level }], context.axes, projection),
            ),
          },
        ],
        findings,
      };
    },
  };
}

const justAbove = (value: number) => value + Math.max(1e-13 * Math.abs(value), Number.MIN_VALUE);
