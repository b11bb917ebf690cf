import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { bundle } from "../scripts/bundle.js";
import { project, SINE } from "./project.ts";

const cli = fileURLToPath(new URL("..", import.meta.url));

/** A copy of the built package with no code cache for this Node, as if another had built it. */
function copyOfCli() {
  const folder = project({ "a.plot.yaml": SINE });
  const filter = (path) => !path.endsWith(".cache");
  for (const part of ["bin", "dist"]) cpSync(join(cli, part), folder.at(part), { recursive: true, filter });
  const options = { bin: folder.at("bin/plotwright.js"), env: { XDG_CACHE_HOME: folder.at("cache") } };
  return { ...folder, build: () => folder.run("build a.plot.yaml -o - --quiet", options) };
}

test("an import() is read only when reached, and shares its modules' state", async () => {
  const { at } = project({
    "state.js": "export let count = 0; export const bump = () => ++count;",
    "lazy.js": 'import { bump, count } from "./state.js"; bump(); export default () => ["LAZY", count];',
    "never.js": 'export const text = "NEVER";',
    "entry.js": `import { bump, count } from "./state.js";
      export async function render(never) {
        if (never) return import("./never.js");
        bump();
        const lazy = await import("./lazy.js");
        bump();
        return [...lazy.default(), count];
      }`,
  });
  await bundle(at("dist"), at("entry.js"));
  const chunks = readdirSync(at("dist/chunks")).map((name) => at(`dist/chunks/${name}`));
  const holding = (text) => chunks.filter((path) => readFileSync(path, "utf8").includes(text));
  rmSync(holding("NEVER")[0]);
  expect(await createRequire(import.meta.url)(at("dist/loader.cjs")).render()).toEqual(["LAZY", 3, 3]);
});

test("another Node makes its own code cache, reuses it, and replaces one that is damaged or not private", () => {
  const { build, at } = copyOfCli();
  const { stdout } = build();
  const folder = at("cache/plotwright/code");
  const cache = join(folder, String(readdirSync(folder).find((name) => name.startsWith("main-"))));
  const isReplacedAfter = (change) => {
    change();
    const before = statSync(cache).ino;
    expect(build()).toMatchObject({ status: 0, stdout });
    return statSync(cache).ino !== before;
  };
  expect(isReplacedAfter(() => {})).toBe(false);
  expect(isReplacedAfter(() => writeFileSync(cache, readFileSync(cache).subarray(0, 500)))).toBe(true);
  expect(isReplacedAfter(() => chmodSync(cache, 0o666))).toBe(true);
  chmodSync(folder, 0o777);
  expect(isReplacedAfter(() => writeFileSync(cache, "planted"))).toBe(false);
});

test("an unexpected exception is a diagnostic, not a stack trace", () => {
  const { build, at } = copyOfCli();
  rmSync(at("dist/assets"), { recursive: true });
  const { status, stderr } = build();
  expect(status).toBe(1);
  expect(stderr).toMatch(/^a\.plot\.yaml:1:1: error\[internal-error\]: .*\n {2}hint: .*\n+$/);
});

test("the licences of bundled code and fonts ship with it", () => {
  const text = readFileSync(join(cli, "dist/THIRD-PARTY-LICENSES.txt"), "utf8");
  for (const name of ["yaml", "pdfkit", "mathjs", "ajv"]) expect(text).toMatch(new RegExp(`^${name} \\d`, "m"));
  expect(text).toMatch(/SIL Open Font License/i);
});
