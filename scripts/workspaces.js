import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export function workspaces(root = ROOT) {
  return ["packages", "apps"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ folder, manifest: readManifest(folder) }));
}

/** Maps each entry of each library, such as `@plotwright/text/node`, to its source file. */
export function sourceAliases() {
  const aliases = {};
  for (const { folder, manifest } of workspaces()) {
    for (const [subpath, entry] of Object.entries(manifest.exports ?? {})) {
      const name = /^\.\/dist\/(.*)\.js$/.exec(entry.default)?.[1];
      if (name) aliases[manifest.name + subpath.slice(1)] = join(folder, "src", `${name}.ts`);
    }
  }
  return aliases;
}
