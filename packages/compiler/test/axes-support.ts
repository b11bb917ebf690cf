import { nodesOf } from "./support.ts";

/** The path nodes in all groups of a name. */
export const pathsIn = (scene, name) =>
  [
    ...new Set(
      nodesOf(scene)
        .filter((node) => node.name === name)
        .flatMap(nodesOf),
    ),
  ].filter(({ kind }) => kind === "path");

/** The two-point lines in all groups of a name, as `[x0, y0, x1, y1]`. */
export const segmentsIn = (scene, name) =>
  pathsIn(scene, name)
    .filter(({ stroke, fill }) => stroke && !fill)
    .flatMap(({ path: { coordinates } }) =>
      Array.from({ length: coordinates.length / 4 }, (_, index) => [...coordinates.subarray(4 * index, 4 * index + 4)]),
    );

/** How far along a linear axis a value lies, from 0 to 1. */
export const shareOf = ({ range: [from, to] }, value) => (value - from) / (to - from);

export const sharesOf = (axis) =>
  axis.ticks.map(({ value }) => Number(shareOf(axis, value).toFixed(6)) + 0).sort((a, b) => a - b);

export const textNode = (scene, text) => nodesOf(scene).find((node) => node.kind === "text" && node.text === text);
