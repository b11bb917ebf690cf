/** Clockwise from the north, a sixteenth of a turn apart. */
const POINTS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" ");

/** The bearing, in degrees, of a point of the compass such as `NNE` or `north-east`. */
export function bearingOf(name: string): number | undefined {
  const letters = name.replace(/north|east|south|west/gi, (word) => word[0]).replace(/[\s-]/g, "");
  const index = POINTS.indexOf(letters.toUpperCase());
  return index < 0 ? undefined : 22.5 * index;
}
