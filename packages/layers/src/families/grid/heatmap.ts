import { countText, warning } from "@plotwright/diagnostics/internal";
import type { ColorScale } from "@plotwright/layout/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { nameSeries } from "../../labels/naming.ts";
import { readFormat } from "../../labels/number-text.ts";
import { inkOn } from "../../marks/fill.ts";
import { fade } from "../../marks/style.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { writeCells } from "./cell-text.ts";
import { cellsProbe, gridCells, sampledCells } from "./cells.ts";
import { clustersOf } from "./cluster.ts";
import { join } from "./company.ts";
import { measureSource, placesOffScale, whyEmpty } from "./measure.ts";
import { cellBorders, paintCells, scaleSwatch } from "./paint-cells.ts";
import { tightExtent } from "./ranges.ts";
import { readSource, refuseKeys } from "./source.ts";
import { gridTable } from "./tables.ts";

export function resolveHeatmap(spec: LayerSpecOf<"heatmap">, context: LayerContext): Layer | undefined {
  const { site, theme } = context;
  const source = readSource({ ...spec, hasCells: true }, context.axes.color, context);
  const write = spec.text ? readFormat(spec.text, 3, site.at("text")) : null;
  if (!source || write === undefined) return undefined;
  const isContinuous = source.kind !== "grid" && spec.samples === undefined;
  const form = source.kind === "formula" ? "an expression" : "scattered points";
  if (source.kind === "grid" && !refuseKeys(spec, ["samples"], "a grid", context)) return undefined;
  if (spec.bins && !refuseKeys(spec, ["cluster"], "rows in bins", context)) return undefined;
  if (source.kind !== "grid" && !refuseKeys(spec, ["cluster"], form, context)) return undefined;
  if (isContinuous && !refuseKeys(spec, ["text", "color", "lineWidth"], `${form} with no \`samples\``, context))
    return undefined;

  const { self } = join(spec, true, context);
  const { demands, sweeps, extent, colorExtent, hints } = measureSource(source, true);
  const clusters = clustersOf(spec, context);
  const opacity = spec.opacity ?? 1;
  const border = {
    color: spec.color ?? theme.background,
    width: spec.lineWidth ?? (spec.color ? theme.series.thinLineWidth : 0),
  };
  const naming = nameSeries(spec.label, source.demands.z.name, 1, site);
  let scale: ColorScale | undefined;

  return {
    demands,
    dendrograms: clusters.dendrograms,
    colorDemand: {
      ...source.demands.z,
      get hints() {
        return hints();
      },
    },
    series: [{ ...naming, quiet: true, swatch: (box) => (scale ? scaleSwatch(box, scale) : []) }],
    overhang: 0,
    sweeps,
    extent,
    dependentExtent: (scales) => ({ color: colorExtent(scales, spec.samples) }),
    draw(projection, { color }) {
      scale = color;
      const cells =
        source.kind === "grid"
          ? { ...gridCells(source, projection), findings: [] }
          : sampledCells(source, spec.samples, projection, color.kind);
      const binning = source.kind === "grid" ? source.binning : undefined;
      const findings = [...placesOffScale(source, projection), ...cells.findings, ...(binning?.findings ?? [])];
      const range = tightExtent(cells.values, { kind: "linear" });
      if (!range || cells.across.centres.length * cells.down.centres.length === 0)
        return {
          nodes: [],
          geometry: [{ paths: [] }],
          findings: binning?.findings.length ? findings : [...findings, whyEmpty(source, context)],
        };

      const children = paintCells(cells, color.colorOf, spec.smooth ?? isContinuous, opacity);
      if (border.width > 0) children.push(cellBorders(cells, border));
      const inkFor = (value: number) => inkOn(fade(color.colorOf(value), opacity), theme);
      const { texts = [], dropped = 0 } = write
        ? writeCells(cells, projection.frame, write, inkFor, context.layout)
        : {};
      self.texts = texts;
      if (dropped > 0) {
        const message = `${countText(dropped)} of ${countText(dropped + texts.length)} values don't fit their cells, and are left out.`;
        const hint = "Raise `width` or `height`, or give `text` a format with fewer digits, such as `.0f`.";
        findings.push(warning(site.at("text"), "labels-dropped", message, hint));
      }
      const { columns } = cells;
      const missing = cells.values.filter(Number.isNaN).length;
      const stats = { columns, rows: cells.values.length / columns, min: range.min, max: range.max, missing };
      return {
        nodes: [{ kind: "group", clip: projection.outline, children }, ...texts.map(({ node }) => node)],
        texts,
        geometry: [{ paths: [], stats: { ...stats, ...clusters.stats }, probe: () => cellsProbe(cells) }],
        tables: (rows) => [
          gridTable(
            { source, spec: { ...spec, hasCells: true }, scales: projection, zAxis: context.axes.color },
            rows,
            context,
          ),
          ...clusters.tables,
        ],
        findings,
        leftOut: binning?.leftOut,
      };
    },
  };
}
