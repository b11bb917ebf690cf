import { type Path, Verb } from "./path.ts";

type Point = readonly [number, number];

/** The straight line between the ends of each step of a path. Steps that close it are left out. */
export function* chordsOf({ verbs, coordinates }: Path): Generator<readonly [from: Point, to: Point]> {
  let [from, next]: [Point, number] = [[0, 0], 0];
  for (const verb of verbs) {
    if (verb === Verb.close) continue;
    next += verb === Verb.cubic ? 6 : 2;
    const to: Point = [coordinates[next - 2], coordinates[next - 1]];
    if (verb !== Verb.move) yield [from, to];
    from = to;
  }
}
