// Builds every package, first installing the dependencies if they are missing or out of date.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspaces.js";

const INSTALLED = "node_modules/.package-lock.json";
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };

function run(command) {
  try {
    execSync(command, { cwd: ROOT, env, stdio: "inherit" });
  } catch (error) {
    process.exit(error.status ?? 1);
  }
}

function isUpToDate() {
  const packagesIn = (file) => JSON.parse(readFileSync(join(ROOT, file), "utf8")).packages;
  const installed = packagesIn(INSTALLED);
  return Object.entries(packagesIn("package-lock.json")).every(
    ([path, { version, optional, devOptional }]) =>
      !path.includes("node_modules/") ||
      (path in installed ? installed[path].version === version : optional || devOptional),
  );
}

// `prepare` runs inside an install, which must not start another.
if (process.env.npm_lifecycle_event !== "prepare") {
  const flags = "--include=dev --ignore-scripts --no-audit --no-fund";
  if (!existsSync(join(ROOT, INSTALLED))) run(`npm ci ${flags}`);
  else if (!isUpToDate()) run(`npm install --no-save ${flags}`);
}
// The path is spelled out so that a missing turbo is an error, not a download.
run("node node_modules/turbo/bin/turbo run build --output-logs=errors-only --ui=stream");
