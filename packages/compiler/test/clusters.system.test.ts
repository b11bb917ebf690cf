import { execFileSync } from "node:child_process";
import { averageLinkage } from "@plotwright/stats/internal";
import { expect, it } from "vitest";
import { figure, labelsOf, seededRandom } from "./support.ts";

const SCRIPT = `import json, sys
import numpy as np
from scipy.cluster.hierarchy import leaves_list, linkage
from scipy.spatial.distance import pdist

def scaled(a, b):
    both = ~np.isnan(a - b)
    return np.sqrt(((a - b)[both] ** 2).sum() * (len(a) / both.sum()))

def cluster(z):
    if len(z) == 1: return dict(merges=[], leaves=[0])
    tree = linkage(pdist(z, scaled) if np.isnan(z).any() else z, "average")
    return dict(merges=tree[:, :3].tolist(), leaves=leaves_list(tree).tolist())

print(json.dumps([[cluster(z), cluster(z.T)] for z in [np.array(one, float) for one in json.load(sys.stdin)]]))`;

const random = seededRandom(4);
const matrix = (rows, columns, cell) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cell(row, column)));
const upTo = (count) => Math.floor(random() * count);

const DRAWN = {
  plain: matrix(12, 7, () => 10 * random() - 3),
  ties: matrix(12, 5, () => upTo(2)),
  "missing cells": matrix(10, 8, (row, column) => (row > 0 && column > 0 && random() < 0.25 ? null : random())),
  "one row": matrix(1, 5, random),
  constant: matrix(6, 4, () => 7),
};
const MATRICES = [
  ...Object.values(DRAWN),
  ...Array.from({ length: 200 }, (_, at) => matrix(2 + upTo(40), 1 + upTo(12), () => upTo(2 + (at % 4)) / 10)),
  matrix(800, 20, random),
];
const TRUTH = JSON.parse(execFileSync("/usr/bin/python3", ["-c", SCRIPT], { input: JSON.stringify(MATRICES) }));
const near = (values) => values.map((value) => expect.closeTo(value, 12));

it("merges and orders as SciPy does", () => {
  for (const [index, z] of MATRICES.entries()) {
    const { merges, leaves } = averageLinkage(z.map((row) => Float64Array.from(row, (cell) => cell ?? NaN)));
    const [truth] = TRUTH[index];
    expect(leaves).toEqual(truth.leaves);
    expect(merges.flatMap(({ first, second, height }) => [first, second, height])).toEqual(near(truth.merges.flat()));
  }
});

it.each(Object.keys(DRAWN).map((name, index) => [name, index]))("draws SciPy's order: %s", async (name, index) => {
  const z = DRAWN[name];
  const [x, y] = [z[0].map((_, at) => `c${at}`), z.map((_, at) => `r${at}`)];
  const rows = z.flatMap((row, r) => row.flatMap((v, c) => (v === null ? [] : { a: x[c], b: y[r], v })));
  const [down, across] = TRUTH[index];
  for (const keys of [
    { x, y, z },
    { data: { rows }, x: "a", y: "b", z: "v" },
  ]) {
    const { series, axes } = await figure({ layers: [{ type: "heatmap", cluster: "both", ...keys }] });
    const [rowOrder, columnOrder] = [down.leaves.map((at) => y[at]), across.leaves.map((at) => x[at])];
    const [rowHeights, columnHeights] = [down, across].map(({ merges }) => near(merges.map((merge) => merge[2])));
    expect(series[0].stats).toMatchObject({ rowOrder, columnOrder, rowHeights, columnHeights });
    expect([labelsOf(axes.y), labelsOf(axes.x)]).toEqual([rowOrder, columnOrder]);
  }
});
