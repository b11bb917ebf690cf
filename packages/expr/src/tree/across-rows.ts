const SUMMARIES = "max min mean median sum std";
/** What other tools call them. */
const OTHER_NAMES = {
  mean: "avg average nanmean",
  std: "sd stdev stddev nanstd",
  max: "maximum amax nanmax",
  min: "minimum amin nanmin",
  sum: "total nansum",
};
const RUNNING = "cumsum cumprod cummax cummin diff lag lead shift rolling rank";

/** The cure for a function of one argument that was meant to look at many rows of data. */
export function acrossRowsHint(name: string): string | undefined {
  const isIn = (names: string) => names.split(" ").includes(name);
  if (isIn(RUNNING)) return "An expression sees one row of data at a time. Compute this column beforehand.";
  const where = "in a channel or `filter` of a layer with data";
  if (isIn(SUMMARIES)) return `\`${name}(column)\` sums up a column only ${where}, such as a \`line\`.`;
  const [meant] = Object.entries(OTHER_NAMES).find(([, others]) => isIn(others)) ?? [];
  return meant && `To sum up a column, write \`${meant}(column)\`, ${where}.`;
}
