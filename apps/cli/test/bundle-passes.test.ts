import { transformSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { deferModules, markModules } from "../scripts/lazy-modules.js";
import { avoidSlowSyntax } from "../scripts/slow-syntax.js";

const asChunk = (body) => `(function(log){${transformSync(body, { minifyWhitespace: true }).code}})`;

function run(chunk) {
  const logged = [];
  new Function(`return ${chunk}`)()((value) => logged.push(value));
  return logged;
}

describe("deferring modules", () => {
  const deferred = (modules, last) => {
    const code = Object.entries(modules).map(([name, body]) => `// packages/${name}.ts\n${body}`);
    return deferModules(asChunk(markModules(code.join("\n")) + last));
  };

  it("runs a module once, on first use, and never for being in a table", () => {
    const modules = {
      used: 'log("used"); var nothing; function twice(x) { return 2 * x; } var Box = class { size = 3; };',
      unused: 'log("unused"); function half(x) { return x / 2; }',
      table: "var TABLE = { twice, halve: half };",
    };
    const last = 'log("start"); log(TABLE.twice(2)); log(new Box().size); log({ nothing, half: TABLE.half });';
    expect(run(deferred(modules, last))).toEqual(["start", "used", 4, 3, { nothing: undefined, half: undefined }]);
  });

  it.each(["count++", "count = 1", "[count] = [1]"])("refuses an export that changes by `%s`", (change) => {
    const modules = { counter: `var count = 0; function step() { ${change}; }` };
    expect(() => deferred(modules, "log(count)")).toThrow("`count` must be a constant");
  });
});

describe("avoiding slow syntax", () => {
  it.each([
    "const [a, b] = [1, (log(0), 2)], [c, d] = [a + b, () => { const [e] = [b]; return e; }]; log([c, d()]);",
    "const [, b, c] = (log(0), new Float64Array([1, 2])); log([b, c]);",
    'const [a, b] = "😀é", [c] = new Set([4]); log([a, b, c]);',
    "function* all() { try { for (;;) yield log(1); } finally { log(2); } } const [a, b] = all(); log([a, b]);",
    "const kept = []; for (const [k, v] of new Map([[1, 2], [3, 4]])) kept.push(() => k + v); log(kept.map((f) => f()));",
    "for (const [a] of [[1], [2]]) for (const [b] of [[a]]) if (b > 1) log(b); else continue;",
    "log([[1, 2]].map(([a, b], i) => ({ sum: a + b + i }))); log((([a]) => ([b]) => { return a + b; })([1])([2]));",
    "log((([a], b = a) => b)([5])); const [c = 1, ...rest] = [undefined, 2]; log([c, rest]);",
    'const a = JSON.parse(`{"__proto__": 1, "b": 2}`); log(Object.entries({ ...{ ...a, c: 3 }, b: 4 }));',
    "var a = 1, b = 2; var [a, b] = [b, a]; log([a, b]);",
  ])("keeps the meaning of %s", (body) => {
    const chunk = asChunk(body);
    expect(run(avoidSlowSyntax(chunk))).toEqual(run(chunk));
  });

  it("leaves no plain pattern behind", () => {
    const chunk = asChunk("const [a, b] = log(); for (const [c] of a) b.map(([d]) => c + d);");
    expect(avoidSlowSyntax(chunk)).not.toMatch(/\[[a-d]/);
  });
});
