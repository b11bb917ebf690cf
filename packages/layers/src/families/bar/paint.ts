import type { Projection, Theme } from "@plotwright/layout/internal";
import { type Color, type Path, PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";
import { type Fill, fillPath, solidOf } from "../../marks/fill.ts";
import { dashLengths, fade, type SeriesStyle } from "../../marks/style.ts";
import type { LegendSeries } from "../../model/layer.ts";
import type { BarSpec } from "./model.ts";
import type { Shape } from "./shapes.ts";

/** Paints the bars of one series. */
export class BarPaint {
  readonly outline?: Stroke;
  readonly #spec: BarSpec;
  readonly #style: SeriesStyle;
  readonly #theme: Theme;

  constructor(spec: BarSpec, style: SeriesStyle, theme: Theme) {
    this.#spec = spec;
    this.#style = style;
    this.#theme = theme;
    const { fill, color, dash, opacity = 1 } = spec;
    const needsOutline = dash || style.patterned || (fill && (color || fill.a === 0 || spec.hatch));
    const width = spec.lineWidth ?? (needsOutline ? theme.series.thinLineWidth : 0);
    // An outline in the colour of the inside would not show.
    const ink = fill ? style.color : fade(theme.annotation.line.color, opacity);
    if (width > 0) this.outline = { color: ink, width, dash: dash && dashLengths(dash) };
  }

  /** `color` is what `colorBy` gives a bar. */
  fill(color?: Color): Fill {
    const style = color ? { color: fade(color, this.#spec.opacity ?? 1), hatch: this.#style.hatch } : this.#style;
    return solidOf(this.#spec, style, this.#theme);
  }

  /** Where values give the colours, the series' own is nowhere to be seen, so its swatch is neutral. */
  swatchOf(isColoredByValue: boolean): Pick<LegendSeries, "swatch" | "isColoredByValue"> {
    const color = isColoredByValue ? this.#theme.series.backdrop : undefined;
    return { isColoredByValue, swatch: (box) => this.#paint(new PathBuilder().rect(box).build(), color) };
  }

  draw(shapes: readonly Shape[], colorOf: (shape: Shape) => Color | undefined, projection: Projection): SceneNode[] {
    const paths = new Map<Color | undefined, PathBuilder>();
    for (const shape of shapes) {
      const color = colorOf(shape);
      const builder = paths.get(color) ?? new PathBuilder();
      paths.set(color, builder.polyline(projection.toPage(shape.ring.subarray(0, -2))).closePath());
    }
    return [...paths].flatMap(([color, builder]) => this.#paint(builder.build(), color));
  }

  #paint(path: Path, color?: Color): SceneNode[] {
    const [ground, ...hatching] = fillPath(path, this.fill(color));
    // Bars that are wider than their spacing must not cancel where they meet.
    const solid: SceneNode = ground.kind === "path" ? { ...ground, fillRule: "nonzero" } : ground;
    return [solid, ...hatching, ...(this.outline ? [{ kind: "path", path, stroke: this.outline } as const] : [])];
  }
}
