/** The rings between two graphs, each given as x and y in turn with NaN breaks. There is one wherever both exist. */
export function ringsBetween(upper: Float64Array, lower: Float64Array, along: (x: number) => number): number[][] {
  const rings: number[][] = [];
  const [uppers, lowers] = [runsOf(upper, along), runsOf(lower, along)];
  const endOf = (run: number[]) => run[run.length - 2];
  for (let [i, j] = [0, 0]; i < uppers.length && j < lowers.length; ) {
    const from = Math.max(uppers[i][0], lowers[j][0]);
    const to = Math.min(endOf(uppers[i]), endOf(lowers[j]));
    if (from < to)
      rings.push([...slice(uppers[i], from, to, along), ...slice(lowers[j], from, to, along).reverse()].flat());
    if (endOf(uppers[i]) < endOf(lowers[j])) i++;
    else j++;
  }
  return rings;
}

/** In points. A break this narrow is a jump, and the fill goes on across it with no seam. */
const SEAM = 0.1;

function runsOf(points: Float64Array, along: (x: number) => number): number[][] {
  const runs: number[][] = [];
  let broken = true;
  for (let index = 0; index < points.length; index += 2) {
    const [x, y] = [points[index], points[index + 1]];
    if (Number.isNaN(x) || Number.isNaN(y)) {
      broken = true;
      continue;
    }
    const last = runs.at(-1);
    if (!last || (broken && along(x) - along(last[last.length - 2]) > SEAM)) runs.push([x, y]);
    else last.push(x, y);
    broken = false;
  }
  return runs;
}

function slice(run: readonly number[], from: number, to: number, along: (x: number) => number): number[][] {
  const points: number[][] = [];
  const between = (x: number, index: number) => {
    const [x0, y0, x1, y1] = run.slice(index - 2, index + 2);
    const y = y0 + ((y1 - y0) * (along(x) - along(x0))) / (along(x1) - along(x0));
    return [x, Number.isNaN(y) ? y1 : y];
  };
  for (let index = 0; index < run.length; index += 2) {
    const [before, x] = [run[index - 2], run[index]];
    if (before < from && x > from) points.push(between(from, index));
    if (before < to && x > to) points.push(between(to, index));
    if (x >= from && x <= to) points.push([x, run[index + 1]]);
  }
  return points;
}
