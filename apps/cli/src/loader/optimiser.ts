// A small figure is finished before optimised code could pay for itself, yet Node 20 spends about a fifth of the run
// making it. So the command asks V8 to wait until a function is much hotter. Later versions have no such flag.

const DEFAULT_BUDGET = 67_584;
/** More would save a small figure next to nothing, and leave the loops of a large surface unoptimised. */
const PATIENT_BUDGET = 250_000;

let delayed = false;

export function delayOptimiser(): void {
  if (!process.versions.v8.startsWith("11.3.")) return;
  setBudget(PATIENT_BUDGET);
  delayed = true;
}

/** V8 accepts a code cache only under the flags it was made with, so call this before reading or making one. */
export function restoreOptimiser(): void {
  if (delayed) setBudget(DEFAULT_BUDGET);
  delayed = false;
}

function setBudget(bytecodeBytes: number): void {
  require("node:v8").setFlagsFromString(`--interrupt-budget=${bytecodeBytes}`);
}
