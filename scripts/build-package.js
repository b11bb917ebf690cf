// Builds the package in the working folder: a bundle for each entry in its `exports`, and the types.
import { execSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { thirdPartyLicences } from "./licences.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const entryPoints = Object.values(manifest.exports)
  .filter((entry) => entry.types)
  .map((entry) => entry.default.replace("./dist/", "./src/").replace(/\.js$/, ".ts"));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints,
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "es2023",
  packages: "external",
  logLevel: "warning",
});
// Members tagged as internal are left out of the types. Other packages use them, so `npm run typecheck` checks the
// sources together, and nothing is checked here.
execSync("tsc -p . --stripInternal --noCheck", { stdio: "inherit" });

copyFileSync("../../LICENSE", "dist/LICENSE");
if (existsSync("src/generated")) {
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicences(entryPoints.map((path) => resolve(path))));
}
