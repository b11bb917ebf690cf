import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { figure } from "./support.ts";

const SYSTEMS = [
  { dx: "y", dy: "-sin(x) - 0.2*y", from: [-6, 2.6], duration: 30 },
  { dx: "y", dy: "3*(1 - x^2)*y - x", from: [0.1, 0], duration: 25 },
  { dx: "x*(1.5 - y)", dy: "y*(x - 2)", from: [1, 0.5], duration: -12 },
];

// For each system: the farthest that SciPy's solution lies from the drawn line in points, and how far the ends differ.
const SCRIPT = `
import json, sys
import numpy as np
from scipy.integrate import solve_ivp
misses = []
for case in json.load(sys.stdin):
    rates = compile(f"[{case['dx']}, {case['dy']}]".replace("^", "**"), "rates", "eval")
    truth = solve_ivp(lambda t, p: eval(rates, {"x": p[0], "y": p[1], "sin": np.sin}), [0, case["duration"]], case["from"],
        method="DOP853", rtol=1e-11, atol=1e-12, t_eval=np.linspace(0, case["duration"], 2000)).y.T * case["gain"]
    line = np.array(case["line"]) * case["gain"]
    along, off = np.diff(line, axis=0), truth[:, None] - line[:-1]
    share = np.clip((off * along).sum(2) / (along * along).sum(1), 0, 1)
    across = np.linalg.norm(off - share[..., None] * along, axis=2).min(1).max()
    misses.append([across, np.linalg.norm(truth[-1] - line[-1])])
print(json.dumps(misses))
`;

it("draws trajectories within 0.05 pt of SciPy's", async () => {
  const cases = [];
  for (const system of SYSTEMS) {
    const { dx, dy, ...solution } = system;
    const { series, frame } = await figure({ layers: [{ type: "vectorfield", dx, dy, solutions: [solution] }] });
    cases.push({ ...system, line: series[1].paths[0], gain: [frame.width / 20, frame.height / 20] });
  }
  const misses = JSON.parse(execFileSync("/usr/bin/python3", ["-c", SCRIPT], { input: JSON.stringify(cases) }));
  expect(misses).toHaveLength(SYSTEMS.length);
  for (const [across, atEnd] of misses) {
    expect(across).toBeLessThan(0.05);
    expect(atEnd).toBeLessThan(1e-4);
  }
}, 30_000);
