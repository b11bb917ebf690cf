// The works and their targets. A target bounds a measure of ours, or its ratio to the same measure of another row.
import * as inputs from "./inputs.js";

export const OURS = "Plotwright";
export const TENFOLD = "Plotwright, ten times the size";
export const UNCHANGED = "Plotwright, no change";
export const READING = "Plotwright, with no such step or layer";

const timeAgainst = (other, limit) => ({ row: OURS, measure: "time", other, limit });

export const SCALING = ["time", "memory"].map((measure) => ({ row: TENFOLD, measure, other: OURS, limit: 12 }));

/** A step's time is what it adds to starting Node and reading the files. */
const stepWork = (step, title) => ({
  title: `${title}, on a million-row CSV`,
  write: inputs.measurements(step),
  peers: [],
  baseline: "reading.plot.yaml",
  targets: [{ row: OURS, measure: "time", less: READING, limit: 1 }],
});

const statisticWork = (layer) => ({
  ...stepWork(layer, `The layer ${layer}`),
  write: inputs.scores(layer),
  targets: [{ row: OURS, measure: "time", less: READING, limit: 2 }],
});

export const WORKS = {
  small: {
    title: "One small figure to SVG",
    write: inputs.smallFigure,
    peers: ["node -e 0", "gnuplot", "matplotlib", "Vega-Lite"],
    targets: [timeAgainst("node -e 0", 2), timeAgainst("Vega-Lite", 1 / 3)],
  },
  many: {
    title: "200 figures to SVG",
    write: inputs.manyFigures,
    scripts: "small",
    count: 200,
    peers: ["gnuplot", "matplotlib", "Vega-Lite"],
    targets: [timeAgainst("gnuplot", 1)],
  },
  line: {
    title: "A million-row CSV as a line, to SVG",
    write: inputs.longLine,
    peers: ["gnuplot", "matplotlib", "Vega-Lite"],
    targets: [
      timeAgainst("gnuplot", 0.6),
      { row: OURS, measure: "size", limit: 200e3 },
      { row: OURS, measure: "memory", limit: 300e6 },
    ],
  },
  points: {
    title: "200,000 translucent points to PNG",
    write: inputs.cloud,
    peers: ["gnuplot", "matplotlib"],
    targets: [timeAgainst("matplotlib", 0.6)],
  },
  surface: {
    title: "A 100 x 100 surface to PDF",
    write: inputs.surface,
    peers: ["gnuplot", "matplotlib"],
    targets: [timeAgainst("matplotlib", 1 / 3)],
  },
  requests: {
    title: "Two million rows of times, names and numbers, as means in facets",
    write: inputs.requests,
    peers: ["pandas", "DuckDB"],
    targets: [timeAgainst("pandas", 0.6), { row: OURS, measure: "memory", other: "pandas", limit: 0.75 }],
  },
  wide: {
    title: "Two of a CSV's 20,000 columns as a line",
    write: inputs.wideTable,
    peers: [],
    targets: [],
  },
  summarize: stepWork("summarize", "Four summaries of 1,000 groups"),
  compute: stepWork("compute", "A z-score and a moving average in 1,000 groups"),
  join: stepWork("join", "A join with 100,000 rows"),
  ...Object.fromEntries(["density", "hexbin", "ecdf", "roc", "smooth"].map((layer) => [layer, statisticWork(layer)])),
  files: {
    title: "1,000 small CSV files by a pattern, to SVG",
    write: inputs.manyFiles,
    peers: [],
    targets: [{ row: OURS, measure: "time", limit: 2 }],
  },
  rebuild: {
    title: "A project of 1,000 specs, with the cache on",
    write: inputs.project,
    cached: true,
    peers: [],
    targets: [
      { row: UNCHANGED, measure: "time", other: OURS, limit: 0.1 },
      { row: TENFOLD, measure: "memory", other: OURS, limit: 1.25 },
    ],
  },
};
