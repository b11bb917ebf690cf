// Checks that imports between packages run one way, are declared, and leave the pure packages free of Node.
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

const faults = [];
for (const workspace of workspaces(root)) {
  const { folder, manifest } = workspace;
  const report = (file, text) => faults.push(`${relative(root, file)}: ${text}.`);
  if (rowOf(basename(folder)) < 0) {
    report(folder, "add this package to the table in scripts/check-imports.js");
    continue;
  }
  for (const dependency of Object.keys(manifest.dependencies ?? {})) {
    const fault = directionFault(basename(folder), dependency);
    if (fault) report(join(folder, "package.json"), `\`${dependency}\` ${fault}`);
  }
  const source = join(folder, "src");
  const names = existsSync(source) ? readdirSync(source, { recursive: true }) : [];
  for (const file of names.filter(isShipped).map((name) => join(source, name))) {
    for (const specifier of importsOf(file)) {
      const fault = importFault(workspace, file, specifier);
      if (fault) report(file, `\`${specifier}\` ${fault}`);
    }
  }
}
if (faults.length > 0) {
  console.error(faults.join("\n"));
  process.exitCode = 1;
}
