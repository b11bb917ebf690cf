/** The means and the covariances of weighted columns, as NumPy's `cov` with `aweights`. `size` is Kish's effective one. */
export function momentsOf(columns: readonly Float64Array[], weights?: Float64Array) {
  const { length } = columns[0];
  const total = (term: (row: number) => number) => {
    let all = 0;
    for (let row = 0; row < length; row++) all += (weights?.[row] ?? 1) * term(row);
    return all;
  };
  const weight = total(() => 1);
  const size = (weight * weight) / total((row) => weights?.[row] ?? 1);
  // Measured from the first value, equal values have no spread at all.
  const means = columns.map((column) => column[0] + total((row) => column[row] - column[0]) / weight);
  const covariance = (a: number, b: number) =>
    total((row) => (columns[a][row] - means[a]) * (columns[b][row] - means[b])) / (weight - weight / size);
  return { weight, size, means, covariance };
}
