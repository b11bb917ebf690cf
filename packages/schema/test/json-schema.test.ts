import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { publishedSchema } from "../scripts/artifacts.ts";
import { jsonSchema } from "../src/index.ts";
import { parse } from "./helpers.ts";

const published = JSON.parse(readFileSync(new URL("../../../schemas/plot.schema.json", import.meta.url), "utf8"));

test("the schema is current (else run `npm run generate -w @plotwright/schema`)", async () => {
  expect(published).toEqual(publishedSchema());
  expect(await jsonSchema()).toEqual(published);
});

test("every key has a description", () => {
  const described = (schema) => [
    ...Object.entries(schema.properties ?? {}).map(([key, value]) => [key, value.description]),
    ...Object.entries(schema).flatMap(([key, value]) =>
      key !== "if" && value instanceof Object ? described(value) : [],
    ),
  ];
  const keys = described(published);
  expect(keys.length).toBeGreaterThan(50);
  expect(keys.filter(([, description]) => !/^[A-Z`].+\.$/.test(description))).toEqual([]);
});

const FULL = {
  version: 1,
  width: "89 mm",
  title: { text: "T", size: 9, color: [0, 0, 1] },
  define: { k: 2 },
  data: { a: "a.csv", b: { rows: [["t"], [1]] }, c: { columns: { t: [1] } } },
  output: { formats: ["svg"], dpi: 100 },
  x: { range: [0, "pi"], scale: "log", grid: "minor", reverse: true },
  legend: { position: "top", columns: 2 },
  layers: [
    { type: "function", y: ["x"], domain: [0, 1], samples: 9, dash: [1, 2], opacity: 0.5 },
    { type: "points", data: "a", x: { column: 1 }, y: "v", yError: { low: 1, high: 2 }, marker: { fill: "open" } },
  ],
};

function seeded(seed) {
  return (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
}

test("what the schema refuses is explained, and what it accepts is refused only for its content", () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(published);
  const slots = (value) =>
    value instanceof Object ? Object.keys(value).flatMap((key) => [[value, key], ...slots(value[key])]) : [];
  const values = [null, true, -1, 0.5, 3, "top", "", [], [1, 2], [[1]], [{}], {}, { file: "a" }, { text: 1 }];
  const random = seeded(1);
  for (let run = 0; run < 300; run++) {
    const spec = structuredClone(FULL);
    const all = slots(spec);
    const [parent, key] = all[random(all.length)];
    if (run % 4 === 0 && !Array.isArray(parent)) delete parent[key];
    else parent[key] = values[random(values.length)];
    const text = JSON.stringify(spec);
    const codes = parse(text).diagnostics.map(({ code }) => code);
    expect(codes, text).not.toContain("invalid-spec");
    if (!validate(spec)) expect(codes, text).not.toEqual([]);
    else for (const code of codes) expect(code, text).toMatch(/^(bad-|out-of-range|missing-value)/);
  }
});

test("damaged text never throws, and never loses the spec without saying why", () => {
  const random = seeded(2);
  const signs = [..."{}[]:,#&*!|>'\"\\%@`-?\t\n ", "<<: ", "---\n", ""];
  for (let run = 0; run < 250; run++) {
    let text = run % 3 ? stringify(FULL, { collectionStyle: run % 3 === 1 ? "block" : "flow" }) : JSON.stringify(FULL);
    for (let edits = 1 + random(2); edits > 0; edits--) {
      const at = random(text.length);
      text = text.slice(0, at) + signs[random(signs.length)] + text.slice(at + random(3));
    }
    const { spec, diagnostics } = parse(text);
    expect(spec !== undefined || diagnostics.length > 0, text).toBe(true);
    expect(
      diagnostics.filter(({ code, hint }) => code === "invalid-spec" || !hint),
      text,
    ).toEqual([]);
  }
});
