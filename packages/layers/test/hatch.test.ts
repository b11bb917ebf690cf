import { PathBuilder } from "@plotwright/scene";
import { expect, it } from "vitest";
import { hatchPath } from "../src/marks/hatch.ts";

const hatch = (path, pattern) => hatchPath(path, { pattern, spacing: 2, lineWidth: 0.5, color: {} })[0].children[0];
const ring = new PathBuilder().circle(103, 107, 100).circle(103, 107, 50).build();
const RING_AREA = Math.PI * (100 ** 2 - 50 ** 2);

it.each([
  ["diagonal", 1],
  ["back-diagonal", 1],
  ["horizontal", 1],
  ["vertical", 1],
  ["cross", 2],
  ["diagonal-cross", 2],
])("covers a ring, but not its hole, with %s lines", (pattern, families) => {
  const at = hatch(ring, pattern).path.coordinates;
  let length = 0;
  for (let index = 0; index < at.length; index += 4)
    length += Math.hypot(at[index + 2] - at[index], at[index + 3] - at[index + 1]);
  expect((length * 2) / families / RING_AREA).toBeCloseTo(1, 2);
});

it("has a dot for each square of the spacing", () => {
  expect(((hatch(ring, "dots").positions.length / 2) * 4) / RING_AREA).toBeCloseTo(1, 2);
});

it("anchors its lines to the page", () => {
  const box = new PathBuilder().rect({ x: 0, y: 3.3, width: 5, height: 5 }).build();
  const levels = hatch(box, "horizontal").path.coordinates.filter((_, index) => index % 4 === 1);
  expect([...levels].sort()).toEqual([4, 6, 8]);
});
