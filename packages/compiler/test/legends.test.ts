import { describe, expect, it } from "vitest";
import { boundsOf, faults, figure, nodesOf, run, seededRandom, textsOf } from "./support.ts";

const line = (label, y, x = [0, 10]) => ({ type: "line", x, y, label });
const waves = (count, name = "run") =>
  Array.from({ length: count }, (_, index) =>
    line(
      `${name} ${index + 1}`,
      [0, 1, 0, 1, 0, 1].map((y) => y ^ (index % 2)),
      [0, 1, 2, 3, 4, 5],
    ),
  );
const edges = ({ x, y, width, height }) => ({ left: x, right: x + width, top: y, bottom: y + height });
const apart = (a, b) => a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top;
const boxOf = ({ texts }, text) => boundsOf(texts.find((one) => one.text === text).corners);
const legendNodes = ({ scene }) => nodesOf(nodesOf(scene).find(({ name }) => name === "legend"));

describe("legend places", () => {
  it("goes outside when a band and a note leave no corner", async () => {
    const { frame, legend } = await figure({
      x: { range: [0, 10] },
      y: { range: [0, 10] },
      layers: [
        line("rise", [0, 8]),
        { type: "band", x: [0, 8] },
        { type: "band", y: [0, 8] },
        { type: "text", at: [9, 9], text: "A note" },
      ],
    });
    expect(apart(edges(frame), edges(legend))).toBe(true);
  });

  it("shrinks two panels, not the page or the text, for a legend outside", async () => {
    const spec = { width: "85 mm", height: "60 mm", panels: [{ layers: waves(2) }, { layers: waves(2) }] };
    const [bare, keyed] = await Promise.all([false, "outside-right"].map((legend) => figure({ ...spec, legend })));
    expect([keyed.width.toFixed(2), keyed.height.toFixed(2)]).toEqual(["240.94", "170.08"]);
    expect(keyed.frame.width).toBeLessThan(bare.frame.width);
    expect(textsOf(keyed, "legend-label")).toEqual(["run 1", "run 2"]);
    expect(legendNodes(keyed).find(({ kind }) => kind === "text").runs[0].size).toBe(9);
  });

  it.each(["left", "right", "top", "bottom"])("stands outside on the %s", async (side) => {
    const { frame, legend } = await figure({ legend: `outside-${side}`, layers: waves(3) });
    const [inner, own] = [edges(frame), edges(legend)];
    expect(
      {
        left: own.right < inner.left,
        right: own.left > inner.right,
        top: own.bottom < inner.top,
        bottom: own.top > inner.bottom,
      }[side],
    ).toBe(true);
  });

  it("holds the point that it is given, and warns if it covers data there", async () => {
    const layers = [line("rise", [0, 1])];
    const { frame, legend } = await figure({ legend: [0.2, 0.8], layers });
    const [x, y] = [frame.x + 0.2 * frame.width, frame.y + 0.2 * frame.height];
    expect(apart(edges(legend), { left: x, right: x, top: y, bottom: y })).toBe(false);
    await figure({ legend: "center", layers }, {}, ["legend-covers-data"]);
  });
});

describe("direct labels", () => {
  it("keeps close ends apart and in order, each in its line's colour", async () => {
    const colored = [line("b", [2, 5.05]), { ...line("c", [0, 5.1]), color: "red" }, line("a", [1, 5])];
    const drawn = await figure({ legend: "direct", layers: colored });
    const [a, b, c] = ["a", "b", "c"].map((text) => boxOf(drawn, text));
    expect(c.bottom < b.top && b.bottom < a.top).toBe(true);
    expect(drawn.legend).toBeNull();
    expect(legendNodes(drawn).find(({ text }) => text === "c").runs[0].color).toEqual({ r: 255, g: 0, b: 0, a: 1 });
    expect(legendNodes(drawn).filter(({ kind }) => kind === "path")).toHaveLength(3);
  });

  it("labels a short line where it ends, and lists points in a legend", async () => {
    const drawn = await figure({
      legend: "direct",
      layers: [line("long", [0, 1]), line("short", [4, 5], [0, 3]), { type: "points", x: [5], y: [2], label: "dots" }],
    });
    expect(boxOf(drawn, "short").left).toBeLessThan(drawn.frame.x + 0.4 * drawn.frame.width);
    expect(["dots", "long"].map((text) => apart(boxOf(drawn, text), edges(drawn.legend)))).toEqual([false, true]);
  });
});

describe("legend entries", () => {
  const rowsOf = async (legend) => {
    const drawn = await figure({ legend: { position: "outside-bottom", ...legend }, layers: waves(4) });
    const rows = new Map();
    for (const { text, y } of legendNodes(drawn).filter(({ kind }) => kind === "text"))
      rows.set(y, (rows.get(y) ?? "") + text.at(-1));
    return [...rows.values()].join(" ");
  };

  it.each([
    [{}, "1234"],
    [{ reverse: true }, "4321"],
    [{ columns: 3 }, "134 2"],
    [{ columns: 3, direction: "across" }, "123 4"],
    [{ rows: 3 }, "14 2 3"],
    [{ rows: 3, direction: "across" }, "12 3 4"],
  ])("fills %j as %s", async (legend, rows) => expect(await rowsOf(legend)).toBe(rows));

  it("merges one name's swatches as fill, line, marker", async () => {
    const layers = [
      { type: "points", x: [1], y: [1] },
      line("", [0, 1]),
      { type: "area", y: "x/9" },
      { type: "area", y: "x/8" },
    ];
    const drawn = await figure({
      layers: layers.map((layer) => ({ ...layer, label: "fit" })),
      legend: "outside-right",
    });
    expect(legendNodes(drawn).map(({ kind, fill }) => (kind === "path" && fill ? "fill" : kind))).toEqual([
      "fill",
      "path",
      "symbols",
      "text",
    ]);
  });

  it("says how many entries didn't fit, and keeps room for the data", async () => {
    const drawn = await figure({ width: 240, height: 160, layers: waves(80) }, {}, ["legend-overflow"]);
    const labels = textsOf(drawn, "legend-label");
    expect(labels.at(-1)).toBe(`+${81 - labels.length} more`);
    expect(drawn.frame.width * drawn.frame.height).toBeGreaterThan(0.15 * 240 * 160);
  });

  it("refuses both rows and columns", async () => {
    expect(await faults("legend: {rows: 1, columns: 2}\nlayers: [{type: function, y: x}]")).toEqual([
      "1:10 conflicting-keys",
    ]);
  });
});

it("keeps random keys on the page and off each other, whatever their sides", async () => {
  const random = seededRandom(4);
  const pick = (...options) => options[Math.floor(random() * options.length)];
  const side = () => pick("left", "right", "top", "bottom");
  for (let round = 0; round < 30; round++) {
    const spec = {
      width: 260 + 300 * random(),
      height: 200 + 200 * random(),
      legend: {
        position: pick("best", "direct", `outside-${side()}`),
        title: pick(undefined, "A title of some length"),
        boxed: pick(true, false),
      },
      colorScale: { position: side(), levels: pick(undefined, 5, 40), label: "Colour" },
      sizeScale: { position: side(), label: "Size" },
      layers: [
        ...waves(pick(1, 3, 9, 30), pick("run", "a label that goes on for a while")),
        { type: "points", x: [1, 2], y: [0.4, 0.6], colorBy: [0, 10 ** pick(-7, 0, 9)], sizeBy: [1, 300] },
      ],
    };
    const compilation = await run(spec);
    const { width, height, panels, diagnostics } = compilation.inspect();
    expect(
      diagnostics.filter(({ code }) => code !== "legend-overflow"),
      JSON.stringify({ ...spec, layers: spec.layers.length }),
    ).toEqual([]);
    const { legend, colorBar } = panels[0];
    if (!legend) continue;
    expect(apart(edges(legend), edges(colorBar.box))).toBe(true);
    expect(Math.min(legend.x, legend.y, width - edges(legend).right, height - edges(legend).bottom)).toBeGreaterThan(0);
  }
});
