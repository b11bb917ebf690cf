import { countText } from "@plotwright/diagnostics/internal";
import { expect, test } from "vitest";
import { run } from "./support.ts";

const messages = async (layer) => (await run({ layers: [layer] })).diagnostics.map(({ message }) => message).join(" ");

test.each([
  ["area", "an"],
  ["implicit", "an"],
  ["image", "an"],
  ["ellipse", "an"],
  ["arrow", "an"],
  ["histogram", "a"],
])("`%s` has the article %s", async (type, article) => {
  const found = (await messages({ type, qqq: 1 })).toLowerCase().match(/\ban?(?= `\w+` layer)/g);
  expect([...new Set(found)]).toEqual([article]);
});

test("counts of five digits or more are grouped", async () => {
  expect([0, 9999, 10_000, 123_456.78901, 2e9].map(countText)).toEqual([
    "0",
    "9999",
    "10,000",
    "123,456.78901",
    "2,000,000,000",
  ]);
  expect(await messages({ type: "function", y: "x", samples: 2e6 })).toBe(
    "This asks for 2,000,000 samples; the limit `curveSamples` is 1,000,000.",
  );
});
