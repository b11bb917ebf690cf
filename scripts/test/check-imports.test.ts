import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "./folders.ts";

const script = fileURLToPath(new URL("../check-imports.js", import.meta.url));

function check(name, source) {
  const { path } = folderWith({
    "apps/.keep": "",
    [`packages/${name}/package.json`]: JSON.stringify({ dependencies: { "@plotwright/scene": "*" } }),
    [`packages/${name}/src/index.ts`]: source,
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
