import { basename, dirname, relative, sep } from "node:path";
import type { Config } from "./config.ts";
import { UsageError } from "./errors.ts";
import { realPath } from "./paths.ts";
import { Roots } from "./root.ts";
import type { SpecFile } from "./spec-file.ts";

interface Shard {
  /** Counted from 1. */
  readonly index: number;
  readonly count: number;
}

/** The specs of one shard. Only a spec's own path from the root decides, so adding a spec moves no other. */
export function inShard(specs: readonly SpecFile[], shard: Shard | undefined, config?: Config): SpecFile[] {
  if (!shard) return [...specs];
  const { index, count } = shard;
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
    const hint = "Shards count from 1: write `1/4` to `4/4` for four.";
    throw new UsageError("invalid-option", `There is no shard \`${index}/${count}\`.`, hint);
  }
  const roots = new Roots(undefined);
  const routes = new Map<string, string>();
  const routeTo = (folder: string) => {
    const root = realPath(config?.folder ?? roots.project(folder) ?? process.cwd());
    const route = relative(root, realPath(folder)).replaceAll(sep, "/");
    return route && `${route}/`;
  };
  return specs.filter(({ name, path }) => {
    if (path === undefined) return shardOf(name, count) === index;
    const folder = dirname(path);
    if (!routes.has(folder)) routes.set(folder, routeTo(folder));
    return shardOf(routes.get(folder) + basename(path), count) === index;
  });
}

/** FNV-1a, then MurmurHash3's finaliser, since FNV's low bits mix poorly. */
function shardOf(route: string, count: number): number {
  let hash = 0x811c9dc5;
  // Some file systems store accents apart from their letters.
  for (const byte of Buffer.from(route.normalize("NFC"))) hash = Math.imul(hash ^ byte, 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (((hash ^ (hash >>> 16)) >>> 0) % count) + 1;
}
