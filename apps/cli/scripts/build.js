// Builds dist/: the bundle, the entry for scripts with its types, the licences, and the code cache.
import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { thirdPartyLicences } from "../../../scripts/licences.js";
import { bundle } from "./bundle.js";

rmSync("dist", { recursive: true, force: true });
const bundledFiles = await bundle(resolve("dist"));
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicences(bundledFiles));
copyFileSync("../../LICENSE", "dist/LICENSE");
writeFileSync("dist/index.mjs", 'import loader from "./loader.cjs";\n\nexport const render = loader.render;\n');

const scratch = mkdtempSync(join(tmpdir(), "plotwright-build-"));
try {
  execSync(`tsc -p . --noCheck --outDir "${scratch}"`, { stdio: "inherit" });
  copyFileSync(join(scratch, "index.d.ts"), "dist/index.d.ts");

  // A project of its own has an empty figure cache, so the first build compiles and the second reads the cache.
  const project = join(scratch, "project");
  cpSync("scripts/warm-up", project, { recursive: true });
  mkdirSync(join(project, ".git"));

  // SVG goes first and alone: a chunk keeps the cache it has, and code for other formats would only slow its start.
  for (const formats of ["svg", "pdf,png"]) {
    const commandLines = JSON.stringify(Array(2).fill(["build", project, "-o", scratch, "-f", formats]));
    execFileSync(process.execPath, ["-e", `require("./dist/loader.cjs").warmUp(${commandLines})`], {
      stdio: ["ignore", "ignore", "inherit"],
      // V8 rejects a cache made under other flags, and an earlier cache of the user's would stand in for ours.
      env: { ...process.env, NODE_OPTIONS: "", XDG_CACHE_HOME: scratch, LOCALAPPDATA: scratch },
    });
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
