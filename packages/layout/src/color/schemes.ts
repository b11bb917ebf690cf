import { likelyName } from "@plotwright/diagnostics";
import type { Color } from "@plotwright/scene";
import { SCHEMES } from "../generated/schemes.ts";

export interface Scheme {
  readonly stops: readonly Color[];
  /** The stops only sample a curve, so a band takes the colour at its middle rather than a stop's. */
  readonly sampled?: boolean;
}

export function schemeNamed(name: string): Scheme | undefined {
  if (!Object.hasOwn(SCHEMES, name)) return undefined;
  const { stops: hex } = SCHEMES[name];
  let stops: Color[] | undefined;
  return {
    sampled: true,
    get stops() {
      stops ??= Array.from({ length: hex.length / 6 }, (_, index) => {
        const value = Number.parseInt(hex.slice(6 * index, 6 * index + 6), 16);
        return { r: value >> 16, g: (value >> 8) & 255, b: value & 255, a: 1 };
      });
      return stops;
    },
  };
}

/** Our nearest to schemes that other tools have. */
const FOREIGN = {
  jet: "turbo",
  parula: "viridis",
  hot: "inferno",
  coolwarm: "blue-red",
  bwr: "blue-red",
  seismic: "blue-red",
  hsv: "sinebow",
  gray: "greys",
};

/** The scheme that a slip, or another tool's name such as `RdBu`, most likely means. */
export function likelyScheme(name: string): string | undefined {
  const sources = Object.entries(SCHEMES).map(([ours, { source }]) => [source.toLowerCase(), ours] as const);
  const known = new Map([...sources, ...Object.entries(FOREIGN)]);
  return known.get(name.toLowerCase()) ?? likelyName(name, Object.keys(SCHEMES));
}
