import type { FigureLayout } from "@plotwright/layout";
import type { PanelDrawing } from "./panels/drawing.ts";

/** Alt text for a spec that has none, from what the figure itself says. */
export function describeFigure({ panels, texts }: FigureLayout<PanelDrawing>): string {
  const said = (role: string) =>
    texts.filter((text) => text.role === role).map(({ text }) => text.replaceAll("\n", " "));
  const types = new Set(panels.flatMap(({ drawn }) => drawn.layers.map(({ type }) => type)));
  const list = (lead: string, items: readonly string[]) => (items.length > 0 ? [`${lead}: ${items.join("; ")}.`] : []);
  return [
    `A ${[...types].join(" and ")} plot.`,
    ...list("Title", [...said("title"), ...said("subtitle")]),
    ...list("Axes", said("axis-label")),
    ...list("Series", said("legend-label")),
  ].join(" ");
}
