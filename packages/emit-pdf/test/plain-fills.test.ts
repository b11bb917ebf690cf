import { expect, test } from "vitest";
import { PathBuilder } from "../../scene/src/index.ts";
import { drawNodes } from "../src/nodes.ts";
import { Resources } from "../src/resources.ts";

const triangle = (x, a = 1) => ({
  kind: "path",
  path: new PathBuilder().polyline([x, 0, 10.05, -0.5, 100, 1234.567]).closePath().build(),
  fill: { r: 255, g: 0, b: 51, a },
});

test("writes a long run of polygons in one state, with their numbers and opacities", () => {
  const nodes = Array.from({ length: 20 }, (_, at) => triangle(at / 10, at === 1 ? 0.5 : 1));
  const rest = "0 m 10.05 -0.5 l 100 1234.57 l f";
  expect(drawNodes(nodes, new Resources()).split("\n").slice(0, 4)).toEqual([
    "q",
    `1 0 .2 rg 0 ${rest}`,
    `/A0.5_1 gs 1 0 .2 rg 0.1 ${rest}`,
    `/A1_1 gs 1 0 .2 rg 0.2 ${rest}`,
  ]);
  expect(() => drawNodes([...nodes, triangle(NaN)], new Resources())).toThrow("cannot be drawn");
});
