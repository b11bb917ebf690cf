// The scales that have a place for only some numbers. Their kinds are taken as strings, since the published
// `ScaleKind` must stay as callers know it, and so names neither `logit` nor `probit`.
import { normalQuantile, normalTails } from "@plotwright/stats/internal";

export interface Warp {
  /** Only values between these have a place. */
  readonly floor: number;
  readonly ceiling: number;
  /** Into terms in which the scale is even, and back. Infinite at the floor, the ceiling and beyond. */
  to(value: number): number;
  from(even: number): number;
}

const same = (value: number) => value;

const ofShares = (to: Warp["to"], from: Warp["from"]): Warp => ({
  floor: 0,
  ceiling: 1,
  to: (share) => (share <= 0 ? -Infinity : share >= 1 ? Infinity : to(share)),
  from,
});

const NONE: Warp = { floor: -Infinity, ceiling: Infinity, to: same, from: same };
const LOG: Warp = {
  floor: 0,
  ceiling: Infinity,
  to: (value) => (value <= 0 ? -Infinity : Math.log(value)),
  from: (even) => Math.exp(even),
};
const LOGIT = ofShares(
  (share) => Math.log(share / (1 - share)),
  (even) => 1 / (1 + Math.exp(-even)),
);
const PROBIT = ofShares(
  // Below this, the normal density underflows.
  (share) => normalQuantile(Math.max(share, 1e-305)),
  (even) => (even < 0 ? normalTails(even) / 2 : 1 - normalTails(even) / 2),
);

export const warpOf = (kind: string): Warp =>
  kind === "log" ? LOG : kind === "logit" ? LOGIT : kind === "probit" ? PROBIT : NONE;

/** Whether a scale is for shares, between 0 and 1. */
export const showsShares = (kind: string | undefined) => kind === "logit" || kind === "probit";

/** Whether a scale has a floor that it can't reach. */
export const isBounded = (kind: string) => warpOf(kind) !== NONE;
