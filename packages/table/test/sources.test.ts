import { DEFAULT_LIMITS, SILENT } from "@plotwright/diagnostics/internal";
import { createScope } from "@plotwright/expr";
import { expect, test } from "vitest";
import { Sources } from "../src/internal.ts";

test("a source's steps run once for all that use it", () => {
  const named = { a: { columns: { t: [0, 2] }, steps: [{ resample: "t", every: "1" }] }, b: { from: "a" } };
  const definitions = { scope: createScope(), defined: new Set() };
  const sources = new Sources({ named, overrides: {}, site: SILENT, limits: DEFAULT_LIMITS, definitions });
  const tables = ["a", "a", "b"].map((data) => sources.tableOf({ data }, SILENT));
  expect(tables[0].rowCount).toBe(3);
  expect(new Set(tables).size).toBe(1);
});
