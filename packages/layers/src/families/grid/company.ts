import type { PlacedText } from "@plotwright/layout/internal";
import type { LayerContext } from "../../model/layer.ts";
import type { SourceSpec } from "./model.ts";

/** A heatmap or a contour layer, as later ones in its panel see it. */
interface Member {
  /** The same for layers that show the same values. */
  readonly subject: string;
  readonly fills: boolean;
  /** Those of its latest drawing. */
  texts: readonly PlacedText[];
}

/** Whether an earlier layer of the panel has coloured the plane. */
export const isOverFill = ({ styles, peers }: LayerContext) =>
  peers<Member>("grids", styles).some(({ fills }) => fills);

/** Adds a layer to its panel's, and gives those that lie under it. */
export function join({ data, z, part }: SourceSpec, fills: boolean, { styles, peers }: LayerContext) {
  const members = peers<Member>("grids", styles);
  const under = [...members];
  const self: Member = { subject: JSON.stringify([data, z, part]), fills, texts: [] };
  members.push(self);
  return { self, under };
}
