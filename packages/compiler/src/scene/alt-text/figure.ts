import type { LaidFigure } from "../../layout/drawing.ts";
import { describePanel, textsOf } from "./panel.ts";
import { brief, capitalised, chartName, listOf } from "./words.ts";

const LONGEST_DESCRIPTION = 700;
const PANELS_DESCRIBED = 4;

/** The figure's own title, which is set after any other. */
function heading({ texts }: LaidFigure) {
  return texts.findLast(({ role }) => role === "title");
}

/** One panel speaks for all those of `pairs`, and a plot for its margins. */
function picturesIn({ panels }: LaidFigure) {
  const parts = panels.map(({ drawn }) => drawn.panel.heritage.part);
  const firstOf = (whole: object) => parts.findIndex((part) => part?.whole === whole && !part.valueAxis);
  return panels.filter((_, index) => {
    const part = parts[index];
    return part?.columns ? firstOf(part.whole) === index : !part?.plot;
  });
}

export function titleOf(layout: LaidFigure): string {
  const [panels, { texts }] = [picturesIn(layout), layout];
  const title = heading(layout);
  if (title) return title.text.replaceAll("\n", " ");
  if (panels.length === 1) return capitalised(describePanel(panels[0], textsOf(panels[0], panels, texts), false));
  const charts = panels.map(({ drawn }) => chartName(drawn.layers));
  return `Figure of ${panels.length} panels: ${listOf([...new Set(charts)])}`;
}

/** Alt text for a spec that has none, from what the figure itself says. */
export function describeFigure(layout: LaidFigure): string {
  const [panels, { texts }] = [picturesIn(layout), layout];
  const title = heading(layout);
  const said = (role: string) => [
    ...new Set(texts.filter((text) => text.role === role).map(({ text }) => brief(text))),
  ];
  const parts = panels.slice(0, PANELS_DESCRIBED).map((panel, index) => {
    const own = textsOf(panel, panels, texts);
    const chart = describePanel(panel, own, true);
    const name = own.find(({ role }) => role === "panel-title");
    return panels.length === 1
      ? capitalised(chart)
      : `Panel ${index + 1}${name ? `, ${brief(name.text)}` : ""}: ${chart}`;
  });
  const series = said("legend-label");
  const sentences = [
    ...(title ? [brief(title.text), ...said("subtitle").slice(-1)] : []),
    ...(panels.length > 1 ? [`Figure of ${panels.length} panels`] : []),
    ...parts,
    ...(panels.length > parts.length ? [`And ${panels.length - parts.length} more`] : []),
    ...new Set(panels.flatMap(({ drawn }) => drawn.layers.flatMap(({ layer }) => layer.method ?? []))),
    ...(series.length > 0 ? [`Series: ${listOf(series)}`] : []),
  ];
  return brief(sentences.map((text) => (/[.?!…]$/.test(text) ? text : `${text}.`)).join(" "), LONGEST_DESCRIPTION);
}
