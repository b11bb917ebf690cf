import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "@plotwright/build";
import { jsonSchema } from "@plotwright/schema";
import { printable, STDOUT, write } from "./terminal.ts";

const SCHEMA_FILE = "plot.schema.json";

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

export async function printSchema(): Promise<number> {
  write(STDOUT, await schemaText());
  return 0;
}

export async function init(target = "."): Promise<number> {
  if (/\.json$/i.test(target)) {
    throw new UsageError("invalid-option", "The starter spec is YAML.", "Give it a name that ends in `.plot.yaml`.");
  }
  const spec = /\.ya?ml$/i.test(target) ? target : join(target, "figure.plot.yaml");
  if (exists(spec)) {
    const hint = "Give another name, as in `plotwright init other.plot.yaml`.";
    throw new UsageError("file-exists", `\`${spec}\` already exists.`, hint);
  }
  mkdirSync(dirname(spec), { recursive: true });
  const schema = join(dirname(spec), SCHEMA_FILE);
  if (!exists(schema)) create(schema, await schemaText());
  create(spec, `# yaml-language-server: $schema=./${SCHEMA_FILE}\n${STARTER}`);
  write(STDOUT, `Next: plotwright build ${printable(/\s/.test(spec) ? `"${spec}"` : spec)}\n`);
  return 0;
}

async function schemaText(): Promise<string> {
  return `${JSON.stringify(await jsonSchema(), null, 2)}\n`;
}

function exists(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function create(path: string, text: string): void {
  writeFileSync(path, text, { flag: "wx" });
  write(STDOUT, `Wrote ${printable(path)}\n`);
}
