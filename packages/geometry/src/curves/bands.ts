import { PROVEN, VISIBLE } from "./chord.ts";
import { cut, GOLDEN, isEmpty, isUnbroken, type Measure, type Probe, reach } from "./probe.ts";

/** Heights on the page that a function is known to take, all of them, from `low` to `high`. */
export interface Band {
  low: number;
  high: number;
}

interface Survey {
  /** Ascending and apart. */
  bands: Band[];
  /** Every sample lies on the line between the ends. */
  straight: boolean;
  /** The search was still finding new heights when it had to stop. */
  unsure: boolean;
  notRealAt?: number;
}

const SEEDS = 8;
/** Halvings spent on one jump or pole once it stands alone. */
const CLOSE_IN = 12;

/** The heights that `f` takes in a column too crowded with jumps, poles or gaps to draw them one by one. */
export function surveyColumn(f: Probe, from: number, to: number, height: Measure, budget: number): Survey {
  const survey: Survey = { bands: [], straight: true, unsure: false };
  const { bands } = survey;
  const [first, last] = [height(f.real(from)), height(f.real(to))];
  let [spent, lastFind, exhausted] = [0, 0, false];

  const isCovered = (low: number, high: number, margin: number) =>
    bands.some((band) => band.low - margin <= low && high <= band.high + margin);
  const cover = (low: number, high: number) => {
    if (!(low <= high) || isCovered(low, high, 0)) return;
    if (!isCovered(low, high, VISIBLE)) lastFind = spent;
    let start = 0;
    while (start < bands.length && bands[start].high + 2 * PROVEN < low) start++;
    const merged = { low, high };
    let end = start;
    for (; end < bands.length && bands[end].low - 2 * PROVEN <= high; end++) {
      merged.low = Math.min(merged.low, bands[end].low);
      merged.high = Math.max(merged.high, bands[end].high);
    }
    bands.splice(start, end - start, merged);
  };
  const sample = (t: number) => {
    const value = f.real(t);
    const at = height(value);
    if (Number.isNaN(value)) survey.notRealAt ??= t;
    const offLine = Math.abs(at - first - ((last - first) * (t - from)) / (to - from));
    if (!(offLine <= PROVEN + Math.abs(last - first) / 32)) survey.straight = false;
    cover(at, at);
    return value;
  };

  /** `alone` counts the halvings since the neighbouring interval was found unbroken. */
  const visit = (a: number, b: number, start: number, end: number, alone: number): void => {
    const bounds = f.bounds(a, b);
    if (isEmpty(bounds)) return;
    const unbroken = isUnbroken(bounds);
    if (unbroken) cover(height(Math.min(start, end)), height(Math.max(start, end)));
    const low = height(-reach(bounds, -1, b - a, start, end));
    const high = height(reach(bounds, 1, b - a, start, end));
    if (isCovered(low, high, PROVEN)) return;
    if (!unbroken && alone >= CLOSE_IN && Number.isNaN(start) === Number.isNaN(end)) return;
    const t = cut(a, b, 0.5 - GOLDEN / 16);
    if (!(t > a && t < b) || alone > 2 * CLOSE_IN) return;
    exhausted ||= spent >= budget;
    if (exhausted) return;
    spent++;
    const value = sample(t);
    if (!unbroken && isPlain(f, t, b)) {
      visit(t, b, value, end, 0);
      visit(a, t, start, value, alone + 1);
    } else {
      const next = !unbroken && isPlain(f, a, t) ? alone + 1 : 0;
      visit(a, t, start, value, 0);
      visit(t, b, value, end, next);
    }
  };

  for (let index = 1; index <= SEEDS; index++) sample(from + (to - from) * ((index * GOLDEN) % 1));
  visit(from, to, sample(from), sample(to), 0);
  survey.unsure = exhausted && !survey.straight && (lastFind > budget / 2 || bands.length > SEEDS / 2);
  return survey;
}

function isPlain(f: Probe, from: number, to: number): boolean {
  const bounds = f.bounds(from, to);
  return isEmpty(bounds) || isUnbroken(bounds);
}
