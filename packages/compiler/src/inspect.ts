import type { Diagnostic } from "@plotwright/diagnostics";
import type { PanelLayout } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import type { LaidFigure, LaidPanel } from "./layout/drawing.ts";

type Pair = readonly [number, number];

/** The geometry that is drawn. Boxes and corners are points from the top left; the rest is in axis units. */
export interface Inspection extends InspectedKeys {
  readonly width: number;
  readonly height: number;
  readonly panels: readonly InspectedPanel[];
  readonly texts: readonly { readonly text: string; readonly role: string; readonly corners: readonly Pair[] }[];
  readonly diagnostics: readonly Omit<Diagnostic, "sourceLine" | "endColumn">[];
}

/** At the top level, those that several panels share. */
interface InspectedKeys {
  readonly legend: Box | null;
  readonly colorBar: (InspectedAxis & { readonly box: Box }) | null;
}

interface InspectedPanel extends InspectedKeys {
  readonly frame: Box;
  readonly axes: Readonly<Record<string, InspectedAxis>>;
  readonly layers: readonly { readonly type: string; readonly series: readonly InspectedSeries[] }[];
  readonly insets: readonly InspectedPanel[];
}

interface InspectedAxis {
  readonly range: Pair;
  readonly unit: string | null;
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
}

interface InspectedSeries {
  readonly label: string | null;
  /** A point is `[x, y]`, `[theta, r]` or `[x, y, z]`. */
  readonly paths: readonly (readonly number[][])[];
  readonly points: readonly number[][];
  readonly stats: Readonly<Record<string, unknown>>;
}

export function inspect(
  size: { width: number; height: number },
  layout: LaidFigure | undefined,
  diagnostics: readonly Diagnostic[],
): Inspection {
  return {
    ...size,
    panels: (layout?.panels ?? []).map(inspectPanel),
    ...inspectKeys(layout ?? {}),
    texts: (layout?.texts ?? []).map(({ text, role, corners }) => ({ text, role, corners })),
    diagnostics: diagnostics.map(({ sourceLine: _, endColumn: __, ...diagnostic }) => diagnostic),
  };
}

function inspectPanel(panel: LaidPanel): InspectedPanel {
  const axes = panel.drawn.panel.kind === "pie" ? [] : Object.entries(panel.axes);
  return {
    frame: panel.frame,
    axes: Object.fromEntries(axes.map(([name, axis]) => [name, inspectAxis(axis)])),
    ...inspectKeys(panel),
    layers: panel.drawn.layers.map(({ spec, layer, drawing }) => ({
      type: spec.type,
      series: drawing.geometry.map(({ paths, points, stats = {}, dimensions = 2 }, index) => ({
        label: layer.series[index]?.label?.text ?? null,
        paths: paths.map((path) => pointsOf(path, dimensions)),
        points: points ? pointsOf(points, dimensions) : [],
        stats: Object.fromEntries(
          Object.entries(stats).map(([name, value]) => [name, value instanceof Float64Array ? [...value] : value]),
        ),
      })),
    })),
    insets: panel.insets.map(inspectPanel),
  };
}

function inspectKeys({ legend, colorBar }: Pick<PanelLayout, "legend" | "colorBar">): InspectedKeys {
  return { legend: legend ?? null, colorBar: colorBar ? { box: colorBar.box, ...inspectAxis(colorBar) } : null };
}

function inspectAxis({ range, unit, ticks }: PanelLayout["axes"][string]): InspectedAxis {
  return { range, unit: unit ?? null, ticks };
}

function pointsOf(values: Float64Array, size: number): number[][] {
  return Array.from({ length: values.length / size }, (_, index) => [
    ...values.subarray(size * index, size * index + size),
  ]);
}
