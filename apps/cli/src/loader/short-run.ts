// A small figure is finished before machine code could pay for itself, yet Node 20 spends about a fifth of the run
// making it. So the command asks V8 to wait until code is much hotter. Later versions have other flags, and are left alone.

const USUAL_FLAGS = "--interrupt-budget=67584 --regexp-tier-up-ticks=1 --parallel-scavenge";
/** A larger budget would save a small figure next to nothing, and leave the loops of a large surface unoptimised. */
const PATIENT_FLAGS = "--interrupt-budget=400000 --regexp-tier-up-ticks=200 --no-parallel-scavenge";

let setFlags: ((flags: string) => void) | undefined;

export function startShortRun(): void {
  if (!process.versions.v8.startsWith("11.3.")) return;
  setFlags = flagSetter();
  setFlags(PATIENT_FLAGS);
}

/**
 * V8 accepts a code cache only under the flags it was made with, so call this before reading or making one. Says
 * whether the run was still short.
 */
export function endShortRun(): boolean {
  if (!setFlags) return false;
  setFlags(USUAL_FLAGS);
  setFlags = undefined;
  return true;
}

/** `node:v8` loads all of Node's streams first, which would cost half of what the flags save. */
function flagSetter(): (flags: string) => void {
  const internals = process as unknown as { binding(name: "v8"): typeof import("node:v8"); noDeprecation?: boolean };
  if (internals.noDeprecation !== undefined || process.permission) return require("node:v8").setFlagsFromString;
  internals.noDeprecation = true;
  const { setFlagsFromString } = internals.binding("v8");
  delete internals.noDeprecation;
  return setFlagsFromString;
}
