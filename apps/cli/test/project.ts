import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { folderWith } from "../../../scripts/test/folders.ts";

export const BIN = fileURLToPath(new URL("../bin/plotwright.js", import.meta.url));
export const SINE = "layers: [{type: function, y: sin(x)}]\n";
export const BROKEN = "titel: Oops\nlayers: [{type: function, y: x}]\n";
export const CSV = "t,v\n1,2\n2,4\n3,8\n";
export const reading = (path) => `data: ${path}\nlayers: [{type: line, x: t, y: v}]\n`;
export const pngSize = (bytes) => [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];

// Extra certificates only slow each start.
const { NODE_EXTRA_CA_CERTS, SOURCE_DATE_EPOCH, NO_COLOR, GITHUB_ACTIONS, GITHUB_WORKSPACE, ...inherited } =
  process.env;
export const ENV = { ...inherited, XDG_CACHE_HOME: "not-absolute-so-unused" };

/** A temporary folder in which `run` starts the built CLI. Words are split at spaces unless given as a list. */
export function project(files = {}) {
  const folder = folderWith(files);
  const run = (words, { input = "", env = {}, cwd = ".", bin = BIN } = {}) => {
    const args = Array.isArray(words) ? words : words.split(" ");
    const options = { cwd: folder.at(cwd), input, env: { ...ENV, ...env }, maxBuffer: 1 << 28 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], options);
    return { status, stdout: String(stdout), stderr: String(stderr), bytes: stdout };
  };
  return { ...folder, run };
}
