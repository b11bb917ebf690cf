/** The gallery's sections, by what a reader is looking for, each with its fixtures in order. */
export const SECTIONS: Readonly<Record<string, string>> = {
  Recipes: `seeds roc confusion-matrix brackets dose-response kaplan-meier volcano-plot forest-plot latency-tail
    stacked-spectra residuals corner-plot bland-altman speed-up clustered-heatmap`,
  "Change over time": "co2 stocks seattle-weather climate year-columns stacked-areas candlestick hilo connectors",
  "Comparing groups": "bars sales stem pie radar",
  Distributions: "histogram means box violin densities",
  "Relationships and fits": "penguins assay fit point-labels keys",
  Formulas: "minimal damped bessel tangent areas parametric folium implicit regions polygon",
  "Fields and flows": "heatmap contour slopefield vectorfield vectors pendulum",
  Polar: "polar rose wind-rose",
  "Three dimensions": "volcano sombrero surfaces wires helix marks-3d",
  "Axes and panels": "log-axes scales bode y-axes breaks outlier facets panels inset",
  "Text and style": "annotations direct-labels maths scripts styles",
};
