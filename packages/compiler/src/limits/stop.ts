import type { Diagnostic, Limits, Problem, Site } from "@plotwright/diagnostics";
import { isPastLimit, pastLimit } from "@plotwright/diagnostics/internal";

/** Ends a compilation at once, since going on to find other mistakes is what the limit forbids. */
export class PastLimit {
  readonly site: Site;
  readonly problem: Problem;

  constructor(site: Site, problem: Problem) {
    this.site = site;
    this.problem = problem;
  }
}

/** Thrown for a limit that has been reported already. */
const STOPPED = Symbol();

/** Call it before work that may be long. */
export function stopIfPastLimit(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.some(isPastLimit)) throw STOPPED;
}

export function limitCount(count: number, name: keyof Limits, limits: Limits, site: Site, fact: string, cure: string) {
  if (count > limits[name]) throw new PastLimit(site, pastLimit(name, limits[name], fact, cure));
}

export function pathTo(text: string, value: unknown): (string | number)[] | undefined {
  if (typeof value !== "object" || value === null) return value === text ? [] : undefined;
  for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const path = pathTo(text, inner);
    if (path) return [key, ...path];
  }
  return undefined;
}

/** Undefined where a limit ends the phase, which is then reported. */
export function untilLimit<Result>(phase: Promise<Result>): Promise<Result | undefined> {
  return phase.catch((thrown) => {
    if (thrown instanceof PastLimit) thrown.site.report(thrown.problem);
    else if (thrown !== STOPPED) throw thrown;
    return undefined;
  });
}
