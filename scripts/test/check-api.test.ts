import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apiOf } from "../api.js";
import { ROOT } from "../workspaces.js";
import { folderWith } from "./folders.ts";

const INDEX = "packages/a/src/index.ts";
const FILES = {
  "packages/a/package.json": JSON.stringify({
    name: "a",
    exports: { ".": { types: "./dist/index.d.ts" }, "./internal": { types: "./dist/internal.d.ts" } },
  }),
  [INDEX]: 'export { draw, type Options } from "./draw.ts";\n/** @internal */\nexport { helper } from "./draw.ts";\n',
  "packages/a/src/draw.ts": `interface Base {
  width: number;
  depth: number;
}
export interface Options extends Omit<Base, "depth"> {
  readonly dpi?: number;
  /** @internal For the viewer. */
  live?: boolean;
}`,
  "apps/site/package.json": '{"name": "site", "private": true}',
};

test("lists public values, types and members, and nothing internal", async () => {
  expect(await apiOf(folderWith(FILES).path)).toEqual([
    "a member Options.dpi",
    "a member Options.width",
    "a type Options",
    "a value draw",
  ]);
});

test("lists the command line", async () => {
  const facts = ["command build", "flag build -o <value>", "flag check --strict", "exit 0", "exit 1", "exit 2"];
  expect(await apiOf(ROOT)).toEqual(expect.arrayContaining(facts.map((fact) => `plotwright ${fact}`)));
});

test("an addition fails until it is recorded, and a removal can't be recorded", () => {
  const { path, write, text } = folderWith(FILES);
  const check = (...flags) =>
    spawnSync(process.execPath, [join(ROOT, "scripts/check-api.js"), path, ...flags], { encoding: "utf8" });
  expect(check()).toMatchObject({ status: 1, stderr: expect.stringMatching(/new.*a value draw/s) });
  expect(check("--record").status).toBe(0);
  expect(check().status).toBe(0);

  write(INDEX, 'export type { Options } from "./draw.ts";\n');
  expect(check("--record")).toMatchObject({ status: 1, stderr: expect.stringMatching(/gone.*a value draw/s) });
  expect(text("api.txt")).toContain("a value draw");
});
