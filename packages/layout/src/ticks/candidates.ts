import { showsShares } from "../warps.ts";
import { decibelCandidates, decibelsOf, toDecibels } from "./decibels.ts";
import { durationCandidates, durationLabels } from "./durations.ts";
import { gradedCandidates, isWarped } from "./graded.ts";
import { degreeCandidates, linearCandidates, logCandidates } from "./number-candidates.ts";
import { linearLabels, logLabels, unevenLabels } from "./number-labels.ts";
import { piCandidates, piLabels } from "./pi.ts";
import { shareCandidates, shareLabels } from "./shares.ts";
import { symlogCandidates } from "./symlog.ts";
import { isOnCalendar, timeCandidates } from "./time-candidates.ts";
import { timeLabels } from "./time-labels.ts";
import type { Candidate, Labeller, TickRequest } from "./types.ts";

/** The ways in which a scale could be ticked. */
export function candidatesFor(request: TickRequest): Candidate[] {
  const { kind, notation, min, unit, wholeNumbers } = request;
  const decibels = decibelsOf(notation);
  if (kind === "time" && isOnCalendar(request)) return timeCandidates(request, wholeNumbers, request.zone);
  if (kind === "symlog") return symlogCandidates(request, request.threshold ?? 1, wholeNumbers);
  if (showsShares(kind)) return shareCandidates(request);
  if (notation === "duration") return durationCandidates(request);
  if (notation === "pi") return piCandidates(request);
  if (decibels && min > 0) return decibelCandidates(request, decibels);
  const even = unit === "°" || unit === "deg" ? degreeCandidates : linearCandidates;
  const usual = (kind === "log" && min > 0 ? logCandidates : even)(request, wholeNumbers);
  return isWarped(request) ? gradedCandidates(request, usual) : usual;
}

/** Labels for any values on a scale. */
export function labellerFor(request: TickRequest): Labeller {
  const { kind, notation, zone } = request;
  const decibels = decibelsOf(notation);
  if (kind === "time" && isOnCalendar(request)) return (values) => timeLabels(values, zone);
  if (showsShares(kind)) return shareLabels;
  if (notation === "duration") return (values) => durationLabels(values, request.seconds);
  if (notation === "pi") return piLabels;
  if (decibels) return (values) => plainLabels(values.map((value) => toDecibels(value, decibels)));
  return kind === "log" || kind === "symlog" ? logLabels : plainLabels;
}

function plainLabels(values: number[]): string[] {
  return isEven(values) ? linearLabels(values) : unevenLabels(values);
}

export function isEven(values: readonly number[]): boolean {
  const step = values[1] - values[0];
  return values.every(
    (value, index) => index < 2 || Math.abs(value - values[index - 1] - step) <= 1e-4 * Math.abs(step),
  );
}
