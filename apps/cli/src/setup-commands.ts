import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { UsageError } from "@plotwright/build";
import { findConfig } from "@plotwright/build/internal";
import { jsonSchema } from "@plotwright/schema";
import { READING_FLAGS } from "./commands.ts";
import type { CommandLine } from "./model.ts";
import { readOptions } from "./reading-flags.ts";
import { printDiagnostics } from "./reporters/log.ts";
import { printable, STDOUT, write } from "./terminal.ts";

const SCHEMA_FILE = "plot.schema.json";
const CONFIG_FILE = "plotwright.config.yaml";
const CONFIG_SCHEMA_FILE = "plotwright.config.schema.json";

const STARTER = `title: Damped oscillation
define:
  tau: 5
  f(t): exp(-t/tau) * cos(2 t)
x: {range: [0, 15], label: Time (s)}
y: {label: Displacement (mm)}
layers:
  - {type: function, y: f(x), label: model}
  - type: points
    label: measured
    # To read a file instead: data: runs.csv, with column names as x and y.
    x: [0.5, 1.6, 3.1, 4.7, 6.3, 7.9, 9.4, 12.6]
    y: [0.51, -0.7, 0.56, -0.41, 0.27, -0.19, 0.17, 0.07]
`;

const starterConfig = (input: string) => `# yaml-language-server: $schema=./${CONFIG_SCHEMA_FILE}
version: 1
inputs: [${JSON.stringify(input)}]
# ignore: [drafts/]
output:
  # Without a folder, each figure goes beside its spec.
  # folder: out
  formats: [svg]
# theme: nature
# strict: true
`;

export async function printSchema(which = "spec"): Promise<number> {
  if (which !== "spec" && which !== "config") {
    throw new UsageError("invalid-option", `There is no schema \`${which}\`.`, "Ask for `spec` or `config`.");
  }
  write(STDOUT, await schemaText(which));
  return 0;
}

export async function init(target = ".", given: CommandLine["given"] = {}): Promise<number> {
  if (/\.json$/i.test(target)) {
    throw new UsageError("invalid-option", "The starter spec is YAML.", "Give it a name that ends in `.plot.yaml`.");
  }
  const spec = /\.ya?ml$/i.test(target) ? target : join(target, "figure.plot.yaml");
  if (exists(spec)) {
    const hint = "Give another name, as in `plotwright init other.plot.yaml`.";
    throw new UsageError("file-exists", `\`${spec}\` already exists.`, hint);
  }
  const folder = dirname(spec);
  const home = projectFolder(folder);
  const [config, data] = [findConfig(resolve(folder)), dataFile(given)];
  // A config marks a root, which must not shut the data out.
  const needsConfig = !config && !exists(join(home, CONFIG_FILE)) && !(data && isOutside(home, data));
  const head = `# yaml-language-server: $schema=./${SCHEMA_FILE}\n`;
  const { text, diagnostics } = data
    ? await (await import("./starter/index.ts")).starterFor(data, readOptions(given), { spec, head, config })
    : { text: head + STARTER, diagnostics: [] };
  await printDiagnostics(diagnostics);
  if (text === undefined) return 1;
  mkdirSync(folder, { recursive: true });
  const schema = join(folder, SCHEMA_FILE);
  if (!exists(schema)) create(schema, await schemaText("spec"));
  create(spec, text);
  // A search finds only names that end in `.plot.yaml`.
  const input = relative(home, /\.plot\.ya?ml$/i.test(spec) ? folder : spec);
  if (needsConfig) await createConfig(home, input.replaceAll(sep, "/") || ".");
  const argument = needsConfig && home === "." ? "" : ` ${printable(/\s/.test(spec) ? `"${spec}"` : spec)}`;
  write(STDOUT, `Next: plotwright build${argument}\n`);
  return 0;
}

/** The working folder if the spec is under it. A config marks a root, so a home folder never gets one in passing. */
function projectFolder(specFolder: string): string {
  return isOutside(".", specFolder) || process.cwd() === homedir() ? specFolder : ".";
}

function isOutside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] === ".." || isAbsolute(route);
}

function dataFile(given: CommandLine["given"]): string | undefined {
  const file = given.from?.at(-1);
  if (file === "-")
    throw new UsageError("invalid-option", "A spec can't read standard input.", "Save the data to a file.");
  const idle = file === undefined && READING_FLAGS.find((flag) => given[flag]);
  if (!idle) return file;
  throw new UsageError("invalid-option", `\`--${idle}\` says how to read a data file.`, "Name one with `--from`.");
}

async function createConfig(folder: string, input: string): Promise<void> {
  const schema = join(folder, CONFIG_SCHEMA_FILE);
  if (!exists(schema)) create(schema, await schemaText("config"));
  create(join(folder, CONFIG_FILE), starterConfig(input));
}

async function schemaText(of: "spec" | "config"): Promise<string> {
  return `${JSON.stringify(await jsonSchema(of), null, 2)}\n`;
}

function exists(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function create(path: string, text: string): void {
  writeFileSync(path, text, { flag: "wx" });
  write(STDOUT, `Wrote ${printable(path)}\n`);
}
