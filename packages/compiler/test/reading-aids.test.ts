import { describe, expect, it } from "vitest";
import { boundsOf, faults, figure, labelsOf, nodesOf } from "./support.ts";

const codes = async (spec) => (await faults(spec)).map((fault) => fault.split(" ")[1]);
const boxOf = ({ texts }, text) => boundsOf(texts.find((one) => one.text === text).corners);
const groupOf = ({ scene }, name) => nodesOf(scene).find((node) => node.name === name);

describe("a compass", () => {
  const rose = (theta, layer = "theta: [N, ene, south-west], r: [1, 2, 3]", rest = "") =>
    `${rest}\ntheta: {scale: compass, ${theta}}\nlayers: [{type: points, ${layer}}]`;

  it("reads names as bearings, in either unit of angles", async () => {
    const angles = async (rest) => (await figure(rose("", undefined, rest))).series[0].points.map(([angle]) => angle);
    expect(await angles("angles: degrees")).toEqual([0, 67.5, 225]);
    expect(await angles("")).toEqual([0, 3 / 8, 5 / 4].map((share) => expect.closeTo(share * Math.PI, 5)));
  });

  it("has north up and east on the right", async () => {
    const drawn = await figure(rose(""));
    expect(labelsOf(drawn.axes.theta).join(" ")).toBe("N NE E SE S SW W NW");
    expect(boxOf(drawn, "N").bottom).toBeLessThan(drawn.frame.y);
    expect(boxOf(drawn, "E").left).toBeGreaterThan(drawn.frame.x + drawn.frame.width);
  });

  it("labels a sector, and gives way to ticks in degrees", async () => {
    expect(labelsOf((await figure(rose("range: [-90 deg, E]"))).axes.theta).join(" ")).toBe("W NW N NE E");
    expect(labelsOf((await figure(rose("ticks: {step: 90 deg}"))).axes.theta)).toEqual(["0°", "90°", "180°", "270°"]);
  });

  it("refuses other names, and names on an ordinary dial", async () => {
    expect(await codes(rose("", "theta: [N, calm], r: [1, 2]"))).toEqual(["bad-cell"]);
    expect(await codes("layers: [{type: bar, theta: [N, S], r: [1, 2]}]")).toEqual(["scale-mismatch"]);
  });
});

describe("an axis", () => {
  const line = "layers: [{type: line, y: [1, 2]}]";

  it.each([0, 90, -90])("turns its label by %i degrees, clear of the ticks", async (angle) => {
    for (const position of ["left", "right"]) {
      const drawn = await figure(`y: {label: Depth, labelAngle: ${angle}, position: ${position}}\n${line}`);
      const [label, tick] = [boxOf(drawn, "Depth"), boxOf(drawn, labelsOf(drawn.axes.y)[0])];
      expect(label.right - label.left > label.bottom - label.top).toBe(angle === 0);
      expect(position === "left" ? tick.left - label.right : label.left - tick.right).toBeGreaterThan(0);
      expect(groupOf(drawn, "y axis").children.at(-1).angle).toBe(angle);
    }
  });

  it("can't turn a horizontal label", async () => {
    expect(await codes(`x: {label: t, labelAngle: 90}\n${line}`)).toEqual(["unused-key"]);
  });

  it("has a line width of its own", async () => {
    const drawn = await figure(`frame: {lineWidth: 1}\ny: {lineWidth: 2}\n${line}`);
    expect(["x axis", "y axis"].map((name) => groupOf(drawn, name).children[0].stroke.width)).toEqual([1, 2]);
  });
});

describe("drop lines", () => {
  it("run from the frame to each highlighted point", async () => {
    const drawn = await figure(
      "x: {range: [0, 4]}\ny: {range: [0, 4]}\nlayers: [{type: points, x: [1, 3], y: [2, 1], highlight: 0, dropLines: [bottom, right]}]",
    );
    const { x, y, width, height } = drawn.frame;
    const point = [x + width / 4, y + height / 2];
    const wanted = [point[0], y + height, ...point, x + width, point[1], ...point];
    expect([...groupOf(drawn, "points").children[0].path.coordinates]).toEqual(
      wanted.map((one) => expect.closeTo(one, 1)),
    );
  });

  it.each(["theta: [1], r: [1]", "x: [1], y: [1], z: [1]"])("are refused with %s", async (keys) => {
    expect(await codes(`layers: [{type: points, ${keys}, dropLines: left}]`)).toEqual(["wrong-coordinates"]);
  });
});

describe("a polar polygon", () => {
  it("closes its corners, with those below the radial range at the centre", async () => {
    const layer = "layers: [{type: polygon, theta: [0, 90, 180], r: [0, -10, -50]}]";
    const { series } = await figure(`angles: degrees\nr: {range: [-40, 0]}\n${layer}`);
    expect(series[0].paths[0].flat()).toEqual([0, 0, 90, -10, 180, -40]);
    expect(await codes(`coordinates: cartesian\n${layer}`)).toEqual(["wrong-coordinates"]);
  });
});

describe("a function's markers", () => {
  it("stand on the samples that are real and in view", async () => {
    const layer = "{type: function, y: sqrt(x), domain: [-1, 3], samples: 5, marker: square}";
    const drawn = await figure(`y: {range: [0, 1.5]}\nlayers: [${layer}]`);
    expect(drawn.series[0].points.flat()).toEqual([0, 0, 1, 1, 2, Math.SQRT2].map((one) => expect.closeTo(one, 5)));
    expect(groupOf(drawn, "function").children.at(-1).positions).toHaveLength(6);
  });

  it("need samples", async () => {
    expect(await codes("layers: [{type: function, y: x, marker: circle}]")).toEqual(["missing-key"]);
  });
});
