// Lists what is promised for good, a fact to a line: each package's public exports, and the command line.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { workspaces } from "./workspaces.js";

const DECLARATION = /^export (default )?(?:async )?(function\*?|const|class|interface|type) (\w+)/gm;
const LIST = /^(import|export) (type )?\{([^}]*)\}(?: from "([^"]+)")?/gm;
const MEMBER = /^ {2}(?:(?:readonly|static|async|get) )*(\w+)\??[:(<]/gm;

/** The formatter's layout is relied on: a statement starts a line, and a member is indented once. */
function publicText(file) {
  const text = readFileSync(file, "utf8");
  if (/^export (type )?\*/m.test(text)) throw new Error(`${file}: name the exports, in place of \`export *\`.`);
  // Joined to its tag, a statement or member no longer starts a line.
  return text.replace(/(@internal\b(?:(?!\*\/)[\s\S])*\*\/)\s*/g, "$1");
}

function listsIn(text) {
  return [...text.matchAll(LIST)].flatMap(([, keyword, allTypes, names, from]) =>
    [...names.matchAll(/(type )?(\w+)(?: as (\w+))?/g)].map(([, isType, original, name = original]) => ({
      isExport: keyword === "export",
      kind: allTypes || isType ? "type" : "value",
      name,
      original,
      from,
    })),
  );
}

/** The members of an interface or class, with those that it inherits from its own package. */
function membersOf(file, name) {
  const text = publicText(file);
  const heading = `^(?:export )?(?:interface|class) ${name}\\b([^{]*)\\{(?:\\}|([^]*?)^\\})`;
  const [found, heritage, body = ""] = new RegExp(heading, "m").exec(text) ?? [];
  if (!found) {
    const link = listsIn(text).find((one) => one.name === name && one.from?.startsWith("."));
    return link ? membersOf(join(dirname(file), link.from), link.original) : [];
  }
  const inherited = [...heritage.matchAll(/(?:extends|,) (?:(Omit|Pick)<)?(\w+)(?:, ("[^>]*)>)?/g)].flatMap(
    ([, filter, base, keys = ""]) =>
      membersOf(file, base).filter((member) => keys.includes(`"${member}"`) === (filter === "Pick")),
  );
  return [...inherited, ...[...body.matchAll(MEMBER)].map(([, member]) => member)];
}

function exportsOf(file) {
  const text = publicText(file);
  const declared = [...text.matchAll(DECLARATION)].map(([, isDefault, keyword, name]) => ({
    kind: keyword === "interface" || keyword === "type" ? "type" : "value",
    name: isDefault ? "default" : name,
  }));
  return [...declared, ...listsIn(text).filter(({ isExport }) => isExport)].flatMap(({ kind, name }) => [
    `${kind} ${name}`,
    ...membersOf(file, name).map((member) => `member ${name}.${member}`),
  ]);
}

function packageFacts({ folder, manifest }) {
  return Object.entries(manifest.exports).flatMap(([subpath, entry]) => {
    if (subpath === "./internal") return [];
    const source = entry.types && join(folder, entry.types.replace("dist", "src").replace(".d.ts", ".ts"));
    return (source ? exportsOf(source) : ["file"]).map((fact) => `${manifest.name}${subpath.slice(1)} ${fact}`);
  });
}

async function commandLineFacts(source) {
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
  const facts = workspaces(root)
    .filter(({ manifest }) => !manifest.private)
    .flatMap(packageFacts);
  const cli = join(root, "apps/cli/src");
  if (existsSync(cli)) facts.push(...(await commandLineFacts(cli)));
  return [...new Set(facts)].sort();
}
