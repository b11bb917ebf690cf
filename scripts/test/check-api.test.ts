import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apiOf, commandLineFacts } from "../api.js";
import { ROOT } from "../workspaces.js";
import { folderWith } from "./folders.ts";

const INDEX = "packages/a/src/index.ts";
const DRAW = "packages/a/src/draw.ts";
const FILES = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, lib: ["es2023"], module: "nodenext" },
    include: ["packages"],
  }),
  "packages/a/package.json": JSON.stringify({
    name: "a",
    exports: { ".": { types: "./dist/index.d.ts" }, "./internal": { types: "./dist/internal.d.ts" } },
  }),
  [INDEX]: 'export { draw, type Options } from "./draw.ts";\n',
  "packages/a/src/internal.ts": 'export { helper } from "./draw.ts";\n',
  [DRAW]: `interface Base {
  width: number;
  depth: number;
}
interface Mark {
  at: [number, number];
}
export interface Options extends Omit<Base, "depth"> {
  readonly format?: "svg" | "pdf";
  /** @internal For the viewer. */
  live?: boolean;
}
export const helper = 1;
export async function draw(name: string, options?: Options) {
  return { marks: [] as Mark[] };
}`,
  "apps/site/package.json": '{"name": "site", "private": true}',
};

const checkIn = (path, ...flags) =>
  spawnSync(process.execPath, [join(ROOT, "scripts/check-api.js"), path, ...flags], { encoding: "utf8" });

test("lists public values and all the fields that they lead to, with their types, and nothing internal", async () => {
  expect(await apiOf(folderWith(FILES).path)).toEqual([
    "a member Mark.at: [number, number]",
    'a member Options.format?: "pdf" | "svg"',
    "a member Options.width: number",
    "a member draw().marks: Array<Mark>",
    "a type Options: {}",
    "a unexported Mark: {}",
    "a value draw: (string, Options?) => Promise<{}>",
  ]);
});

test("lists the command line", async () => {
  const facts = ["command build", "flag build -o <value>", "flag check --strict", "exit 0", "exit 1", "exit 2"];
  expect(await commandLineFacts(join(ROOT, "apps/cli/src"))).toEqual(
    expect.arrayContaining(facts.map((fact) => `plotwright ${fact}`)),
  );
});

test("an addition fails until it is recorded, and a removal can't be recorded", () => {
  const { path, write, text } = folderWith(FILES);
  const check = (...flags) => checkIn(path, ...flags);
  expect(check()).toMatchObject({ status: 1, stderr: expect.stringMatching(/new.*a value draw/s) });
  expect(check("--record").status).toBe(0);
  expect(check().status).toBe(0);

  write(INDEX, 'export type { Options } from "./draw.ts";\n');
  expect(check("--record")).toMatchObject({ status: 1, stderr: expect.stringMatching(/gone.*a value draw/s) });
  expect(text("api.txt")).toContain("a value draw");
});

test.each([
  ["name: string", "name: number", ["value draw"]],
  ["options?:", "options:", ["value draw"]],
  ['"svg" | "pdf"', '"svg"', ["member Options.format"]],
  ["format?:", "format:", ["member Options.format"]],
  ["at: [", "place: [", ["member Mark.at"]],
  ["name: string", "title: string", []],
  ["width: number;", "width: number; height?: number;", []],
])("changing `%s` to `%s` breaks %j", async (from, to, broken) => {
  const { path, write } = folderWith(FILES);
  const before = await apiOf(path);
  write(DRAW, FILES[DRAW].replace(from, to));
  const after = await apiOf(path);
  expect(before.filter((fact) => !after.includes(fact)).map((fact) => /^a ([^?:]*)/.exec(fact)[1])).toEqual(broken);
});

test("a list of words may grow, and keeps its old line, but may not shrink", () => {
  const { path, write, text } = folderWith(FILES);
  checkIn(path, "--record");
  write(DRAW, FILES[DRAW].replace('"svg" | "pdf"', '"svg" | "pdf" | "csv"'));
  expect(checkIn(path, "--record").status).toBe(0);
  expect(text("api.txt")).toContain('format?: "pdf" | "svg"\n');
  write(DRAW, FILES[DRAW].replace('"svg" | "pdf"', '"svg" | "csv"'));
  expect(checkIn(path, "--record").status).toBe(1);
});
