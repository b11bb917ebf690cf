import type { Problem } from "./diagnostic.ts";
import { countText } from "./wording.ts";

/** The limits that whoever runs a build can change. A spec never can. */
export const DEFAULT_LIMITS = {
  /** Megabytes, of a spec with all that it extends. */
  specSize: 4,
  /** The values that YAML aliases expand to, in one file. */
  aliases: 500_000,
  extendsDepth: 16,
  extendsFiles: 100,
  /** Megabytes, of a file, and of what it unpacks to. */
  dataSize: 500,
  cells: 50_000_000,
  /** Of one data source. */
  files: 10_000,
  /** Of one spec, by `each`. */
  figures: 1000,
  panels: 400,
  layers: 5000,
  series: 2000,
  categories: 10_000,
  samples: 10_000_000,
  curveSamples: 1_000_000,
  /** This and the next are along one side. */
  gridSamples: 2000,
  surfaceSamples: 500,
  fieldSamples: 200,
  ticks: 400,
  definitions: 2000,
  /** Steps for one value, with definitions written out. */
  expression: 20_000,
  /** Steps of arithmetic that all a figure's formulas are forecast to take. */
  work: 5_000_000_000,
  pixels: 250_000_000,
};

export type Limits = Readonly<typeof DEFAULT_LIMITS>;

const CODES: Record<keyof Limits, string> = {
  specSize: "spec-too-large",
  aliases: "too-complex",
  extendsDepth: "extends-too-deep",
  extendsFiles: "extends-too-deep",
  dataSize: "data-too-large",
  cells: "data-too-large",
  files: "too-many-files",
  figures: "too-many-figures",
  panels: "too-many-panels",
  layers: "too-many-layers",
  series: "too-many-series",
  categories: "too-many-categories",
  samples: "too-many-samples",
  curveSamples: "too-many-samples",
  gridSamples: "too-many-samples",
  surfaceSamples: "too-many-samples",
  fieldSamples: "too-many-samples",
  ticks: "too-many-ticks",
  definitions: "too-complex",
  expression: "expression-too-large",
  work: "too-much-work",
  pixels: "image-too-large",
};

/** `fact` and `cure` are sentences without their full stops. */
export function pastLimit(name: keyof Limits, limit: number, fact: string, cure: string): Problem {
  return {
    severity: "error",
    code: CODES[name],
    message: `${fact}; the limit \`${name}\` is ${countText(limit)}${name.endsWith("Size") ? " MB" : ""}.`,
    hint: `${cure}. To raise the limit, use \`--limit ${name}=<number>\` or the config's \`limits\`.`,
  };
}

/** For a limit that the call stack or a format sets. `fact` names it. */
export function pastFixedLimit(code: string, fact: string, cure: string): Problem {
  return { severity: "error", code, message: `${fact}.`, hint: `That limit is fixed. ${cure}.` };
}

const FIXED_CODES = ["tex-too-complex", "text-too-long", "too-many-bins"];

export const isPastLimit = ({ code }: { code: string }) =>
  FIXED_CODES.includes(code) || Object.values(CODES).includes(code);

/** For the limits that more than one stage enforces. */
export const CURES = {
  layers: "Draw many series from one layer, with `by` or `for`",
  panels: "Split the figure",
  definitions: "Put tables of values under `data`",
  family: "List fewer values",
  ticks: "Give fewer",
  categories: "Choose a column with fewer values, or check that its numbers are not read as text",
  vastValue: "If such a value stands for a missing one, list it under `missing`. Otherwise rescale the values",
};
