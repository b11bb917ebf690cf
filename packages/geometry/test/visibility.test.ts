import { expect, test } from "vitest";
import { seededRandom } from "../../compiler/test/support.ts";
import { facetsOf, flatFacets, Occluders, orderCells, orderFacets, sealFacets } from "../src/visibility/index.ts";

function facets(page, corners) {
  const all = [];
  for (let face = 0; 4 * face < corners.length; face++) facetsOf(all, page, corners, 4 * face, face, true);
  return all;
}

const triangles = (page) =>
  facets(page, Array.from({ length: page.length / 9 }, (_, n) => [3 * n, 3 * n + 1, 3 * n + 2, -1]).flat());

/** Even-odd, for a ring with `size` numbers to each corner. */
function isInside(ring, size, x, y) {
  let inside = false;
  for (let a = ring.length - size, b = 0; b < ring.length; a = b, b += size) {
    const share = (y - ring[a + 1]) / (ring[b + 1] - ring[a + 1]);
    if (ring[a + 1] > y !== ring[b + 1] > y && x < ring[a] + share * (ring[b] - ring[a])) inside = !inside;
  }
  return inside;
}

const over = (list, x, y) => list.filter(({ points }) => isInside(points, 3, x, y));

/** At random places: all faces are there, from back to front, and sealing shows no other on top. */
function expectExact(original, ordered, random) {
  const [before, after, outlines] = [flatFacets(original), flatFacets(ordered), sealFacets(ordered)];
  const [got, wanted] = [[], []];
  for (let probe = 0; probe < 150; probe++) {
    const [x, y] = [200 * random() - 100, 200 * random() - 100];
    const truth = over(before, x, y).sort((a, b) => a.nearnessAt(x, y) - b.nearnessAt(x, y));
    const top = ordered[outlines.findLastIndex((rings) => rings.some((ring) => isInside(ring, 2, x, y)))];
    got.push(`${over(after, x, y).map(({ face }) => face)} ${top?.face}`);
    wanted.push(`${truth.map(({ face }) => face)} ${truth.at(-1)?.face}`);
  }
  expect(got).toEqual(wanted);
}

test("orders a heap of crossing triangles", () => {
  const random = seededRandom(1);
  for (let round = 0; round < 5; round++) {
    const heap = triangles(Array.from({ length: 9 * 14 }, () => 200 * random() - 100));
    expectExact(heap, orderFacets(heap), random);
  }
});

test("cuts three sticks that hide each other in a ring, and only one of them", () => {
  const sticks = triangles(
    [0, 1, 2].flatMap((stick) => {
      const [cos, sin] = [Math.cos((stick * 2 * Math.PI) / 3), Math.sin((stick * 2 * Math.PI) / 3)];
      return [
        [-100, 10, -20],
        [-100, 50, -20],
        [100, 30, 20],
      ].flatMap(([x, y, z]) => [x * cos - y * sin, x * sin + y * cos, z]);
    }),
  );
  const ordered = orderFacets(sticks);
  expect(ordered).toHaveLength(4);
  expectExact(sticks, ordered, seededRandom(2));
});

test("faces in one plane keep the order of their layers", () => {
  const page = [5, 0, 3, 1].flatMap((shift) => [shift, 0, shift, 50 + shift, 0, 50 + shift, shift, 50, shift]);
  expect(orderFacets(triangles(page)).map(({ face }) => face)).toEqual([0, 1, 2, 3]);
});

test("loses no face, and says so, when it runs out of work", () => {
  const random = seededRandom(3);
  const heap = triangles(Array.from({ length: 9 * 30 }, () => 200 * random() - 100));
  let doubts = 0;
  orderFacets(heap, undefined, () => doubts++);
  expect(doubts).toBe(0);
  const ordered = orderFacets(heap, 600, () => doubts++);
  expect(doubts).toBe(1);
  for (let probe = 0; probe < 50; probe++) {
    const [x, y] = [100 * random() - 50, 100 * random() - 50];
    expect(over(ordered, x, y)).toHaveLength(over(heap, x, y).length);
  }
});

test("orders a rough height field from any side, also from an eye above it", () => {
  const random = seededRandom(4);
  const vertices = Float64Array.from(
    Array.from({ length: 81 }, (_, at) => [
      20 * (at % 9) - 80,
      20 * Math.floor(at / 9) - 80,
      80 * random() - 40,
    ]).flat(),
  );
  const cells = Array.from({ length: 64 }, (_, cell) => cell + Math.floor(cell / 8));
  const corners = Int32Array.from(cells.flatMap((at) => [at, at + 1, at + 10, at + 9]));
  for (const tilt of [0, 0.2, 0.9, 1.4, 2.2, 3]) {
    for (const distance of [170, Infinity]) {
      const spin = 7 * random();
      const toPage = (box) => {
        const page = new Float64Array(box.length);
        for (let at = 0; at < box.length; at += 3) {
          const x = box[at] * Math.cos(spin) - box[at + 1] * Math.sin(spin);
          const y = box[at] * Math.sin(spin) + box[at + 1] * Math.cos(spin);
          const near = box[at + 2] * Math.cos(tilt) - y * Math.sin(tilt);
          const up = box[at + 2] * Math.sin(tilt) + y * Math.cos(tilt);
          page.set(
            [x, -up, near].map((value) => value / (1 - near / distance)),
            at,
          );
        }
        return page;
      };
      const field = facets(toPage(vertices), corners);
      expectExact(field, orderCells(field, vertices, corners, toPage), random);
    }
  }
});

test("a segment is hidden from where it pierces a face to where it leaves its outline", () => {
  const wall = new Occluders(facets([0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0], [0, 1, 2, 3]));
  const ends = wall.stretches([-5, 5, 10, 15, 5, -10], 0, 3, 0).flatMap(({ from, to }) => [from, to]);
  expect(ends).toEqual([0, 0.5, 0.75, 1].map((share) => expect.closeTo(share, 5)));
});
