/** Whether the groups of rows at ascending places come from several runs in turn, rather than from one with a few repeats. */
export function areRuns(groups: readonly Uint32Array[], places: Float64Array, values: Float64Array): boolean {
  let run = 0;
  const runOf = places.map((place, row) => (place < places[row - 1] ? ++run : run));
  const shareOf = (test: (at: number) => boolean) =>
    groups.filter((_, at) => at > 1 && test(at)).length / (groups.length - 2);
  // In shuffled rows, a rise lasts for two or three.
  if (run > 0 && places.length >= 3.5 * (run + 1))
    return shareOf((at) => runOf[groups[at][0]] !== runOf[groups[at - 1][0]]) > 0.25;
  // Runs that are mixed together still start at one place.
  const rise = (at: number) => values[groups[at][0]] - values[groups[at - 1][0]];
  return groups[0].length > 1 && groups.length >= 8 && shareOf((at) => rise(at) * rise(at - 1) < 0) > 0.5;
}
