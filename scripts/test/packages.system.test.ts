import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../apps/cli/test/pictures.ts";
import { ROOT } from "../workspaces.js";
import { env, installedSize, installPacked, link, published } from "./installed.ts";

const SPEC = "layers: [{type: function, y: exp(x)}]\n";
const names = published.map(({ manifest }) => manifest.name);
const project = realpathSync(mkdtempSync(join(tmpdir(), "plotwright-packed-")));
const installed = (...path) => join(project, "node_modules", ...path);
const read = (...path) => readFileSync(join(...path), "utf8");

beforeAll(() => {
  installPacked(project);
  // What the examples' readers would have installed themselves.
  link("markdown-it", join(ROOT, "packages/markdown-it"), project);
  link("@mdx-js/mdx", join(ROOT, "packages/remark"), project);
  link("vite", join(ROOT, "packages/vite"), project);
  link("@types/node", ROOT, project);
  writeFileSync(join(project, "package.json"), '{"type": "module"}');
}, 300_000);
afterAll(() => rmSync(project, { recursive: true, force: true }));

function examplesOf(name, language = "js") {
  const fence = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm");
  return [...read(installed(name, "README.md")).matchAll(fence)].map(([, code]) => code);
}

/** A folder of the project, with the specs that the examples name. */
function workplace(files = {}) {
  const folder = mkdtempSync(join(project, "example-"));
  const specs = { "growth.plot.yaml": SPEC, "docs/growth.plot.yaml": SPEC, "figures/growth.plot.yaml": SPEC };
  for (const [name, text] of Object.entries({ ...specs, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

function node(cwd, ...args) {
  const options = { cwd, env: { ...env, XDG_CACHE_HOME: join(project, "cache") }, encoding: "utf8", timeout: 50_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** What an example prints, or a variable or file that it leaves, must match. */
const RESULTS = {
  plotwright: [{ file: "sine.pdf", is: /^%PDF/ }],
  build: [{ is: /growth\.svg.*written/s }, { value: "variants[1].svg", is: /^<svg/ }],
  compiler: [{ is: /runs\.csv.*<svg/s }],
  data: [{ value: "table.columns[index].values.join()", is: /^0\.5,NaN$/m }],
  diagnostics: [{ is: /^2 1 Did you mean `color`\?/ }],
  "emit-html": [{ file: "sine.html", is: /<svg.*<script/s }],
  "emit-pdf": [{ file: "dot.pdf", is: /^%PDF/ }],
  "emit-ps": [{ file: "dots.eps", is: /^%!PS-Adobe-3.0 EPSF/ }],
  "emit-raster": [{ file: "dot.png", is: /^.PNG/ }],
  "emit-svg": [{ is: /<svg.*A dot/s }],
  expr: [{ value: "expression.real(0, 3), length.in(mm).real(5)", is: /^10 1100$/m }],
  geometry: [{ value: "branches.length, poles.length", is: /^5 4$/m }],
  layers: [{ is: /^3d$/m }],
  layout: [{ is: /^0 300$/m }],
  "markdown-it": [{ value: "html", is: /<svg.*A caption/s }],
  preview: [{ is: /^http:\/\/(127\.0\.0\.1|localhost):\d+/ }],
  remark: [{ value: "String(code)", is: /svg.*A caption/s }],
  scene: [{ is: /x: 20, y: 20, width: 200, height: 130/ }],
  schema: [{ value: "diagnostics[0].column, diagnostics[1].column", is: /^38 34$/m }],
  stats: [{ is: /^2$/m }],
  table: [{ is: /^0,2 \| 1$/m }],
  text: [{ value: "block.width > 40 && block.width <= 80", is: /\[\] \[\]\ntrue/ }],
};

test.each(names.filter((name) => !/\/(vite|viewer)$/.test(name)))("%s: the README's examples run", (name) => {
  const examples = examplesOf(name);
  const results = RESULTS[basename(name)];
  expect(examples).toHaveLength(results.length);
  for (const [index, { value, file, is }] of results.entries()) {
    const folder = workplace({ "example.js": examples[index] + (value ? `console.log(${value});` : "") });
    const printed = node(folder, "example.js");
    expect(file ? read(folder, file) : printed).toMatch(is);
  }
});

test("plotwright: the README's commands run", () => {
  const folder = workplace();
  for (const line of examplesOf("plotwright", "sh").join("").trim().split("\n")) {
    node(folder, installed("plotwright/bin/plotwright.js"), ...line.replace("npx plotwright ", "").split(" "));
  }
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(["figure.svg", "figure.pdf", "figure.png"]));
});

test("the command and the library read databases and arrays", () => {
  const script = `import { readFileSync } from "node:fs";
    import { readTable } from "@plotwright/data";
    console.log((await readTable("a", readFileSync(process.argv[2]))).table.rowCount);`;
  const folder = workplace({ "read.js": script });
  for (const [name, rows] of Object.entries({ "live.sqlite": 1, "columns.npz": 3 })) {
    writeFileSync(join(folder, name), readFileSync(join(ROOT, "packages/data/test/files", name)));
    expect(node(folder, "read.js", name)).toBe(`${rows}\n`);
    expect(node(folder, installed("plotwright/bin/plotwright.js"), "data", name)).toContain(`${rows} row`);
  }
});

test("@plotwright/vite: the README's example builds", () => {
  const [config, imports] = examplesOf("@plotwright/vite");
  const folder = workplace({ "vite.config.js": config, "main.js": `${imports}console.log(url, figure.svg);` });
  node(folder, installed("vite/bin/vite.js"), "build", "--ssr", "main.js");
  expect(node(folder, "dist/main.js")).toMatch(/^\/assets\/growth.*\.svg <svg/);
});

test("@plotwright/viewer: the README's example runs in a browser", async () => {
  const stdin = { contents: examplesOf("@plotwright/viewer").join(""), resolveDir: project };
  const [script] = buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles;
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  // Every request is answered here, so no server is needed.
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === "/main.js") return route.fulfill({ contentType: "text/javascript", body: script.text });
    if (pathname.startsWith("/fonts/"))
      return route.fulfill({ path: installed("@plotwright/text/assets", basename(pathname)) });
    const body = '<div id="figure"></div><script type="module" src="/main.js"></script>';
    return route.fulfill({ contentType: "text/html", body });
  });
  await page.goto("http://localhost/");
  await expect.poll(() => page.innerHTML("#figure"), { timeout: 20_000 }).toMatch(/<svg.*cosine/s);
});

test("the declarations are whole, and have every promised export", () => {
  const promised = [...read(ROOT, "api.txt").matchAll(/^(\S+) (value|type) (\w+)/gm)];
  const consumer = `/// <reference types="@plotwright/vite/client" />
    ${promised.map(([, from, kind, name], index) => `export ${kind === "type" ? kind : ""} { ${name} as a${index} } from "${from}";`).join("\n")}
    import { compile } from "@plotwright/compiler";
    import { emitSvg } from "@plotwright/emit-svg";
    import { parseSpec } from "@plotwright/schema";
    import { readBundledAsset as readAsset } from "@plotwright/text/node";
    import figure from "./growth.plot.yaml";
    const source = { file: "a.plot.yaml", text: figure.alt };
    const { scene } = await compile(source, { readAsset, readFile: (file) => ({ file, bytes: new Uint8Array() }) });
    export const svg: string | undefined = scene && emitSvg(scene);
    // @ts-expect-error
    emitSvg(scene);
    // @ts-expect-error
    parseSpec(source).spec?.colour;
    // @ts-expect-error
    export { TOP } from "@plotwright/schema";
    // @ts-expect-error
    export type Live = import("@plotwright/compiler").CompileOptions["live"];`;
  const flags = "--noEmit --strict --skipLibCheck false --module nodenext --target es2023 --types node".split(" ");
  const cwd = workplace({ "consumer.ts": consumer });
  const { status, stdout } = spawnSync(join(ROOT, "node_modules/.bin/tsc"), [...flags, "consumer.ts"], { cwd });
  expect({ status, errors: String(stdout) }).toEqual({ status: 0, errors: "" });
});

test("a public entry exports the promised values, and no others", () => {
  const promised = {};
  for (const [, from, name] of read(ROOT, "api.txt").matchAll(/^(\S+) value (\w+)/gm)) {
    promised[from] = [...(promised[from] ?? []), name].sort();
  }
  const script = `const found = {};
    for (const from of ${JSON.stringify(Object.keys(promised))}) found[from] = Object.keys(await import(from));
    console.log(JSON.stringify(found));`;
  expect(JSON.parse(node(workplace({ "list.js": script }), "list.js"))).toEqual(promised);
});

test("packages ask for exactly their own version of each other, since they share internals", () => {
  for (const { manifest } of published) {
    const siblings = Object.entries(manifest.dependencies ?? {}).filter(([name]) => names.includes(name));
    for (const [name, range] of siblings) expect(range, `${name} in ${manifest.name}`).toBe(manifest.version);
  }
});

test.each(names)("%s: publint finds nothing", async (name) => {
  const { messages, pkg } = await publint({ pkgDir: installed(name), pack: false });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test.each(["remark", "markdown-it"])("@plotwright/%s ships the shared stylesheet", (name) => {
  expect(read(installed("@plotwright", name, "style.css"))).toBe(read(ROOT, "packages/build/src/markdown/style.css"));
});

test("the installed command is under 100 MB", () => {
  expect(installedSize(installed("plotwright"), join(ROOT, "apps/cli"))).toBeLessThan(100e6);
});

test("licences ship with what is bundled", () => {
  for (const name of names) expect(read(installed(name, "dist/LICENSE"))).toBe(read(ROOT, "LICENSE"));
  const inBrowser = ["yaml", "mathjs", "@mathjax/src", "harfbuzzjs", "d3-format", "sql.js"];
  const notices = {
    "plotwright/dist/THIRD-PARTY-LICENSES.txt": [...inBrowser, "pdfkit", "fontkit", "tinypool", "chokidar"],
    "@plotwright/emit-html/assets/viewer-LICENSES.txt": inBrowser,
    "@plotwright/preview/assets/preview-LICENSES.txt": inBrowser,
    "@plotwright/emit-pdf/dist/THIRD-PARTY-LICENSES.txt": ["pdfkit", "fontkit"],
    "@plotwright/data/dist/THIRD-PARTY-LICENSES.txt": ["sql.js"],
    "@plotwright/expr/dist/THIRD-PARTY-LICENSES.txt": ["mathjs"],
  };
  for (const [file, libraries] of Object.entries(notices)) {
    expect(read(installed(file)).match(/(?<==\n)\S+(?= \d)/g), file).toEqual(expect.arrayContaining(libraries));
  }
  for (const assets of ["plotwright/dist/assets", "@plotwright/text/assets"]) {
    const files = readdirSync(installed(assets));
    const wanted = files
      .filter((name) => /\.(ttf|wasm)$/.test(name))
      .map((name) => name.replace(/[-.].*/, "-LICENSE.txt"));
    expect(wanted).toContain("Arimo-LICENSE.txt");
    expect(files).toEqual(expect.arrayContaining([...new Set(wanted)]));
  }
});
