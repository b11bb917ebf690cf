import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "./folders.ts";

const script = fileURLToPath(new URL("../check-imports.js", import.meta.url));

function check(name, source, others = {}) {
  const { path } = folderWith({
    "apps/.keep": "",
    [`packages/${name}/package.json`]: JSON.stringify({ dependencies: { "@plotwright/scene": "*" } }),
    [`packages/${name}/src/index.ts`]: source,
    ...others,
  });
  return spawnSync(process.execPath, [script, path], { encoding: "utf8" });
}

test("passes a declared import in the right direction", () => {
  const source = '// import "node:fs";\nimport { a } from "@plotwright/scene";\nexport * from "./tree/node.ts";';
  expect(check("layout", source)).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["layout", 'import type {\n  A,\n} from "@plotwright/layers";', "against the order"],
  ["layout", 'type A = import("@plotwright/compiler").Host;', "against the order"],
  ["layout", 'export * from "../../scene/src/box.ts";', "outside the package"],
  ["layout", 'const fs = await import("node:fs");', "is pure"],
  ["layout", 'import { a } from "@plotwright/text/node";', "is pure"],
  ["layout", 'import "yaml";', "not a declared dependency"],
  ["emit-svg", 'import { a } from "@plotwright/text";', "closed to emitters"],
  ["novel", "", "add this package"],
])("in %s, refuses %j", (name, source, reason) => {
  expect(check(name, source)).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
});

const inLayout = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`packages/layout/src/${name}`, text]));
const circlesIn = ({ stderr }) => [...stderr.matchAll(/in a circle, (.*);/g)].map((match) => match[1]);

test.each([
  'import { a } from "../index.ts";',
  'import type {\n  A,\n} from "../index.ts";',
  'export type * from "../index.js";',
  'const load = () => import("../index.ts");',
  'type A = import("../index.ts").A;',
])("names the files of a circle closed by %j", (source) => {
  const result = check(
    "layout",
    'import "./keys/a.ts";',
    inLayout({ "keys/a.ts": 'import "./b.ts";', "keys/b.ts": source }),
  );
  expect(result.status).toBe(1);
  expect(circlesIn(result)).toEqual(["index.ts → keys/a.ts → keys/b.ts → index.ts"]);
});

test("reports each circle once, without the files that only lead to it", () => {
  const files = inLayout({
    "a.ts": 'import "./b.ts";',
    "b.ts": 'import "./c.ts";',
    "c.ts": 'import "./b.ts";\nimport type { B } from "./b.ts";',
    "d.ts": 'import "./d.ts";',
  });
  const scripts = { "scripts/e.js": 'import "./f.js";', "scripts/f.js": 'import "./e.js";' };
  expect(circlesIn(check("layout", 'import "./c.ts";', { ...files, ...scripts }))).toEqual([
    "b.ts → c.ts → b.ts",
    "d.ts → d.ts",
    "e.js → f.js → e.js",
  ]);
});

test("passes two routes to one file", () => {
  const files = inLayout({ "a.ts": 'import "./b.ts";', "b.ts": '// import "./index.ts";' });
  expect(check("layout", 'import "./a.ts";\nimport "./b.ts";', files)).toMatchObject({ status: 0, stderr: "" });
});
