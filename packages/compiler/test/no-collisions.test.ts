import { expect, test } from "vitest";
import { randomFigure } from "./random-figure.ts";
import { nodesOf, run, seededRandom } from "./support.ts";

const FIGURES = 500;

/** By projection on the edges' normals, which is independent of the layout's own check. */
function overlaps(a, b) {
  return [a, b].every((corners) =>
    [0, 1].every((edge) => {
      const [dx, dy] = [corners[edge + 1][0] - corners[edge][0], corners[edge + 1][1] - corners[edge][1]];
      const [first, second] = [a, b].map((points) => points.map(([x, y]) => x * dx + y * dy));
      return Math.max(...first) > Math.min(...second) && Math.max(...second) > Math.min(...first);
    }),
  );
}

/** Points at most a point apart along everything that the layers draw. */
function* inkOf(scene) {
  const layers = nodesOf(scene).filter(
    (node) => node.kind === "group" && !/axis|axes|grid|legend|panel \d|frame/.test(node.name ?? "frame"),
  );
  for (const { positions, path } of layers.flatMap(nodesOf)) {
    const flat = positions ?? path?.coordinates ?? [];
    for (let index = 0; index < flat.length; index += 2) {
      const from = path?.verbs[index / 2] === 1 ? index - 2 : index;
      const [dx, dy] = [flat[index] - flat[from], flat[index + 1] - flat[from + 1]];
      const steps = Math.ceil(Math.hypot(dx, dy)) || 1;
      for (let step = 1; step <= steps; step++)
        yield [flat[from] + (dx * step) / steps, flat[from + 1] + (dy * step) / steps];
    }
  }
}

function troubleIn({ width, height, texts, panels, legend }, scene) {
  const trouble = [];
  texts.forEach((one, index) => {
    if (!one.corners.every(([x, y]) => x >= 0 && y >= 0 && x <= width && y <= height))
      trouble.push(`${one.text} is clipped`);
    for (const other of texts.slice(0, index))
      if (overlaps(one.corners, other.corners)) trouble.push(`${one.text} overlaps ${other.text}`);
  });
  const boxes = [legend, ...panels.map((panel) => panel.legend)].filter(Boolean);
  for (const [x, y] of boxes.length > 0 ? inkOf(scene) : []) {
    if (boxes.some((box) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height))
      return [...trouble, "a legend covers data"];
  }
  return trouble;
}

test("random figures have no collision or clipping without a warning, and few warn", async () => {
  const silent = [];
  const [wide, warned] = [[], []];
  for (let seed = 1; seed <= FIGURES; seed++) {
    const { millimetres, spec } = randomFigure(seededRandom(seed));
    const { scene, diagnostics, inspect } = await run(spec);
    expect(
      diagnostics.filter(({ severity }) => severity === "error"),
      `seed ${seed}`,
    ).toEqual([]);
    if (diagnostics.length === 0)
      silent.push(...troubleIn(inspect(), scene).map((trouble) => `seed ${seed}: ${trouble}`));
    if (millimetres >= 85) wide.push(seed);
    if (millimetres >= 85 && diagnostics.length > 0) warned.push(`seed ${seed}: ${diagnostics[0].message}`);
  }
  expect(silent).toEqual([]);
  expect(warned.length / wide.length, warned.join("\n")).toBeLessThan(0.02);
}, 200_000);
