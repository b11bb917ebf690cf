// Checks that imports between packages run one way, are declared, and leave the pure packages free of Node,
// and that no files import each other in a circle.
// Takes the folder of the repository to check, by default this one.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { ROOT, workspaces } from "./workspaces.js";

/** A package may import only from the rows above its own. */
const ORDER = [
  ["diagnostics", "scene", "geometry", "stats"],
  ["schema", "expr", "data", "text"],
  ["layout", "table"],
  ["layers"],
  ["compiler"],
  ["emit-svg"],
  ["emit-pdf", "emit-raster"],
  ["emit-ps"],
  ["viewer"],
  ["emit-html"],
  ["build"],
  ["preview", "remark", "markdown-it", "vite"],
  ["cli", "bench", "site"],
];
/** Emitters know only the scene and each other, so they can't measure text or tell layers apart. */
const isOpenToEmitters = (name) => name === "scene" || name.startsWith("emit-");
/** All other packages are pure, apart from a `/node` entry. */
const USES_NODE = [
  "emit-html",
  "emit-pdf",
  "emit-raster",
  "build",
  "preview",
  "remark",
  "markdown-it",
  "vite",
  "cli",
  "bench",
  "site",
];

const STATEMENT = /^\s*(?:import|export)\s(?:[\w\s{},*$]*?\sfrom\s*)?["']([^"']+)["']/gm;
const CALL = /\b(?:import|require)\(\s*["']([^"']+)["']/g;

const root = resolve(process.argv[2] ?? ROOT);
const rowOf = (name) => ORDER.findIndex((row) => row.includes(name));

/** Hand-written and generated declarations only guide the type checker, and are never published. */
const isShipped = (name) => /\.[cm]?[jt]s$/.test(name) && !name.endsWith(".d.ts");

function importsOf(file) {
  const text = readFileSync(file, "utf8").replace(/^\s*\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, "");
  return [...text.matchAll(STATEMENT), ...text.matchAll(CALL)].map((match) => match[1]);
}

function directionFault(name, dependency) {
  if (!dependency.startsWith("@plotwright/")) return undefined;
  const other = dependency.split("/")[1];
  if (rowOf(other) < 0 || rowOf(other) >= rowOf(name)) return `runs against the order of the packages`;
  return name.startsWith("emit-") && !isOpenToEmitters(other) ? "is closed to emitters" : undefined;
}

function importFault({ folder, manifest }, file, specifier) {
  const name = basename(folder);
  const isPure = !USES_NODE.includes(name) && file !== join(folder, "src", "node.ts");
  if (isPure && (isBuiltin(specifier) || (/\/node(\.ts)?$/.test(specifier) && isNodeEntry(folder, file, specifier)))) {
    return "needs Node, and this package is pure";
  }
  if (specifier.startsWith(".")) {
    return resolve(dirname(file), specifier).startsWith(folder + sep) ? undefined : "reaches outside the package";
  }
  if (isBuiltin(specifier)) return undefined;
  const dependency = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
  // An app is bundled, so it needs its imports only to be built.
  const isApp = basename(dirname(folder)) === "apps";
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies, ...(isApp && manifest.devDependencies) };
  const isDeclared = dependency in declared || `@types/${dependency}` in declared;
  return directionFault(name, dependency) ?? (isDeclared ? undefined : "is not a declared dependency");
}

function isNodeEntry(folder, file, specifier) {
  return !specifier.startsWith(".") || resolve(dirname(file), specifier) === join(folder, "src", "node.ts");
}

/** The files below `folder`, each with what it imports. */
function modulesIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  const files = names.filter(isShipped).map((name) => join(folder, name));
  return new Map(files.sort().map((file) => [file, importsOf(file)]));
}

/** One circle for each import that closes one. Imports of types and imports on first need count like any other. */
function circlesAmong(modules) {
  const circles = [];
  const done = new Set();
  // TypeScript takes `./a.js` for `./a.ts`.
  const fileAt = (path) => [path, path.replace(/js$/, "ts")].find((file) => modules.has(file));
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    else if (file && !done.has(file)) {
      const inner = modules.get(file).filter((specifier) => specifier.startsWith("."));
      const imported = new Set(inner.map((specifier) => fileAt(resolve(dirname(file), specifier))));
      for (const next of imported) visit(next, [...trail, file]);
      done.add(file);
    }
  }
  for (const file of modules.keys()) visit(file, []);
  return circles;
}

const faults = [];
const report = (file, text) => faults.push(`${relative(root, file)}: ${text}.`);

function reportCircles(folder, modules) {
  for (const circle of circlesAmong(modules)) {
    const route = circle.map((file) => relative(folder, file).replaceAll(sep, "/")).join(" → ");
    report(folder, `imports run in a circle, ${route}; move what the files share into one of its own`);
  }
}

for (const workspace of workspaces(root)) {
  const { folder, manifest } = workspace;
  if (rowOf(basename(folder)) < 0) {
    report(folder, "add this package to the table in scripts/check-imports.js");
    continue;
  }
  for (const dependency of Object.keys(manifest.dependencies ?? {})) {
    const fault = directionFault(basename(folder), dependency);
    if (fault) report(join(folder, "package.json"), `\`${dependency}\` ${fault}`);
  }
  const source = join(folder, "src");
  const modules = modulesIn(source);
  for (const [file, specifiers] of modules) {
    for (const specifier of specifiers) {
      const fault = importFault(workspace, file, specifier);
      if (fault) report(file, `\`${specifier}\` ${fault}`);
    }
  }
  reportCircles(source, modules);
}
reportCircles(join(root, "scripts"), modulesIn(join(root, "scripts")));
if (faults.length > 0) {
  console.error(faults.join("\n"));
  process.exitCode = 1;
}
