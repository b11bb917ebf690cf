const LONGEST_NAME = 80;
const LONGEST_LIST = 6;

/** Annotations are absent, since they make no kind of chart. */
const CHARTS: Readonly<Record<string, string>> = {
  function: "line chart",
  line: "line chart",
  parametric: "parametric curve",
  implicit: "implicit curve",
  area: "area chart",
  region: "shaded region",
  slopefield: "slope field",
  vectorfield: "vector field",
  vectors: "vector plot",
  points: "scatter plot",
  bar: "bar chart",
  stem: "stem plot",
  hilo: "high-low chart",
  candlestick: "candlestick chart",
  polygon: "polygon plot",
  pie: "pie chart",
  radar: "radar chart",
  histogram: "histogram",
  box: "box plot",
  violin: "violin plot",
  fit: "fitted curve",
  heatmap: "heat map",
  contour: "contour plot",
  surface: "surface plot",
};

export function chartName(types: readonly string[]): string {
  const [first = "diagram", ...others] = new Set(types.flatMap((type) => CHARTS[type] ?? []));
  return others.length > 0 ? `${first} with ${listOf(others)}` : first;
}

export function listOf(items: readonly string[]): string {
  const shown =
    items.length > LONGEST_LIST
      ? [...items.slice(0, LONGEST_LIST - 1), `${items.length - LONGEST_LIST + 1} more`]
      : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

/** On one line, and cut short if it is long. */
export function brief(text: string, limit = LONGEST_NAME): string {
  const characters = [...text.replaceAll("\n", " ")];
  return characters.length > limit ? `${characters.slice(0, limit - 1).join("")}…` : characters.join("");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
