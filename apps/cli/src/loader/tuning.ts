// Fits V8 to the size of a build. These are the flags of Node 20; other versions are left alone.

const USUAL = "--interrupt-budget=67584 --regexp-tier-up-ticks=1 --parallel-scavenge";
/**
 * A small figure is finished before machine code could pay for itself, so V8 waits until code is much hotter. A larger
 * budget would save next to nothing, and leave the loops of a large surface unoptimised.
 */
const SHORT = "--interrupt-budget=400000 --regexp-tier-up-ticks=200 --no-parallel-scavenge";
/** Left to itself, V8 lets garbage grow to three times what is live, and a batch's memory with it. */
const LONG = "--heap-growing-percent=30";
const FIGURES_OF_LONG_RUN = 1000;

let tuned: { flags: string; set(flags: string): void } | undefined;

export function tuneFor(figures: number): void {
  const flags = figures === 1 ? SHORT : figures >= FIGURES_OF_LONG_RUN ? LONG : undefined;
  if (!flags || !process.versions.v8.startsWith("11.3.")) return;
  tuned = { flags, set: flagSetter() };
  tuned.set(flags);
}

/**
 * V8 accepts a code cache only under the flags it was made with, so call this before reading one. A long run can
 * afford to go without. Says whether the run was still short.
 */
export function endShortRun(): boolean {
  if (tuned?.flags !== SHORT) return false;
  tuned.set(USUAL);
  tuned = undefined;
  return true;
}

export const isTuned = () => tuned !== undefined;

/** `node:v8` loads all of Node's streams first, which would cost half of what the flags save. */
function flagSetter(): (flags: string) => void {
  const internals = process as unknown as { binding(name: "v8"): typeof import("node:v8"); noDeprecation?: boolean };
  if (internals.noDeprecation !== undefined || process.permission) return require("node:v8").setFlagsFromString;
  internals.noDeprecation = true;
  const { setFlagsFromString } = internals.binding("v8");
  delete internals.noDeprecation;
  return setFlagsFromString;
}
