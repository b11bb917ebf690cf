import type { Problem } from "./diagnostic.ts";

/** The limits that whoever runs a build can change. A spec never can. */
export const DEFAULT_LIMITS = {
  /** Megabytes, of a spec with all that it extends. */
  specSize: 4,
  /** Megabytes, of a file, and of what it unpacks to. */
  dataSize: 500,
  cells: 50_000_000,
  panels: 400,
  layers: 5000,
  series: 2000,
  categories: 10_000,
  samples: 10_000_000,
  /** Steps of arithmetic, in the sums, products and integrals of one expression. */
  work: 300_000_000,
  pixels: 250_000_000,
};

export type Limits = Readonly<typeof DEFAULT_LIMITS>;

const CODES: Record<keyof Limits, string> = {
  specSize: "spec-too-large",
  dataSize: "data-too-large",
  cells: "data-too-large",
  panels: "too-many-panels",
  layers: "too-many-layers",
  series: "too-many-series",
  categories: "too-many-categories",
  samples: "too-many-samples",
  work: "too-much-work",
  pixels: "image-too-large",
};

/** `fact` and `cure` are sentences without their full stops. */
export function pastLimit(name: keyof Limits, limit: number, fact: string, cure: string): Problem {
  return {
    severity: "error",
    code: CODES[name],
    message: `${fact}; the limit \`${name}\` is ${limit}${name.endsWith("Size") ? " MB" : ""}.`,
    hint: `${cure}. To raise the limit, use \`--limit ${name}=<number>\` or the config's \`limits\`.`,
  };
}
