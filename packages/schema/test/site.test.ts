import { expect, test } from "vitest";
import { KEY } from "../src/index.ts";
import { BASE, parse, places } from "./helpers.ts";

const problem = { severity: "error", code: "x", message: "m", hint: "h" };

test.each([
  ["1 + oops", 3, 12],
  ["'1 + '' + oops'", 3, 18],
  ['"\\u03c0\\t+ \\U0001F600 oops"', 3, 30],
  ['"1 + \\\n      2 \\n oops"', 4, 12],
  ["1 +\n\n        2 + oops", 5, 13],
  ["| # note\n      1 +\n        oops\n", 5, 9],
  [">-\n      1 +\n      2 + oops\n", 5, 11],
  ["[oops]", 3, 9],
])("a span lands inside %j", (written, line, column) => {
  for (const newline of ["\n", "\r\n"]) {
    const { spec, site, diagnostics } = parse(BASE.replace("y: x", `y: ${written}`).replaceAll("\n", newline));
    const start = spec.layers[0].y[0].indexOf("oops");
    site.at("layers", 0, "y", 0).report({ ...problem, span: { start, end: start + 4 } });
    expect(diagnostics).toMatchObject([{ line, column, endColumn: column + 4 }]);
  }
});

test("paths are those of the normalised spec", () => {
  const { site, diagnostics } = parse(`title: &t abc\ndefine:\n  f(x): *t\ndata: a.csv\n${BASE}`);
  const span = { start: 2, end: 3 };
  site.at("title", "text").report({ ...problem, span });
  site.at("define", "f(x)").report({ ...problem, span: { start: 1, end: 2 } });
  site.at("define", "f(x)", KEY).report({ ...problem, span });
  site.at("data", "", "file").report(problem);
  site.at("layers", 0, "domain", 1).report({ ...problem, span });
  site.at("layers", 0, "y", 0).report({ ...problem, span: { start: 1, end: 1 } });
  expect(places(diagnostics)).toEqual(["1:13 x", "1:12 x", "3:5 x", "4:7 x", "6:5 x", "7:9 x"]);
});

test("exact repeats are dropped", () => {
  const { site, diagnostics } = parse(BASE);
  for (const message of ["a", "a", "b"]) site.at("layers").report({ ...problem, message });
  expect(diagnostics.map(({ message }) => message)).toEqual(["a", "b"]);
});
