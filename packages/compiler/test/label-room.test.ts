import { expect, test } from "vitest";
import { boundsOf, figure, labelsOf, nodesOf, textsOf } from "./support.ts";

const boxOf = ({ texts }, words) => boundsOf(texts.find(({ text }) => text === words).corners);

test("a rule breaks for a band's words only when they have no other place", async () => {
  const drawn = (height) =>
    figure({
      height,
      x: { range: [0, 10] },
      y: { range: [0, 10] },
      layers: [
        { type: "band", x: [4, 4.4], text: "sensor outage" },
        { type: "rule", y: 5, text: "alarm" },
      ],
    });
  const clipOf = ({ scene }) => nodesOf(scene).find(({ clip, children }) => clip && children[0].name === "rule")?.clip;
  const low = await drawn(110);
  const hole = [...clipOf(low).coordinates.slice(-8)];
  const { left, right } = boxOf(low, "sensor outage");
  const xs = hole.filter((_, index) => index % 2 === 0);
  expect([left - Math.min(...xs), Math.max(...xs) - right]).toEqual([expect.closeTo(1.5), expect.closeTo(1.5)]);
  expect(clipOf(await drawn(300))).toBeUndefined();
});

test("a contour's label reaches no other level", async () => {
  const levels = [0.5, 1, 1.05, 1.1, 1.6];
  const drawn = await figure({
    width: 260,
    height: 240,
    aspect: "equal",
    x: { range: [-2, 2] },
    y: { range: [-2, 2] },
    layers: [{ type: "contour", z: "hypot(x, y)", levels, labels: true, color: "black" }],
  });
  expect([...new Set(textsOf(drawn, "point-label").map(Number))]).toEqual([0.5, 1.6]);
});

test("the outermost radius is written inside the rim", async () => {
  const drawn = await figure({ r: { range: [0, 30000] }, layers: [{ type: "function", r: "4000" }] });
  const { x, y, width } = drawn.frame;
  const { corners } = drawn.texts.find(({ text }) => text === labelsOf(drawn.axes.r).at(-1));
  const reach = Math.max(...corners.map(([u, v]) => Math.hypot(u - x - width / 2, v - y - width / 2)));
  expect(width / 2 - reach).toBeCloseTo(2.6, 0);
});

test("in a crowded grid, titles are level, and nearer their own frames than those above", async () => {
  const rows = Array.from({ length: 200 }, (_, index) => `w${index >> 1},${index % 2},${index % 2}`);
  const drawn = await figure(
    {
      data: "d.csv",
      width: 340,
      height: 340,
      facet: "w",
      layout: { columns: 10 },
      layers: [{ type: "line", x: "x", y: "y" }],
    },
    { "d.csv": ["w,x,y", ...rows].join("\n") },
  );
  const [above, own, title] = [drawn.panels[1].frame, drawn.panels[11].frame, boxOf(drawn, "w11")];
  expect(title.top - above.y - above.height).toBeGreaterThan(2 * (own.y - title.bottom));
  expect(title.bottom).toBeLessThan(own.y - 1);
  expect(boxOf(drawn, "w10").bottom).toBeCloseTo(title.bottom, 0);
});

test("markers have one size in all facets", async () => {
  const rows = Array.from({ length: 2000 }, (_, index) => `${index < 20 ? "few" : "many"},${index},${index % 37}`);
  const { scene } = await figure(
    { data: "d.csv", facet: "g", layers: [{ type: "points", x: "x", y: "y" }] },
    { "d.csv": ["g,x,y", ...rows].join("\n") },
  );
  const [few, many] = nodesOf(scene).filter(({ kind }) => kind === "symbols");
  expect(few.shape).toEqual(many.shape);
  expect(few.fill.a).toBe(1);
});

test("summaries of one column are told apart in the legend", async () => {
  const layers = [
    { type: "area", x: "x", y: "temp", aggregate: { method: "mean", error: "sd" } },
    { type: "line", x: "x", y: "temp", aggregate: "median" },
  ];
  for (const legend of [undefined, "direct"]) {
    const drawn = await figure({ data: "d.csv", legend, layers }, { "d.csv": "x,temp\n1,1\n1,2\n2,4\n2,6" });
    expect(textsOf(drawn, "legend-label").sort()).toEqual(["temp (mean ± SD)", "temp (median)"]);
  }
});

test("a long last word passes under its neighbours, but two of them turn the names", async () => {
  const isLevel = async (last) => {
    const x = ["control", "LPS", "LPS + dexamethasone", last];
    const { texts } = await figure({ width: 190, height: 200, layers: [{ type: "bar", x, y: [1, 2, 3, 4] }] });
    const { corners } = texts.find(({ text }) => text === "control");
    return corners[0][1] === corners[1][1];
  };
  expect(await isLevel("IFN-γ")).toBe(true);
  expect(await isLevel("IFN + hydrocortisone")).toBe(false);
});
