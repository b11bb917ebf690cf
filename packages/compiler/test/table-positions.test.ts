import { describe, expect, test } from "vitest";
import { figure, labelsOf, textsOf } from "./support.ts";
import { expectSilence, heightAt, marksOf, rounded, sourcesOf, warningOf } from "./table-support.ts";

describe("a series has one offset in every layer", () => {
  const DATA =
    "data: {columns: {t: [a, a, a, a, b, b, b, b], g: [P, P, Q, Q, P, P, Q, Q], v: [2, 4, 1, 5, 3, 7, 2, 6]}}";
  const MEANS = "type: points, aggregate: {method: mean, error: sd}";

  test.each([
    ["x: t, y: v", ["type: points", MEANS, "type: line, aggregate: mean"], ""],
    ["y: t, x: v", ["type: points", MEANS, "type: line, aggregate: mean"], ""],
    ["x: t, y: v", ["type: line, aggregate: mean", MEANS], "swap: true"],
  ])("%s in %j %s", async (channels, all, more) => {
    const { layers } = await figure(
      `${DATA}\n${more}\nlayers: [${all.map((keys) => `{${keys}, ${channels}, by: g}`)}]`,
    );
    const along = channels.startsWith("x") ? 0 : 1;
    const places = layers.map(({ series }) =>
      series.map((one) => [...new Set(marksOf(one).map((mark) => mark[along]))]),
    );
    const offset = places[0][1][0];
    expect(offset).toBeGreaterThan(0.02);
    const expected = rounded([-offset, offset].map((aside) => [aside, 1 + aside]));
    expect(places).toEqual(all.map(() => expected));
  });

  test.each([
    ["type: box, x: t, value: v", "x: t, y: v", 0],
    ["type: bar, x: t, y: v, aggregate: mean", "x: t, y: v", 0],
    ["type: bar, y: t, x: v, aggregate: mean", "y: t, x: v", 1],
  ])("points stand over the middles of %s", async (keys, channels, along) => {
    const { layers } = await figure(`${DATA}\nlayers: [{${keys}, by: g}, {type: points, ${channels}, by: g}]`);
    const middleOf = (path) =>
      (Math.min(...path.map((at) => at[along])) + Math.max(...path.map((at) => at[along]))) / 2;
    const middles = new Set(rounded(layers[0].series.flatMap(({ paths }) => paths.map(middleOf))));
    expect(middles.size).toBe(4);
    expect(new Set(layers[1].series.flatMap(marksOf).map((mark) => mark[along]))).toEqual(middles);
  });
});

describe("a gap in a stack leaves the other parts their own thickness", () => {
  const expectThickness = ({ paths }, thickness) => {
    expect(paths).toHaveLength(1);
    const [outline] = paths;
    const turn = outline.findLastIndex(([x]) => x === 4);
    const [top, bottom] = [outline.slice(0, turn), outline.slice(turn).toReversed()];
    for (let x = 0.25; x < 4; x += 0.25) expect(heightAt(top, x) - heightAt(bottom, x)).toBeCloseTo(thickness);
  };

  test.each(sourcesOf({ t: "0 1 2 3 4", a: "5 6 null 9 3", b: "2 2 2 2 2" }))("from %s", async (_, data, files) => {
    expectThickness(
      (await figure(`${data}\nlayers: [{type: area, x: t, y: [a, b], stack: true}]`, files)).series[1],
      2,
    );
  });

  test("where a row is absent", async () => {
    const keys = "x: [0, 1, 3, 4, 0, 1, 2, 3, 4], y: [5, 6, 9, 3, 2, 2, 2, 2, 2], by: [a, a, a, a, b, b, b, b, b]";
    expectThickness((await figure(`layers: [{type: area, ${keys}, stack: true}]`)).series[1], 2);
  });

  test("a bar over a gap starts at 0", async () => {
    const { series } = await figure(
      "data: {columns: {t: [p, q], a: [5, null], b: [2, 2]}}\nlayers: [{type: bar, x: t, y: [a, b], stack: true}]",
    );
    expect(series[1].paths.map((path) => [...new Set(path.map(([, y]) => y))].join())).toEqual(["5,7", "0,2"]);
  });
});

describe("percent stacks", () => {
  const shares = (a, b = "1, 1, 1") => `data: {columns: {t: [p, q, r], n: [0, 1, 2], a: [${a}], b: [${b}]}}\n`;
  const BARS = "layers: [{type: bar, x: t, y: [a, b], stack: percent}]";

  test.each([
    ["y", "type: bar, x: t, y: [a, b]"],
    ["x", "type: bar, y: t, x: [a, b]"],
    ["y", "type: area, x: n, y: [a, b]"],
    ["y", "type: histogram, value: [a, b]"],
    ["r", "type: bar, theta: n, r: [a, b]"],
  ])("ticks in percent end at 100%%: %s of %s", async (axis, keys) => {
    const { axes } = await figure(
      `${shares("3, 1, 4")}${axis}: {ticks: {format: percent}}\nlayers: [{${keys}, stack: percent}]`,
    );
    expect(labelsOf(axes[axis]).at(-1)).toBe("100%");
  });

  test.each([
    "type: bar, x: t, y: [a, b]",
    "type: bar, y: t, x: [a, b]",
    "type: area, x: n, y: [a, b]",
    "type: bar, theta: n, r: [a, b]",
    "type: bar, x: [p, p, q, q], y: [3, 1, null, 1], by: [a, b, a, b]",
  ])("incomplete-shares tells of a missing value: %s", async (keys) => {
    const data = keys.includes("by") ? "" : shares("3, null, 4");
    const { message } = await warningOf(`${data}layers: [{${keys}, stack: percent}]`, "incomplete-shares");
    expect(message).toBe("1 missing value counts as 0, so the rest make up 100%.");
  });

  test("it counts over all facets", async () => {
    const { message } = await warningOf(`${shares("null, 1, null")}facet: n\n${BARS}`, "incomplete-shares");
    expect(message).toContain("2 missing values");
  });

  test.each([
    ["a zero", `${shares("3, 0, 4")}${BARS}`],
    ["a position where all are missing", `${shares("3, null, 4", "1, null, 1")}${BARS}`],
    ["a plain stack", `${shares("3, null, 4")}${BARS.replace("percent", "true")}`],
    [
      "counts of a kind with no rows",
      "layers: [{type: bar, x: [p, p, q], by: [a, b, b], aggregate: count, stack: percent}]",
    ],
    [
      "a missing row among those of a mean",
      "layers: [{type: bar, x: [p, p, p], y: [1, null, 3], by: [a, a, b], aggregate: mean, stack: percent}]",
    ],
  ])("it is silent for %s", (_, spec) => expectSilence(spec));

  test("with the row filtered out, the shares are true", async () => {
    const layer = "{type: bar, x: t, y: [a, b], stack: percent, text: true, filter: not isMissing(a)}";
    const drawn = await figure(`${shares("3, null, 4")}layers: [${layer}]`);
    expect(textsOf(drawn, "point-label")).toEqual(["75%", "80%", "25%", "20%"]);
  });
});

describe("unmatched-groups", () => {
  const DATA =
    "data: {columns: {t: [a, a, a, a, b, b, b, b], g: [P, P, Q, Q, P, P, Q, Q], h: [m, n, m, n, m, n, m, n], v: [2, 4, 1, 5, 3, 7, 2, 6]}}";
  const over = (shapes, points) =>
    `${DATA}\nlayers: [{${shapes}, x: t}, {type: points, x: t, y: v, jitter: 0.2, ${points}}]`;

  test.each(["type: bar, y: v, aggregate: mean", "type: box, value: v"])(
    "points over the groups of %s",
    async (shapes) => {
      await warningOf(over(`${shapes}, by: g`, ""), "unmatched-groups");
      await warningOf(over(`${shapes}, by: g`, "by: h"), "unmatched-groups");
      await expectSilence(over(`${shapes}, by: g`, "by: g"));
      await expectSilence(over(shapes, "by: h"));
      await expectSilence(over(`${shapes}, by: g, filter: t == "a"`, 'filter: t == "b"'));
    },
  );
});
