import { expect, test } from "vitest";
import { seededRandom } from "../../compiler/test/support.ts";
import { createTypesetter } from "../../text/src/index.ts";
import { readBundledAsset } from "../../text/src/node.ts";
import { createScale, settleRange } from "../src/index.ts";
import { defaultTheme } from "../src/internal.ts";
import { planTicks } from "../src/ticks/plan.ts";

const context = { theme: defaultTheme, typesetter: createTypesetter(readBundledAsset) };
const site = { at: () => site, report() {} };

function plan(axis, length = 380, side = "bottom") {
  const { map } = createScale(axis.kind, axis.min, axis.max, length, axis);
  return { map, ...planTicks({ ...axis, site }, { position: map, side, maxDepth: 60 }, context) };
}

/** Whether two turned rectangles overlap, by separating axes. */
function overlap(a, b) {
  return [1, 3].every((corner) => {
    const shadow = (corners) => corners.map(([x, y]) => x * (a[corner][0] - a[0][0]) + y * (a[corner][1] - a[0][1]));
    return Math.max(...shadow(a)) > Math.min(...shadow(b)) && Math.max(...shadow(b)) > Math.min(...shadow(a));
  });
}

function readNumber(label) {
  const [, sign, top, pi, bottom = 1, power = "0", prefix] =
    /^(−?)([\d.]*)(π)?(?:\/(\d+))?(?:×10(.+))?([kMGmµn%])?$/.exec(
      label.replace(/\s/g, "").replace(/^(−?)10(?=[⁻⁰¹²³⁴-⁹])/, "$1×10"),
    );
  const factor = { k: 1e3, M: 1e6, G: 1e9, m: 1e-3, µ: 1e-6, n: 1e-9, "%": 0.01 }[prefix] ?? 1;
  const size = Number(`${top || 1}e${power.normalize("NFKC").replace("−", "-")}`);
  return ((sign ? -size : size) * (pi ? Math.PI : 1) * factor) / bottom;
}

test("a break is a narrow gap, and leaves the short piece legible", () => {
  const breaks = [[12, 900]];
  const { map, invert } = createScale("linear", 0, 1000, 206, { breaks });
  expect([0, 12, 900, 1000].map(map).map(Math.round)).toEqual([0, 80, 86, 206]);
  for (const value of [-3, 5, 400, 950, 1100]) expect(invert(map(value))).toBeCloseTo(value, 9);
  const [min, max] = settleRange("linear", [{ min: 2, max: 950 }], { breaks });
  expect([Math.round(min), Math.round(max)]).toEqual([1, 953]);
});

test("symlog gives each decade the length of the linear part, and pads by that", () => {
  const { map, invert } = createScale("symlog", -20, 200, 50, { threshold: 2 });
  expect([-20, -2, 0, 1, 2, 20].map(map).map(Math.round)).toEqual([0, 10, 20, 25, 30, 40]);
  expect(invert(45)).toBeCloseTo(20 * Math.sqrt(10), 9);
  expect(settleRange("symlog", [{ min: 0, max: 1e4 }])[0]).toBeCloseTo(-0.2, 9);
});

test("minor ticks by count, list and default", () => {
  const linear = (ticks) => plan({ kind: "linear", min: 0, max: 2.6, ticks: { step: 1, ...ticks } });
  expect(linear({ minor: 1 })).toMatchObject({ minor: [0.5, 1.5, 2.5], showMinor: true });
  expect(linear({ minor: [0.3, 1, 9] }).minor).toEqual([0.3]);
  expect([linear({}).showMinor, linear({ minor: false }).minor]).toEqual([false, []]);
  expect(plan({ kind: "log", min: 1, max: 30, ticks: { step: 10, minor: 8 } }).minor).toEqual([
    2, 3, 4, 5, 6, 7, 8, 9, 20, 30,
  ]);
  const year = {
    kind: "time",
    min: Date.UTC(2024, 0),
    max: Date.UTC(2025, 0),
    ticks: { step: { months: 12 }, minor: 3 },
  };
  expect(plan(year).minor).toEqual([3, 6, 9].map((month) => Date.UTC(2024, month)));
});

test("on random axes, labels are true, apart and within their depth", () => {
  const random = seededRandom(4);
  const pick = (...options) => options[Math.floor(random() * options.length)];
  const size = () => 10 ** (random() * 14 - 6);
  const around = (reach) => ({ min: reach * (random() - 0.7), max: reach * (0.31 + random()) });
  const above = (min) => ({ min, max: min * 10 ** (10 ** (random() * 2.5 - 1.5)) });
  const axes = [
    () => ({
      kind: "linear",
      ...around(size()),
      ticks: { format: pick("si", "percent", "engineering", "scientific", ".2f", "~s") },
    }),
    () => ({ kind: "linear", notation: "pi", ...around(size() * pick(1, 1e-20, 1e20)) }),
    () => ({ kind: "linear", unit: "°", ...around(1000 * random()) }),
    () => ({ kind: "linear", min: 0, max: 1000, breaks: [[1 + 100 * random(), 500 + 490 * random()]] }),
    () => ({ kind: "linear", min: -3, max: 40, ticks: { step: pick(0.7, 1, 5) } }),
    () => ({ kind: "log", notation: pick(undefined, "db20"), ...above(size()) }),
    () => ({ kind: "symlog", threshold: pick(1, 0.03, 5), ...around(size()) }),
    () => ({
      kind: "time",
      timeZone: pick(undefined, "Australia/Lord_Howe"),
      min: 1.7122e12,
      max: 1.7122e12 + 1e4 * size() + 1,
    }),
    () => {
      const categories = Array.from(
        { length: pick(2, 9, 40, 300) },
        (_, index) => `${"Wg y".repeat(pick(0, 1, 6))}${index}`,
      );
      return { kind: "category", categories, min: -0.5, max: categories.length - 0.5 };
    },
  ];
  for (let round = 0; round < 360; round++) {
    const made = axes[round % axes.length]();
    const axis = { ...made, ticks: { ...made.ticks, angle: pick(undefined, undefined, undefined, 30, -60, 90) } };
    const [length, side] = [60 + 440 * random(), pick("bottom", "top", "left", "right")];
    const { major, map, place, depth, findings } = plan(axis, length, side);
    const flat = side === "bottom" || side === "top";
    const shown = major.filter(({ label }) => label);
    const texts = shown.map(({ value, label }) => place(label, flat ? [map(value), 0] : [0, map(value)]));
    const outwards = texts.flatMap(({ corners }) =>
      corners.map((corner) => corner[flat ? 1 : 0] * (side === "top" || side === "left" ? -1 : 1)),
    );
    const isTrue = ({ value, label }) => {
      const read = readNumber(label.block.text);
      return Math.abs((axis.notation === "db20" ? 10 ** (read / 20) : read) - value) <= 1e-10 * Math.abs(value);
    };
    const warned = (code) => findings.some(({ problem }) => problem.code === code);
    const holds = {
      apart: texts.every((one, index) => texts.slice(0, index).every((other) => !overlap(one.corners, other.corners))),
      deep: outwards.every((out) => out > -2 && out < depth + 2),
      inRange: major.every(({ value }) => Math.abs(map(value) / length - 0.5) < 0.5001),
      true: axis.kind === "time" || axis.kind === "category" || warned("misleading-ticks") || shown.every(isTrue),
      announced: shown.length === major.length || warned("tick-labels-dropped"),
      enough: shown.length >= 2 || (findings.length > 0 && (length < 200 || axis.kind === "category")),
    };
    const broken = Object.keys(holds).filter((name) => !holds[name]);
    expect(broken, `${JSON.stringify(axis).slice(0, 200)} ${side} ${length}: ${texts.map(({ text }) => text)}`).toEqual(
      [],
    );
  }
});
