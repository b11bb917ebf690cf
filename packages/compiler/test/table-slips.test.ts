import { describe, expect, test } from "vitest";
import { figure, run } from "./support.ts";
import { expectSilence, marksOf, warningOf } from "./table-support.ts";

const LONG = "data: {columns: {g: [a, a, b, b], t: [1, 2, 1, 2], v: [1, 2, 3, 6]}}";
const WIDE = "data: {columns: {g: [a, b], founded: [2017, 2023], 2018: [1, 2], 2022: [4, 8], 1: [1, 2], 2: [3, 4]}}";

describe("a window in a layer", () => {
  const line = (keys, more = "") => `${LONG}\n${more}\nlayers: [{type: line, x: t, ${keys}}]`;

  test.each([
    ["y: cumsum(v), by: g", ""],
    ["y: 2 * lag(v), each: g", ""],
    ["y: cummax(v)", "facet: g"],
    ["y: v, by: g, filter: cumsum(v) > 0", ""],
  ])("that crosses groups gets a warning: %s %s", async (keys, more) => {
    expect((await warningOf(line(keys, more), "window-across-series")).hint).toContain("by: g}");
  });

  test.each(["y: cumsum(v)", "y: v / max(v), by: g", "y: rank(v), by: g", `y: cumsum(v), by: g, filter: 'g == "a"'`])(
    "is silent for %s",
    (keys) => expectSilence(line(keys)),
  );
});

describe("a number that is a column's name", () => {
  const bar = (keys) => `${WIDE}\nlayers: [{type: bar, x: g, ${keys}}]`;

  test.each([
    ["y: 2022 - 2018", '"`2022` - `2018`"'],
    ["y: (2022) / `2018` * 100", '"(`2022`) / `2018` * 100"'],
    ["y: d, steps: [{compute: {d: 2 - 1}}]", '"`2` - `1`"'],
    ["y: 2022, filter: 2018 > 1.5", '"`2018` > 1.5"'],
  ])("gets a warning in %s", async (keys, cure) => {
    expect((await warningOf(bar(keys), "bare-column-name")).hint).toContain(cure);
  });

  test.each(["y: 2022", "y: founded - 2018", "y: 2 * `2018` + 1", "y: 2022, yError: 1/2", "y: 2022.0 * `2018`"])(
    "is silent in %s",
    (keys) => expectSilence(bar(keys)),
  );
});

describe("braces in a text with no table", () => {
  const note = (text) => `${LONG}\nlayers: [{type: points, x: t, y: v}, {type: text, at: [1, 1], text: "${text}"}]`;

  test.each(["{mean(v)}", "{v:.1f}", "{count()}"])("get a warning for %s", async (text) => {
    expect((await warningOf(note(text), "unknown-placeholder")).hint).toContain("data: data");
  });

  test.each(["{v}", "{sin(v)}", "{w:.1f}", "{{mean(v)}}", "$x^{max(v)}$", "{t: v}"])("are silent for %s", (text) =>
    expectSilence(note(text)),
  );
});

test.each(["{type: rule, y: mean(m)}", "{type: points, x: g, y: m}"])(
  "%s is told of another layer's step",
  async (layer) => {
    const first = "{type: bar, x: g, y: m, steps: [{summarize: {m: last(v)}, by: g}]}";
    const { diagnostics } = await run(`${LONG}\nlayers: [${first}, ${layer}]`.replace(/\bm\b/g, "final"));
    expect(diagnostics).not.toEqual([]);
    for (const { hint } of diagnostics) expect(hint).toContain("`steps` of layer 1");
  },
);

test("a baseline under `each` is cured as its hint says", async () => {
  const spec = (definition) =>
    `${LONG}\noutput: {each: g}\ndefine: {${definition}}\nlayers: [{type: points, x: t, y: v / base}]`;
  const { diagnostics } = await run(spec(`base: {value: mean(v), filter: 'g == "a"'}`), {}, { each: "b" });
  const cured = await run(spec(/`(base: .*)`/.exec(diagnostics[0].hint)[1]), {}, { each: "b" });
  expect(cured.diagnostics).toEqual([]);
  expect(marksOf(cured.inspect().panels[0].layers[0].series[0]).join(" ")).toBe("1,2 2,4");
});

test("`wider` is silent for a table that is only sparse", async () => {
  const data = "data: {columns: {id: [1, 1, 2, 3, 4], k: [p, q, p, q, p], v: [1, 2, 3, 4, 5]}}";
  const { series } = await figure(`${data}\nlayers: [{type: points, x: id, y: p, steps: [{wider: k, values: v}]}]`);
  expect(marksOf(series[0]).join(" ")).toBe("1,1 2,3 4,5");
});
