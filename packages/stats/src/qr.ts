export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

/** Modified Gram-Schmidt, with the target carried along as a last column, which is what makes it stable. It overwrites the columns. */
export function factorise(
  columns: readonly Float64Array[],
  target: Float64Array,
): { upper: number[][]; projected: number[] } {
  const all = [...columns, target.slice()];
  const rows = columns.map((column, index) => {
    const norm = Math.sqrt(dot(column, column));
    return all.map((other, place) => {
      if (place <= index || norm === 0) return place === index ? norm : 0;
      const share = dot(column, other) / norm;
      for (let row = 0; row < other.length; row++) other[row] -= (share / norm) * column[row];
      return share;
    });
  });
  return { upper: rows.map((row) => row.slice(0, -1)), projected: rows.map((row) => row[columns.length]) };
}

export function solveUpper(upper: readonly number[][], target: readonly number[]): number[] {
  const solution = target.map(() => 0);
  for (let row = target.length - 1; row >= 0; row--)
    solution[row] = (target[row] - dot(upper[row], solution)) / upper[row][row];
  return solution;
}
