import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, readManifest, workspaces } from "../workspaces.js";

export const published = workspaces().filter(({ manifest }) => !manifest.private);

/** What `npm test` puts in the environment would lead back to the checkout. */
export const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|GITHUB_)/.test(name)));

function findInstalled(name, from) {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return folder;
  return from === dirname(from) ? undefined : findInstalled(name, dirname(from));
}

/** Lends `project` the copy of a third-party package that the folder `from` uses. */
export function link(name, from, project) {
  const path = join(project, "node_modules", name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(findInstalled(name, from), path);
}

/** Installs the tarballs without a registry. Each package sees only the third-party dependencies that it declares. */
export function installPacked(project) {
  const chosen = published.flatMap(({ manifest }) => ["-w", manifest.name]);
  execFileSync("npm", ["pack", ...chosen, "--pack-destination", project], { cwd: ROOT, env, stdio: "pipe" });
  for (const { folder, manifest } of published) {
    const tarball = join(project, `${manifest.name.replace("@", "").replace("/", "-")}-${manifest.version}.tgz`);
    const target = join(project, "node_modules", manifest.name);
    mkdirSync(target, { recursive: true });
    execFileSync("tar", ["-xzf", tarball, "-C", target, "--strip-components=1"]);
    rmSync(tarball);
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      if (!name.startsWith("@plotwright/")) link(name, folder, target);
    }
  }
}

function bytesIn(folder) {
  return readdirSync(folder)
    .filter((name) => name !== "node_modules")
    .reduce((sum, name) => {
      const stats = lstatSync(join(folder, name));
      return sum + (stats.isDirectory() ? bytesIn(join(folder, name)) : stats.size);
    }, 0);
}

/** The bytes of an unpacked package, and of all that its `source` in the checkout needs on this platform. */
export function installedSize(unpacked, source) {
  const folders = new Set([source]);
  for (const folder of folders) {
    const { dependencies, optionalDependencies } = readManifest(folder);
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const found = findInstalled(name, folder);
      if (found) folders.add(found);
    }
  }
  folders.delete(source);
  return [unpacked, ...folders].reduce((sum, folder) => sum + bytesIn(folder), 0);
}
