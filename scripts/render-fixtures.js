import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "./workspaces.js";

const args = ["apps/cli/bin/plotwright.js", "build", "fixtures", "-o", "out", "-f", "svg,pdf,png"];
const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" });
if (status === 0)
  console.log(`\nThe figures are in ${join(ROOT, "out")}, and their specs in ${join(ROOT, "fixtures")}.`);
process.exitCode = status ?? 1;
