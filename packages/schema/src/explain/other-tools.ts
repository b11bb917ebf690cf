// The words of gnuplot, matplotlib, Vega-Lite, Plotly and pgfplots. They are compared without case, `-` or `_`.

/** Our key, with the words that others have for it. A word may stand for several: the first that fits wins. */
const KEYS: Record<string, string> = {
  type: "mark kind geom with",
  layers: "layer series plots plot traces marks curves",
  define: "defs defines definitions constants variables vars params parameters functions let",
  data: "dataset datasets source sources file csv table datafile",
  legend: "key showlegend",
  label: "name title legend text",
  title: "name heading label",
  color: "c lc linecolor stroke col",
  opacity: "alpha",
  lineWidth: "lw width strokewidth thickness",
  dash: "ls linestyle linetype lt dashtype dt strokedash dashes",
  marker: "pt pointtype symbol shape point",
  xError: "xerr errorx dx",
  yError: "yerr errory error errors err dy",
  y: "f fn function expr expression formula equation yaxis",
  x: "xaxis",
  value: "y values",
  category: "x names labels",
  domain: "range xrange xlim interval",
  range: "lim limits domain extent",
  samples: "n points npoints resolution",
  scale: "type",
  reverse: "invert inverted reversed flip",
  position: "loc location orient pos anchor",
  columns: "ncol ncols cols",
  rows: "values records",
  file: "url path filename src csv",
  delimiter: "sep separator",
  formats: "format terminal",
  description: "alt alttext",
  size: "fontsize ms s",
  weight: "fontweight",
  style: "fontstyle",
  low: "min lower minus",
  high: "max upper plus",
  extends: "base name preset",
  font: "fontfamily family typeface",
  fontSize: "size textsize basesize",
  palette: "colors colours colorway colorcycle",
  colorScheme: "cmap colormap scheme colorscale",
};

/** Words whose cure is more than another name, by a key of the mapping where they make sense. */
const CURES: [needs: string, words: RegExp, cure: string][] = [
  ["layers", /^([xy])(?:label|title)$/, "Write `$1: {label: ...}`."],
  ["layers", /^([xy])(?:lim|range|min|max|domain)$/, "Write `$1: {range: [min, max]}`; either end may be `auto`."],
  ["layers", /^(?:log([xy])|([xy])(?:scale|log|mode)|semilog([xy]))$/, "Write `$1$2$3: {scale: log}`."],
  ["layers", /^(?:logscale|log|loglog)$/, "Write `y: {scale: log}`, and likewise for `x`."],
  ["layers", /^(?:figsize|size)$/, "Write `width` and `height`, as in `width: 6 in`."],
  ["layers", /^(?:axes|axis)$/, "Write the axes `x` and `y` at the top level."],
  ["layers", /^(?:format|terminal)$/, "Write `output: {formats: [svg, pdf]}`."],
  ["layers", /^dpi$/, "Write `output: {dpi: 300}`."],
  ["layers", /^(?:font|fontfamily|fontname|typeface)$/, "Write `theme: {font: serif}`. Font files go in `fonts`."],
  ["layers", /^(?:fontsize|textsize)$/, "Write `theme: {fontSize: 9}`."],
  ["layers", /^(?:palette|colors|colours|colorway|colorcycle)$/, "Write `theme: {palette: [navy, tomato]}`."],
  ["layers", /^(?:style|template|journal)$/, "Write `theme` and its name, as in `theme: nature`."],
  ["range", /^(?:log|logscale)$/, "Write `scale: log`."],
  ["range", /^(?:min|max|from|to)$/, "Write `range: [min, max]`; either end may be `auto`."],
  ["marker", /^(?:s|ms|ps|size|markersize|pointsize)$/, "Write `marker: {size: 4}`."],
  ["marker", /^(?:mfc|markerfacecolor|facecolor)$/, "Write `marker: {fill: ...}`."],
  [
    "type",
    /^(?:orientation|orient|horizontal|vert)$/,
    "Exchange the layer's `x` and `y`: it lies along the axis of its values.",
  ],
  ["type", /^encoding$/, "Write the channels in the layer itself, as in `x: time`."],
  ["weight", /^bold$/, "Write `weight: bold`."],
  ["style", /^italic$/, "Write `style: italic`."],
];

const VALUES: Record<string, string> = {
  points: "scatter point dots markers circle scatterplot errorbar errorbars yerrorbars",
  line: "lines plot linespoints lineplot path",
  density: "kde kdeplot kdensity ridge ridgeline",
  ecdf: "cdf ecdfplot",
  smooth: "loess lowess trend",
  qq: "qqplot probplot",
  survival: "km kaplanmeier survfit",
  compare: "bracket brackets significance ttest",
  function: "func fn curve formula fplot expression",
  log: "log10 logarithmic",
  linear: "lin quantitative",
  time: "date datetime temporal utc",
  "top-left": "upperleft northwest nw lefttop",
  "top-right": "upperright northeast ne righttop",
  "bottom-left": "lowerleft southwest sw leftbottom",
  "bottom-right": "lowerright southeast se rightbottom",
  top: "uppercenter topcenter north",
  bottom: "lowercenter bottomcenter south",
  left: "centerleft west",
  right: "centerright east",
  center: "middle centre",
  "outside-right": "outside",
  "outside-top": "above",
  "outside-bottom": "below",
  best: "auto",
  solid: "- none",
  dashed: "-- dash",
  dotted: ": dot",
  "dash-dot": "-.",
  circle: "o",
  square: "s box",
  diamond: "d",
  "triangle-up": "^ triangle",
  "triangle-down": "v",
  "triangle-left": "<",
  "triangle-right": ">",
  plus: "+",
  cross: "x",
  star: "* asterisk",
  dot: ". point",
  open: "hollow empty",
  filled: "full",
  true: "yes on y major show",
  false: "no off n none hide hidden",
};

function fold(word: string): string {
  return /[a-z]/i.test(word) ? word.toLowerCase().replace(/[\s_-]/g, "") : word;
}

function translate(table: Record<string, string>, word: string, allowed: readonly string[]): string | undefined {
  return Object.keys(table).find((ours) => allowed.includes(ours) && table[ours].split(" ").includes(fold(word)));
}

export const ourKey = (word: string, allowed: readonly string[]) => translate(KEYS, word, allowed);
export const ourValue = (word: string, allowed: readonly string[]) => translate(VALUES, word, allowed);

export function cureFor(word: string, allowed: readonly string[]): string | undefined {
  const found = CURES.find(([needs, words]) => allowed.includes(needs) && words.test(fold(word)));
  return found && fold(word).replace(found[1], found[2]);
}
