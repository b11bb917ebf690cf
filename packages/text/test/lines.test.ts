import { expect, test } from "vitest";
import { glyphsOf, linesOf, randomIntegers, set } from "./helpers.ts";

const wrapped = (text, fits) => linesOf(set(text, { maxWidth: set(fits).width }));

test("every kind of newline breaks, and blank lines count", () => {
  const block = set("a\r\nb\rc\u2028\nd");
  expect(block.text).toBe("a\nb\nc\n\nd");
  expect(glyphsOf(block).map(({ y }) => y)).toEqual([0, 12, 24, 48].map((y) => expect.closeTo(y)));
  expect(block.lastBaseline).toBeCloseTo(48);
  expect(block.descent).toBeCloseTo(48 + set("d").descent);
});

test("<br> breaks only in markup", () => {
  expect(set("a<br>b<br/>c<BR />d<b>", { markup: true }).text).toBe("a\nb\nc\nd<b>");
  expect(linesOf(set("a<br/>b"))).toEqual(["a<br/>b"]);
});

test("lines are aligned within the widest", () => {
  const digit = set("0").width;
  const start = (align) => glyphsOf(set("1\n000", { align }))[0].x;
  expect([undefined, "left", "center", "right"].map(start)).toEqual([0, 0, digit, 2 * digit]);
});

test("wrapped lines are balanced, with no lone last word", () => {
  expect(wrapped("one two one two one two", "one two one two one")).toEqual(["one two one", "two one two"]);
  expect(wrapped("Rise in the concentrations", "the concentrations")).toEqual(["Rise in", "the concentrations"]);
  expect(set("one two", { maxWidth: 1 }).text).toBe("one two");
});

test("words break after hyphens and slashes, but numbers, dates and short units do not", () => {
  expect(wrapped("signal-to-noise input/output", "")).toEqual(["signal-", "to-", "noise", "input/", "output"]);
  for (const whole of ["-5", "1.5e-9", "2024-01-31", "COVID-19", "km/h", "(m/s)", "x-ray", "--flag", "5\u00a0kg"]) {
    expect(wrapped(whole, "")).toEqual([whole]);
  }
});

test("a word wider than the limit stays whole", () => {
  const block = set("a incomprehensibilities b c", { maxWidth: 30 });
  expect(linesOf(block)).toEqual(["a", "incomprehensibilities", "b c"]);
  expect(block.width).toBe(set("incomprehensibilities").width);
});

test("random paragraphs keep every word, fit, and take no more lines than filling each in turn", () => {
  const random = randomIntegers(3);
  const word = () => Array.from({ length: 1 + random(9) }, () => "AVTYLaeimnorw1.,"[random(16)]).join("");
  for (let round = 0; round < 300; round++) {
    const words = Array.from({ length: 1 + random(25) }, word);
    const maxWidth = 20 + random(200);
    const block = set(words.join(" "), { maxWidth });
    const lines = linesOf(block);
    expect(lines.join(" ")).toBe(words.join(" "));
    for (const line of lines) if (line.includes(" ")) expect(set(line).width).toBeLessThanOrEqual(maxWidth);
    const filled = [words[0]];
    for (const next of words.slice(1)) {
      if (set(`${filled.at(-1)} ${next}`).width <= maxWidth) filled.push(`${filled.pop()} ${next}`);
      else filled.push(next);
    }
    expect(lines).toHaveLength(filled.length);
    expect(set(words.join(" "), { maxWidth: block.width }).lastBaseline).toBeLessThanOrEqual(block.lastBaseline);
  }
});
