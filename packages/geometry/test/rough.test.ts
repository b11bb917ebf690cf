import { expect, test } from "vitest";
import { affordableSamples } from "../src/curves/rough.ts";

test("an end that is too costly to compute leaves the samples of the rest", () => {
  let spent = 0;
  const sampleAt = (index) => {
    spent += index === 256 ? 1e9 : 1;
    return index;
  };
  expect(affordableSamples(256, sampleAt, () => spent, 1000)).toHaveLength(257);
});
