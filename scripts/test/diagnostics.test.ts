import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as catalogue from "../../packages/diagnostics/src/internal.ts";
import { diagnosticsPage } from "../diagnostics.js";
import { ROOT, workspaces } from "../workspaces.js";

const sources = workspaces(ROOT)
  .map(({ folder }) => join(folder, "src"))
  .filter((folder) => existsSync(folder))
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => path.endsWith(".ts") && !/generated|-codes\.ts$/.test(path))
  .map((path) => readFileSync(path, "utf8"));
const [warnings, errors] = [catalogue.warningCodes(), catalogue.errorCodes()];

const REPORTER = /(?:error|warn|warning|fail|failure|fault|finding|refuse|refusal|report)$/i;
/** Words that reporters take beside a code. */
const NOT_CODES = ["skip-rows"];

/** The name of the function that the text at `index` is an argument of. */
function calleeAt(text, index) {
  for (let at = index, depth = 0; at > Math.max(0, index - 300); at--) {
    if (")]}".includes(text[at])) depth++;
    if ("([{".includes(text[at]) && depth-- === 0)
      return text[at] === "(" ? /\w*$/.exec(text.slice(at - 30, at))[0] : "";
  }
  return "";
}

/** Each code that is reported, with its severity where the call shows it. */
const uses = sources.flatMap((text) =>
  [...text.matchAll(/"([a-z]+(?:-[a-z\d]+)*)"/g)].flatMap(({ 1: code, index }) => {
    const before = text.slice(Math.max(0, index - 60), index);
    const callee =
      code.includes("-") || /(?:error|warning|new Refusal)\(\s*$/.test(before) ? calleeAt(text, index) : "";
    if (!(before.endsWith(" code: ") || REPORTER.test(callee)) || NOT_CODES.includes(code)) return [];
    const said = /"(error|warning)",\s*(?:code: )?$/.exec(before)?.[1] ?? callee;
    const severity = /warn|finding/.test(said) ? "warning" : /error|fail|refus/i.test(said) ? "error" : undefined;
    return [{ code, severity }];
  }),
);

test("every code in the sources is in the catalogue, under its severity", () => {
  const tables = { warning: warnings, error: errors };
  const missing = uses.filter(({ code, severity }) => !(code in (tables[severity] ?? { ...warnings, ...errors })));
  expect(uses.length).toBeGreaterThan(300);
  expect([...new Set(missing.map(({ code, severity }) => `${severity} ${code}`))]).toEqual([]);
});

test("every code in the catalogue is in the sources, under that severity", () => {
  const all = sources.join("\n");
  const stale = (table, other) =>
    Object.keys(table).filter((code) => {
      const own = uses.filter((use) => use.code === code);
      return own.length > 0 ? own.every(({ severity }) => severity === other) : !all.includes(`"${code}"`);
    });
  expect({ warnings: stale(warnings, "error"), errors: stale(errors, "warning") }).toEqual({
    warnings: [],
    errors: [],
  });
});

test("the page of codes is up to date (`npm run generate` renews it)", () => {
  const page = readFileSync(join(ROOT, "docs/diagnostics.md"), "utf8");
  expect(page).toBe(diagnosticsPage(page, catalogue));
});
