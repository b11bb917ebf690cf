import { readFileSync } from "node:fs";

/** Reads one of the files in this package's `assets` folder. Pass it to `createTypesetter`. */
export function readBundledAsset(name: string): Uint8Array {
  if (!/^\w[\w.-]*$/.test(name))
    throw new Error(`\`${name}\` is not an asset's name: give a file name with no folder.`);
  return readFileSync(new URL(`../assets/${name}`, import.meta.url));
}
