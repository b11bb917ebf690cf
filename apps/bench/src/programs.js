// The programs that are timed. `command` gives the command line that does a work and writes into the folder `out`.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { workFile } from "./inputs.js";

const NODE = process.execPath;
const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";
const CLI = fileURLToPath(new URL("../../cli/bin/plotwright.js", import.meta.url));

export const plotwright = (...args) => [NODE, CLI, "build", "--quiet", ...args];

const inPython = (library, script) => ({
  probe: [PYTHON, "-c", `import ${library}; print(${library}.__version__)`],
  command: (scripts, out, count) => [PYTHON, workFile(`${scripts}/${script}`), out, String(count)],
});

export const PEERS = {
  "node -e 0": {
    probe: [NODE, "-p", "process.versions.node"],
    command: () => [NODE, "-e", "0"],
  },
  gnuplot: {
    probe: ["gnuplot", "--version"],
    command: (scripts, out, count) => [
      "gnuplot",
      "-e",
      `out='${out}'; count=${count}`,
      workFile(`${scripts}/gnuplot.gp`),
    ],
  },
  matplotlib: inPython("matplotlib", "mpl.py"),
  pandas: inPython("pandas", "pd.py"),
  DuckDB: inPython("duckdb", "duck.py"),
  "Vega-Lite": {
    probe: [NODE, "-e", "import('vega-lite').then(({ version }) => console.log(version))"],
    command: (scripts, out, count) => [NODE, workFile(`${scripts}/vega-lite.js`), out, String(count)],
  },
};

/** Undefined for a peer that is not installed. */
export function versionOf(peer) {
  const [program, ...args] = PEERS[peer].probe;
  const { status, stdout } = spawnSync(program, args, { cwd: workFile(""), encoding: "utf8" });
  return status === 0 ? stdout.match(/\d+(\.\d+)+/)?.[0] : undefined;
}
