/** The cure for a polar histogram, which is refused at several stages. */
export const WIND_ROSE_HINT =
  "To count angles by sector, use `{type: bar, theta: round(dir / 22.5) * 22.5, aggregate: count}` with `angles: degrees`, where `dir` is your column.";
