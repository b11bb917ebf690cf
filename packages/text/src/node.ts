import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Reads one of the files in this package's `assets` folder. Pass it to `createTypesetter`. */
export function readBundledAsset(name: string): Uint8Array {
  if (!/^\w[\w.-]*$/.test(name))
    throw new Error(`\`${name}\` is not an asset's name: give a file name with no folder.`);
  // A path is quicker than a URL, but Node before 20.11 has no `dirname`.
  const folder: string | undefined = import.meta.dirname;
  return readFileSync(folder ? join(folder, "../assets", name) : new URL(`../assets/${name}`, import.meta.url));
}
