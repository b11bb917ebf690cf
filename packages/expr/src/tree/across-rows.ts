const ACROSS_ROWS = "max min mean median sum std count cumsum cummax cummin diff lag lead rank";
/** What other tools call the functions of a table. */
const OTHER_NAMES = {
  "mean(column)": "avg average nanmean",
  "std(column)": "sd stdev stddev nanstd",
  "max(column)": "maximum amax nanmax",
  "min(column)": "minimum amin nanmin",
  "sum(column)": "total nansum",
  "count()": "len nrow",
  "countDistinct(column)": "nunique n_distinct",
  "quantile(column, 0.9)": "percentile",
  "lag(column, 1)": "shift",
  "rollingMean(column, 7)": "rolling rollmean",
  "ema(column, 0.1)": "ewm",
  "row()": "row_number",
  "isMissing(column)": "isna isnan isnull",
  "coalesce(column, 0)": "fillna",
  "fillDown(column)": "ffill",
  "exp(cumsum(ln(column)))": "cumprod",
};

/** The cure for a function that was meant to look at many rows of data. */
export function acrossRowsHint(name: string): string | undefined {
  const isIn = (names: string) => names.split(" ").includes(name);
  const where = "in a channel or `filter` of a layer with data";
  if (isIn(ACROSS_ROWS))
    return `\`${name}(column)\` spans a column only ${where}, such as a \`line\`, or in a step. Under \`define\`, give it as the \`value\` of a mapping with \`data\`.`;
  const [meant] = Object.entries(OTHER_NAMES).find(([, others]) => isIn(others)) ?? [];
  return meant && `For a column, write \`${meant}\`, ${where} or in a step.`;
}
