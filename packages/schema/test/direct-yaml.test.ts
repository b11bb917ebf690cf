import { readdirSync, readFileSync } from "node:fs";
import { DEFAULT_LIMITS } from "@plotwright/diagnostics/internal";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { readDirectly } from "../src/yaml/direct/read.ts";
import { readWithLibrary } from "../src/yaml/with-library.ts";

const FIXTURES = new URL("../../../fixtures/", import.meta.url);
const specs = readdirSync(FIXTURES)
  .filter((name) => name.endsWith(".plot.yaml"))
  .map((name) => readFileSync(new URL(name, FIXTURES), "utf8"));

const USUAL = [
  "---\n# note\na: 1 # note\nb:\n- 1\n- - 2\n  - 3\n-\n- c: 4\n  d:\n   - {}\n",
  "a: &style {b: &one 1, c: [*one, *one]}\nd:\n  <<: *style\ne: &list\n  - 1\nf: *list\n",
  "a: |\n  one\n\n    two\n\nb: >- # note\n  three\n  four\nc:\n- |-\n  five\n",
  "a: one\n  two\n\n  three\nb: 'it''s\n  folded'\nc: \"\\u00e9\\\n  \\\"\"\nd: [one\n  two, 'x']\n",
  "a: [\n  1, # note\n  2,\n]\nb:\n  [3]\nc:\n  text\n'd e' : http://x#y\n",
  "a: [~, null, True, FALSE, no, 0x1F, 0o17, 017, -0, +1., .5e-3, 1e999, -.inf, .NaN, 1_000, 1:30, 2024-01-31, -x]\n",
  '{"a":1,"b":[{"c":"\\n"}],\n"d" : null}',
];
const PIECES = [
  ...[" ", "  ", "\n", "\n  ", "\n    ", "\n\n", "\r\n", "\t", "\ufeff", "\u0085", "\u00a0", "\u2028", "\x02", "\x7f"],
  ...[
    ": ",
    "- ",
    "? ",
    " # c",
    "\n#c\n",
    "\n  # c\n",
    "&a ",
    "*a",
    "!!str ",
    "---",
    "\n---\n",
    "\n...\n",
    "k: ",
    "|\n",
    ">-\n",
  ],
  ...":-?#,[]{}'\"\\|>%@`&*!.+~e01x",
];

let state = Number(process.env.YAML_SEED ?? 1);
function below(count) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * count);
}
const oneOf = (list) => list[below(list.length)];

function expectSameAsLibrary(text, tree) {
  const problems = [];
  const source = { text, isJson: false, report: (problem) => problems.push(problem) };
  const expected = readWithLibrary(source, "spec", DEFAULT_LIMITS);
  expect({ text, tree, problems }).toEqual({ text, tree: expected, problems: [] });
}

function randomValue(depth) {
  const several = (make) => Array.from({ length: below(4) }, make);
  const words = () =>
    several(() => oneOf(["sin(x)", "a: b", "it's", "#1", "1e3", "é", "\\alpha", "x, y", "long words"]));
  const kind = below(depth > 2 ? 3 : 5);
  if (kind === 3) return several(() => randomValue(depth + 1));
  if (kind === 4) return Object.fromEntries(several((_, index) => [`k${index}`, randomValue(depth + 1)]));
  return [below(2000) / 8 - 100, oneOf([true, false, null]), words().join(oneOf([" ", "\n"]))][kind];
}

function written() {
  const value = { a: randomValue(0), b: randomValue(0) };
  if (below(5) === 0) return JSON.stringify(value, null, below(3));
  const options = { indent: 2 + below(3), indentSeq: below(2) === 0, lineWidth: 24, minContentWidth: 8 };
  const defaultStringType = oneOf(["PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE"]);
  return stringify(value, { ...options, defaultStringType, collectionStyle: oneOf(["any", "flow"]) });
}

test("the fixtures, usual YAML and what programs write are read directly, and as the library reads them", () => {
  expect(specs.length).toBeGreaterThan(50);
  for (const text of [...specs, ...USUAL, ...Array.from({ length: 200 }, written)]) {
    for (const ends of [text, text.replaceAll("\n", "\r\n")]) expectSameAsLibrary(ends, readDirectly(ends));
  }
});

test("whatever is read directly from damaged text, the library reads alike", () => {
  const count = Number(process.env.YAML_CASES ?? 4000);
  let read = 0;
  for (let index = 0; index < count; index++) {
    let text = below(2) ? oneOf(USUAL) : written();
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const at = below(text.length + 1);
      text = text.slice(0, at) + (below(4) ? oneOf(PIECES) : "") + text.slice(at + oneOf([0, 0, 1, 1, 3, 9]));
    }
    text = text.replace(/\r(?!\n)/g, "\n");
    const tree = readDirectly(text);
    if (!tree) continue;
    read++;
    expectSameAsLibrary(text, tree);
  }
  expect(read).toBeGreaterThan(count / 5);
});
