import type { PlacedText, Theme } from "@plotwright/layout";
import type { Color } from "@plotwright/scene";
import type { LayerContext } from "../layer.ts";
import type { SourceSpec } from "./model.ts";

/** A heatmap or a contour layer, as later ones in its panel see it. */
export interface Member {
  /** The same for layers that show the same values. */
  readonly subject: string;
  readonly fills: boolean;
  /** Those of its latest drawing. */
  texts: readonly PlacedText[];
}

/** Adds a layer to its panel's, and gives those that lie under it. */
export function join({ data, z, part }: SourceSpec, fills: boolean, { styles, peers }: LayerContext) {
  const members = peers<Member>("grids", styles);
  const under = [...members];
  const self: Member = { subject: JSON.stringify([data, z, part]), fills, texts: [] };
  members.push(self);
  return { self, under };
}

const WHITE: Color = { r: 255, g: 255, b: 255, a: 1 };
const BLACK: Color = { r: 0, g: 0, b: 0, a: 1 };

/** Black or white, whichever has more contrast (by WCAG) with a colour laid over the background. */
export function inkOn(color: Color, { background, frame }: Theme): Color {
  const [r, g, b] = (["r", "g", "b"] as const).map((channel) => {
    const level = (color[channel] * color.a + (frame.background ?? background)[channel] * (1 - color.a)) / 255;
    return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * r + 0.7152 * g + 0.0722 * b > 0.179 ? BLACK : WHITE;
}
