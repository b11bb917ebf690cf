import type { Diagnostic, Limits, Problem, Site } from "@plotwright/diagnostics";
import { CURES, countText, isPastLimit, pastLimit } from "@plotwright/diagnostics/internal";
import type { Spec } from "@plotwright/schema";
import type { LayerSpec } from "@plotwright/schema/internal";
import type { Typesetter } from "@plotwright/text";
import type { AxisGroups } from "./axes/group.ts";
import type { Panel } from "./panels/panel.ts";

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
export const STOPPED = Symbol();

/** Call it before work that may be long. */
export function stopIfPastLimit(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.some(isPastLimit)) throw STOPPED;
}

export function limitCount(count: number, name: keyof Limits, limits: Limits, site: Site, fact: string, cure: string) {
  if (count > limits[name]) throw new PastLimit(site, pastLimit(name, limits[name], fact, cure));
}

const FEWER_SAMPLES = "Lower `samples`, or leave it out";

/** Counts what the spec asks for, before any of it is computed. */
export function limitLayers(panels: readonly Panel[], limits: Limits): void {
  const layers = panels.flatMap(({ spec, site }) =>
    (spec.layers ?? []).map((layer, index) => ({ layer, site, index })),
  );
  let samples = 0;
  for (const [count, { layer, site, index }] of layers.entries()) {
    const most = layer ? Math.max(0, ...askedSamples(layer)) : 0;
    if (layer && most > 0) {
      const side = SIDES[layer.type];
      const fact = `This asks for ${countText(most)} samples${side ? " along a side" : ""}`;
      limitCount(most, side ?? "curveSamples", limits, site.at("layers", index, "samples"), fact, FEWER_SAMPLES);
      samples += samplesOf(layer);
    }
    if (count < limits.layers && samples <= limits.samples) continue;
    const at = site.at("layers", index);
    limitCount(
      count + 1,
      "layers",
      limits,
      at,
      `The figure's panels have ${countText(layers.length)} layers in all`,
      CURES.layers,
    );
    limitCount(
      samples,
      "samples",
      limits,
      at.at("samples"),
      `With this layer the figure asks for ${countText(samples)} samples`,
      FEWER_SAMPLES,
    );
  }
}

const SIDES: Partial<Record<LayerSpec["type"], keyof Limits>> = {
  heatmap: "gridSamples",
  contour: "gridSamples",
  surface: "surfaceSamples",
  slopefield: "fieldSamples",
  vectorfield: "fieldSamples",
};

const askedSamples = (layer: LayerSpec) => ("samples" in layer ? [layer.samples ?? []].flat() : []);

/** The points that `samples` asks of each formula, or 0. */
export function samplesOfOne(layer: LayerSpec): number {
  const [first = 0, second = first] = askedSamples(layer);
  return SIDES[layer.type] ? first * second : first;
}

function samplesOf(layer: LayerSpec): number {
  const { for: family = {}, x, y } = layer as { for?: object; x?: unknown; y?: unknown };
  const formulas = layer.type === "function" ? [y ?? x].flat().length : 1;
  return Object.values(family).reduce((count, values) => count * values.length, samplesOfOne(layer) * formulas);
}

export function limitCategories({ all }: AxisGroups, limits: Limits, site: Site): void {
  for (const { values, demands } of all) {
    const count = values.categories.length;
    const long = values.categories.find((name) => name.length > MOST_CHARACTERS);
    if (long) throw tooLong(long, demands[0]?.site ?? site);
    limitCount(
      count,
      "categories",
      limits,
      demands[0]?.site ?? site,
      `This axis has ${countText(count)} categories`,
      CURES.categories,
    );
  }
}

/** Some pages' worth. Layout sets a label many times over. */
const MOST_CHARACTERS = 10_000;

/** Every text passes through the typesetter, whether it comes from the spec or the data. */
export function limitTexts(typesetter: Typesetter, spec: Spec, site: Site): Typesetter {
  return {
    ...typesetter,
    set(text, style, options) {
      if (text.length > MOST_CHARACTERS) throw tooLong(text, site.at(...(pathTo(text, spec) ?? [])));
      return typesetter.set(text, style, options);
    },
  };
}

function tooLong(text: string, site: Site): PastLimit {
  return new PastLimit(site, {
    severity: "error",
    code: "text-too-long",
    message: `The text \`${text.slice(0, 20)}…\` has ${countText(text.length)} characters; the limit is ${countText(MOST_CHARACTERS)}.`,
    hint: "That limit is fixed. Shorten it. If it comes from a data file, look for a stray quote that joins several rows.",
  });
}

export function pathTo(text: string, value: unknown): (string | number)[] | undefined {
  if (typeof value !== "object" || value === null) return value === text ? [] : undefined;
  for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const path = pathTo(text, inner);
    if (path) return [key, ...path];
  }
  return undefined;
}
