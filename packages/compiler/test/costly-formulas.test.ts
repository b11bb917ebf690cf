import { createScope } from "@plotwright/expr";
import { expect, test } from "vitest";
import { run } from "./support.ts";

const square = (terms) => `4/pi * sum(sin((2k - 1) x)/(2k - 1), k, 1, ${terms})`;
/** 2 Si(π) / π */
const GIBBS = 1.17898;

async function rangeOf(x, layer) {
  const compilation = await run({ x: { range: x }, layers: [{ type: "function", ...layer }] });
  return compilation.inspect().panels[0].axes.y.range;
}

test.each([undefined, 6000])("the range of a long sum holds its narrow peaks, with samples: %s", async (samples) => {
  const [min, max] = await rangeOf([-Math.PI, Math.PI], { y: square(200), samples });
  expect(max).toBeGreaterThan(GIBBS);
  expect(min).toBeLessThan(-GIBBS);
});

test("a steep but finite end of a costly curve is not taken for a pole, and a pole still is", async () => {
  const [min] = await rangeOf([0, 0.003], { y: square(5000), samples: 200 });
  expect(min).toBeLessThanOrEqual(0);
  const [low, high] = await rangeOf([-1, 1.3], { y: `1/x + 1e-9 * ${square(5000)}`, samples: 200 });
  expect(Math.max(-low, high)).toBeLessThan(30);
});

test("a complex integral of a Bessel function takes few steps", () => {
  const lommel = "abs(2 integral(besselJ(0, y p) exp(-i x p^2 / 2) p, p, 0, 1))^2";
  const { expression } = createScope({}).compile(lommel, ["x", "y"]);
  // From mpmath.
  for (const y of [2, -2]) expect(expression.real(3, y)).toBeCloseTo(0.281762196560235, 11);
  expect(expression.work()).toBeLessThan(40_000);
});
