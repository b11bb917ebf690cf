import { expect, test } from "vitest";
import { pathsIn, segmentsIn, shareOf, sharesOf } from "./axes-support.ts";
import { boundsOf, figure, labelsOf, seededRandom } from "./support.ts";

const twin = (keys, left = [-3, 12], right = [-40, 900], expected = []) =>
  figure(
    {
      ...keys,
      layers: [
        { type: "line", y: left },
        { type: "line", y: right, axis: "y2" },
      ],
    },
    {},
    expected,
  );
const stepDigits = ({ ticks }) =>
  Number(
    Math.abs(ticks[1].value - ticks[0].value)
      .toExponential(5)
      .split("e")[0],
  );
const usedShare = (axis, [low, high]) => Math.abs(shareOf(axis, high) - shareOf(axis, low));

test("left [-3, 12] and right [-40, 900] share one grid, with round ticks on both", async () => {
  const { axes, scene } = await twin({ x: { grid: false } });
  expect(sharesOf(axes.y2)).toEqual(sharesOf(axes.y));
  expect(segmentsIn(scene, "grid")).toHaveLength(axes.y.ticks.length);
  for (const axis of [axes.y, axes.y2]) expect([1, 2, 2.5, 5]).toContain(stepDigits(axis));
  expect(usedShare(axes.y2, [-40, 900])).toBeGreaterThan(0.55);
});

test.each([
  [{}, [-3, 12], [-40, 900]],
  [{}, [2, 12], [-900, 40]],
  [{ reverse: true }, [-3, 12], [-40, 900]],
])("zeros are level on request: %j %j %j", async (keys, left, right) => {
  const { axes } = await twin({ y2: { ...keys, alignZero: true } }, left, right);
  expect(shareOf(axes.y2, 0)).toBeCloseTo(shareOf(axes.y, 0), 9);
  expect(sharesOf(axes.y2)).toEqual(sharesOf(axes.y));
});

test("fixed ends stay, on the shared lines only where values there are round", async () => {
  const round = await twin({ y: { range: [0, 10] }, y2: { range: [100, 600] } });
  expect(sharesOf(round.axes.y2)).toEqual(sharesOf(round.axes.y));
  const fixed = { x: { grid: false }, y: { range: [-3, 12] }, y2: { range: [-40, 900] } };
  const { axes, scene } = await twin(fixed);
  expect(axes.y2.range).toEqual([-40, 900]);
  expect([1, 2, 2.5, 5]).toContain(stepDigits(axes.y2));
  expect(segmentsIn(scene, "grid")).toHaveLength(axes.y.ticks.length);
  await twin({ ...fixed, y2: { ...fixed.y2, alignZero: true } }, undefined, undefined, ["zeros-not-aligned"]);
});

test("a log axis shares the grid by whole decades", async () => {
  const { axes } = await twin({ y: { range: [0, 10], ticks: { step: 2 } }, y2: { scale: "log" } }, [1, 9], [2, 3e4]);
  expect(axes.y2.range.map(Math.log10)).toEqual([expect.closeTo(0), expect.closeTo(5)]);
  expect(axes.y2.ticks).toHaveLength(6);
});

test("any pair of ranges shows all its data, and nearly all share a grid", async () => {
  const random = seededRandom(4);
  const range = () => {
    const [size, start] = [10 ** (12 * random() - 6), 3 * random() - 2];
    return [start * size, (start + 1) * size];
  };
  let shared = 0;
  for (let round = 0; round < 60; round++) {
    const [left, right, alignZero] = [range(), range(), round % 3 === 0];
    const { axes } = await twin({ height: 160 + 200 * random(), y2: { alignZero } }, left, right);
    for (const [axis, values] of [
      [axes.y, left],
      [axes.y2, right],
    ]) {
      expect(values.map((value) => Math.abs(shareOf(axis, value) - 0.5) <= 0.5)).toEqual([true, true]);
    }
    if (alignZero) expect(shareOf(axes.y2, 0)).toBeCloseTo(shareOf(axes.y, 0), 6);
    else expect(usedShare(axes.y2, right)).toBeGreaterThan(0.4);
    if (String(sharesOf(axes.y2)) === String(sharesOf(axes.y))) shared++;
  }
  expect(shared).toBeGreaterThan(56);
});

test("four y axes and x2 stack, each with its own scale and its series' colour", async () => {
  const names = ["y", "y2", "y3", "y4"];
  const layers = names.map((axis, index) => ({
    type: "line",
    x: [0, 10 + index],
    y: [0, 30 ** index],
    axis: index === 3 ? ["x2", axis] : axis,
  }));
  const { scene, frame, axes } = await figure({ layers });
  const lines = names.map((name) => segmentsIn(scene, `${name} axis`)[0][0]);
  expect(lines.slice(0, 2)).toEqual([frame.x, frame.x + frame.width]);
  expect(Math.min(lines[2] - lines[1], lines[3] - lines[2])).toBeGreaterThan(15);
  expect(segmentsIn(scene, "x2 axis")[0][1]).toBe(frame.y);
  pathsIn(scene, "line").forEach(({ path, stroke }, index) => {
    expect(path.coordinates[3]).toBeCloseTo(frame.y + frame.height * (1 - shareOf(axes[names[index]], 30 ** index)));
    expect(pathsIn(scene, `${names[index]} axis`)[0].stroke.color).toEqual(stroke.color);
  });
});

test.each([
  ["1.8*x + 32", (value) => (value - 32) / 1.8],
  ["1239.84/x", (value) => 1239.84 / value],
  ["x^3/1e6", (value) => Math.cbrt(value * 1e6)],
])("an axis derived by %s has its labels where the inverse puts them", async (from, inverse) => {
  const { axes, frame, texts } = await figure({
    x: { range: [400, 800] },
    x2: { from },
    y: { visible: false },
    layers: [{ type: "function", y: "x" }],
  });
  expect(axes.x2.range.map(inverse)).toEqual([expect.closeTo(400), expect.closeTo(800)]);
  const above = texts.filter(({ corners }) => corners[0][1] < frame.y);
  expect(above.length).toBeGreaterThan(2);
  expect(above.map(({ text }) => text)).toEqual(labelsOf(axes.x2));
  axes.x2.ticks.forEach(({ value }, index) => {
    const { left, right } = boundsOf(above[index].corners);
    expect(Math.abs((left + right) / 2 - frame.x - frame.width * shareOf(axes.x, inverse(value)))).toBeLessThan(1);
  });
});

test("an axis derived by unit follows the first", async () => {
  const { axes } = await figure({
    y: { range: ["0 m", "3.048 m"] },
    y2: { unit: "ft" },
    layers: [{ type: "line", y: [1, 2] }],
  });
  expect(axes.y2).toMatchObject({ unit: "ft", range: [0, expect.closeTo(10)] });
});
