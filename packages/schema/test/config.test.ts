import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { publishedConfigSchema } from "../scripts/artifacts.ts";
import { jsonSchema, parseConfig } from "../src/index.ts";

const published = JSON.parse(readFileSync(new URL("../../../schemas/config.schema.json", import.meta.url), "utf8"));
const parse = (text) => parseConfig({ file: "plotwright.config.yaml", text });
const outputKeys = published.properties.output.anyOf[1].properties;

test("the config's schema is current (else run `npm run generate`), described and documented", async () => {
  expect(published).toEqual(publishedConfigSchema());
  expect(await jsonSchema("config")).toEqual(published);
  for (const { description } of Object.values({ ...published.properties, ...outputKeys })) {
    expect(description).toMatch(/^[A-Z`].+\.$/);
  }
  const page = readFileSync(new URL("../../../docs/config.md", import.meta.url), "utf8");
  expect(Object.keys(published.properties).filter((key) => !page.includes(`\`${key}\``))).toEqual(["$schema"]);
});

test("shorthand is expanded, and an empty config is a config", async () => {
  expect((await parse("inputs: a\nignore: b\noutput: c\nwarnings: [text-overlap]")).config).toEqual({
    inputs: ["a"],
    ignore: ["b"],
    output: { folder: "c" },
    warnings: { "text-overlap": "off" },
  });
  expect((await parse("output: {formats: pdf, margin: 1 in}")).config.output).toEqual({ formats: ["pdf"], margin: 72 });
  expect(await parse("# Nothing yet.\n")).toMatchObject({ config: {}, diagnostics: [] });
});

test.each([
  ["strict: true\ninptus: a", "2:1 unknown-key", "`inputs`"],
  ["exclude: [a]", "1:1 unknown-key", "`ignore`"],
  ["outDir: a", "1:1 unknown-key", "`output`"],
  ["output: {dir: a}", "1:10 unknown-key", "`folder`"],
  ["formats: [pdf]", "1:1 misplaced-key", "under `output`"],
  ["output:\n  dpi: 9\n  theme: dark", "3:3 misplaced-key", "top level"],
  ["width: 89 mm", "1:1 misplaced-key", "`extends`"],
  ["theme: {font: serif}", "1:1 wrong-type", "`extends`"],
  ["theme: natur", "1:8", "`nature`"],
  ["warnings: [text-overlaps]", "1:12 unknown-code", "`text-overlap`"],
  ["warnings: {unknown-key: off}", "1:12 not-a-warning", "Remove"],
  ["version: 2\nnovel: 1", "1:10 unsupported-version", "Upgrade"],
  ["- figures", "1:1 invalid-config", "`inputs`"],
  ["ignore: [*.old.plot.yaml]", "1:10", "uot"],
])("%j is explained", async (text, place, cure) => {
  const { diagnostics } = await parse(text);
  expect(diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`)).toEqual([
    expect.stringContaining(place),
  ]);
  expect(diagnostics[0].hint).toContain(cure);
});

test("the parser and the published schema agree on every key", async () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(published);
  const values = [null, true, false, -1, 0, 0.5, 1, 300, "dark", "pdf", [], ["svg"], [1], [[]], {}, { folder: 1 }];
  const configs = values.flatMap((value) => [
    ...Object.keys(published.properties).map((key) => ({ [key]: value })),
    ...Object.keys(outputKeys).map((key) => ({ output: { [key]: value } })),
  ]);
  for (const config of configs) {
    const text = JSON.stringify(config);
    const codes = (await parse(text)).diagnostics.map(({ code }) => code);
    if (!validate(config)) expect(codes, text).not.toEqual([]);
    else for (const code of codes) expect(code, text).toMatch(/^(bad-length|out-of-range|unknown-code)/);
  }
});
