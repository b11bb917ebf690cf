import { describe, expect, it } from "vitest";
import { boundsOf, faults, figure, labelsOf, nodesOf, run, seededRandom, textsOf } from "./support.ts";

const layers = [{ type: "surface", x: "u", y: "v", z: "u*v", u: [0, 1], v: [0, 1], samples: 2, color: "teal" }];
const unit = (label) => ({ range: [0, 1], label });
const cube = (view, more = {}) => ({ x: unit("East"), y: unit("North"), z: unit("Height"), layers, view, ...more });
const codes = async (spec) => (await faults(spec)).map((fault) => fault.split(" ")[1]);
const placeOf = ({ texts }, words) => boundsOf(texts.find(({ text }) => text === words).corners);
const cornersOf = ({ texts }) => texts.flatMap(({ corners }) => corners.flat().map((value) => value.toFixed(3)));

describe("the camera", () => {
  it("reads degrees, units and expressions alike", async () => {
    const plain = cornersOf(await figure(cube({ azimuth: -45, elevation: 30 })));
    expect(cornersOf(await figure(cube({ azimuth: "-pi/4 rad", elevation: "30 deg" })))).toEqual(plain);
    expect(cornersOf(await figure(cube({ azimuth: "-90/2", elevation: "asin(0.5)" }, { angles: "degrees" })))).toEqual(
      plain,
    );
  });

  it("sees from an eye what it sees from the same angles", async () => {
    const common = { projection: "orthographic", box: [1, 1, 1] };
    const fromEye = await figure(cube({ ...common, eye: [3.5, -2.5, 0.5 + 3 * Math.SQRT2] }));
    expect(cornersOf(fromEye)).toEqual(cornersOf(await figure(cube({ ...common, azimuth: -45, elevation: 45 }))));
  });

  it("looks straight down as at a flat panel", async () => {
    const plan = await figure(cube({ azimuth: -90, elevation: 90 }));
    expect(textsOf(plan, "axis-label")).toEqual(["East", "North"]);
    expect(labelsOf(plan.axes.z)).toEqual([]);
    expect(placeOf(plan, "North").left).toBeCloseTo(plan.frame.x);
    expect(placeOf(plan, "East").bottom).toBeCloseTo(plan.frame.y + plan.frame.height);
  });

  it.each([
    [{ eye: [0.5, 0.5, 4] }, "own up direction"],
    [{ eye: [3, 3, 3], up: [1, 1, 1] }, "own up direction"],
    [{ eye: [3, 3, 3], center: [3, 3, 3] }, "at the centre"],
    [{ eye: [0.2, 0.9, 0.4] }, "inside the box"],
    [{ eye: [3, 3, 3], up: [0, 0, 0] }, "no length"],
    [{ eye: [3, 3, 3], center: [9, 9, 3] }, "behind the eye"],
  ])("refuses %j", async (view, words) => {
    const { diagnostics } = await run(cube(view));
    expect(diagnostics).toMatchObject([
      { severity: "error", code: "bad-camera", message: expect.stringContaining(words) },
    ]);
  });

  it.each([
    [{ eye: [3, 3, 3], azimuth: 1 }, {}, "conflicting-keys"],
    [{ box: [1, 1, 1] }, { aspect: "equal" }, "conflicting-keys"],
    [{ up: [0, 1, 0] }, {}, "unused-key"],
    [{ projection: "orthographic", distance: 2 }, {}, "unused-key"],
    [{ azimuth: "3 cm" }, {}, "unit-mismatch"],
    [{ azimuth: "pi/4" }, {}, "angle-in-degrees"],
    [{}, { x: { position: "top" } }, "wrong-coordinates"],
    [{}, { y: { zeroLine: true } }, "wrong-coordinates"],
    [{}, { grid: { over: true } }, "wrong-coordinates"],
  ])("reports %j with %j", async (view, more, code) => {
    expect(await codes(cube(view, more))).toEqual([code]);
  });
});

describe("the box", () => {
  const planesOf = ({ scene }) => nodesOf(scene).find(({ name }) => name === "background")?.children ?? [];

  it("gives a unit one length on every axis with `aspect: equal`", async () => {
    const more = { aspect: "equal", x: { range: [0, 3] }, z: { range: [0, 2] } };
    const wall = planesOf(await figure(cube({ azimuth: -90, elevation: 0 }, more)))[1];
    const [left, bottom, , top, right] = wall.path.coordinates;
    expect(Math.abs((right - left) / (top - bottom))).toBeCloseTo(1.5);
  });

  it("colours its planes, and has none without a frame", async () => {
    const planes = planesOf(await figure(cube({ planes: { xy: "red" } }, { frame: { background: "blue" } })));
    expect(planes.map(({ fill }) => fill.r)).toEqual([0, 0, 255]);
    expect(planesOf(await figure(cube({}, { frame: "none" })))).toEqual([]);
  });

  it("draws the three front edges of a full box over the data", async () => {
    const frames = nodesOf((await figure(cube({}, { frame: "box" }))).scene).filter(
      ({ name }) => name === "frame" || name === "3d",
    );
    expect(frames.map(({ name }) => name)).toEqual(["frame", "3d", "frame"]);
    expect(frames[2].children[0].path.coordinates).toHaveLength(12);
  });

  it("warns when it is too small for its scales", async () => {
    expect(await codes(cube({ box: [1, 1, 30] }))).toContain("crowded-ticks");
  });

  it("fills its panel, with text upright, whole and apart, in any view", async () => {
    const random = seededRandom(6);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const angle = (most) => (random() < 0.3 ? pick([-90, 0, 90]) : most * (2 * random() - 1));
    const axis = () => ({
      ...pick([
        { range: [0, 1] },
        { range: [-25000, 80000] },
        { range: [1e-4, 1e5], scale: "log" },
        { range: [0, "2*pi"], scale: "pi" },
        { range: [0.01, 10], scale: "db20" },
      ]),
      reverse: random() < 0.2,
      label: pick([undefined, "$x$", "Depth", "Concentration of the solute"]),
    });
    for (let count = 0; count < 30; count++) {
      const view = {
        azimuth: angle(180),
        elevation: angle(90),
        roll: pick([0, 0, angle(180)]),
        distance: pick([undefined, undefined, 0.8, 2.5]),
        box: pick([undefined, undefined, [3, 1, 1], [1, 1, 2]]),
      };
      const spec = {
        width: 150 + 400 * random(),
        height: 130 + 300 * random(),
        view,
        x: axis(),
        y: axis(),
        z: axis(),
        layers,
      };
      const compilation = await run(spec);
      const about = JSON.stringify(spec);
      expect(
        compilation.diagnostics.filter(({ code }) => /^text-|cramped|room/.test(code)),
        about,
      ).toEqual([]);
      const { panels, texts } = compilation.inspect();
      const { width, height } = panels[0].frame;
      expect(Math.max(width / (spec.width - 16), height / (spec.height - 16)), about).toBeGreaterThan(0.8);
      // An upright title may lean back, as long as it rises.
      for (const {
        corners: [[x0, y0], [x1, y1]],
      } of texts)
        expect(x1 - x0, JSON.stringify(spec)).toBeGreaterThan(0.7 * Math.min(0, y1 - y0) - 1e-6);
    }
  });
});
