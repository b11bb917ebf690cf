import type { Diagnostic } from "@plotwright/diagnostics";
import type { FigureLayout } from "@plotwright/layout";
import type { Box } from "@plotwright/scene";
import type { PanelDrawing } from "./panel.ts";

type Pair = readonly [number, number];

/** The geometry that is drawn. Boxes and corners are points from the top left; the rest is in axis units. */
export interface Inspection {
  readonly width: number;
  readonly height: number;
  readonly panels: readonly {
    readonly frame: Box;
    readonly axes: Readonly<Record<string, InspectedAxis>>;
    readonly legend: Box | null;
    readonly layers: readonly { readonly type: string; readonly series: readonly InspectedSeries[] }[];
  }[];
  readonly texts: readonly { readonly text: string; readonly role: string; readonly corners: readonly Pair[] }[];
  readonly diagnostics: readonly Omit<Diagnostic, "sourceLine" | "endColumn">[];
}

interface InspectedAxis {
  readonly range: Pair;
  readonly unit: string | null;
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
}

interface InspectedSeries {
  readonly label: string | null;
  readonly paths: readonly (readonly Pair[])[];
  readonly points: readonly Pair[];
  readonly stats: Readonly<Record<string, unknown>>;
}

export function inspect(
  size: { width: number; height: number },
  layout: FigureLayout<PanelDrawing> | undefined,
  diagnostics: readonly Diagnostic[],
): Inspection {
  return {
    ...size,
    panels: (layout?.panels ?? []).map(({ frame, axes, legend, drawn }) => ({
      frame,
      axes: Object.fromEntries(
        Object.entries(axes).map(([name, { range, unit = null, ticks }]) => [name, { range, unit, ticks }]),
      ),
      legend: legend ?? null,
      layers: drawn.layers.map(({ type, layer, drawing }) => ({
        type,
        series: drawing.geometry.map(({ paths, points, stats = {} }, index) => ({
          label: layer.series[index].label?.text ?? null,
          paths: paths.map(pairs),
          points: points ? pairs(points) : [],
          stats,
        })),
      })),
    })),
    texts: (layout?.texts ?? []).map(({ text, role, corners }) => ({ text, role, corners })),
    diagnostics: diagnostics.map(({ sourceLine: _, endColumn: __, ...diagnostic }) => diagnostic),
  };
}

function pairs(values: Float64Array): Pair[] {
  return Array.from({ length: values.length / 2 }, (_, index) => [values[2 * index], values[2 * index + 1]]);
}
