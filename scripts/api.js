// Lists what is promised for good, a fact to a line: each package's public exports, and the command line.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { typeFacts } from "./api-types.js";
import { workspaces } from "./workspaces.js";

function publicEntries({ folder, manifest }) {
  return Object.entries(manifest.exports)
    .filter(([subpath]) => !subpath.startsWith("./internal"))
    .map(([subpath, { types }]) => ({
      name: manifest.name + subpath.slice(1),
      file: types && join(folder, types.replace("dist", "src").replace(".d.ts", ".ts")),
    }));
}

export async function commandLineFacts(source) {
  const contents = 'export { COMMANDS, FLAGS } from "./commands.ts"; export { helpText } from "./help.ts";';
  const built = buildSync({ stdin: { contents, resolveDir: source }, bundle: true, format: "esm", write: false });
  const code = Buffer.from(built.outputFiles[0].text).toString("base64");
  const { COMMANDS, FLAGS, helpText } = await import(`data:text/javascript;base64,${code}`);
  const spellings = (name) => {
    const { short, value } = FLAGS[name];
    return [`--${name}`, ...(short ? [`-${short}`] : [])].map((flag) => (value ? `${flag} <value>` : flag));
  };
  const statuses = /^Exit status(.*)/m.exec(helpText(undefined))?.[1] ?? "";
  return [
    ...["help", "version"].flatMap(spellings).map((flag) => `flag ${flag}`),
    ...Object.entries(COMMANDS).flatMap(([name, { flags }]) => [
      `command ${name}`,
      ...flags.flatMap(spellings).map((flag) => `flag ${name} ${flag}`),
    ]),
    ...[...statuses.matchAll(/[:,] (\d+) /g)].map(([, status]) => `exit ${status}`),
  ].map((fact) => `plotwright ${fact}`);
}

export async function apiOf(root) {
  const entries = workspaces(root)
    .filter(({ manifest }) => !manifest.private)
    .flatMap(publicEntries);
  const modules = entries.filter(({ file }) => file);
  const facts = [...typeFacts(root, modules), ...entries.filter(({ file }) => !file).map(({ name }) => `${name} file`)];
  const cli = join(root, "apps/cli/src");
  if (existsSync(cli)) facts.push(...(await commandLineFacts(cli)));
  return [...new Set(facts)].sort();
}
