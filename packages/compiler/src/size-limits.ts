import type { Limits, Problem, Site } from "@plotwright/diagnostics";
import { pastLimit } from "@plotwright/diagnostics/internal";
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

export function limitCount(count: number, name: keyof Limits, limits: Limits, site: Site, fact: string, cure: string) {
  if (count > limits[name]) throw new PastLimit(site, pastLimit(name, limits[name], fact, cure));
}

/** Counts what the spec asks for, before any of it is computed. */
export function limitLayers(panels: readonly Panel[], limits: Limits): void {
  const layers = panels.flatMap(({ spec, site }) =>
    (spec.layers ?? []).map((layer, index) => ({ layer, site, index })),
  );
  let samples = 0;
  for (const [count, { layer, site, index }] of layers.entries()) {
    samples += layer ? samplesOf(layer) : 0;
    if (count < limits.layers && samples <= limits.samples) continue;
    const at = site.at("layers", index);
    limitCount(
      count + 1,
      "layers",
      limits,
      at,
      `The figure's panels have ${layers.length} layers in all`,
      "Draw many series from one layer, with `by` or `for`",
    );
    limitCount(
      samples,
      "samples",
      limits,
      at.at("samples"),
      `With this layer the figure asks for ${samples} samples`,
      "Lower `samples`, or leave it out",
    );
  }
}

const CURVES = ["function", "parametric"];

function samplesOf(layer: LayerSpec): number {
  const {
    samples,
    for: family = {},
    x,
    y,
  } = layer as { samples?: number | number[]; for?: object; x?: unknown; y?: unknown };
  if (samples === undefined) return 0;
  const each = Array.isArray(samples) ? samples[0] * samples[1] : CURVES.includes(layer.type) ? samples : samples ** 2;
  const formulas = layer.type === "function" ? [y ?? x].flat().length : 1;
  return Object.values(family).reduce((count, values) => count * values.length, each * formulas);
}

export function limitCategories({ all }: AxisGroups, limits: Limits, site: Site): void {
  for (const { values, demands } of all) {
    const count = values.categories.length;
    const long = values.categories.find((name) => name.length > MOST_CHARACTERS);
    if (long) throw tooLong(long, demands[0]?.site ?? site);
    const cure = "Choose a column with fewer values, or check that its numbers are not read as text";
    limitCount(count, "categories", limits, demands[0]?.site ?? site, `This axis has ${count} categories`, cure);
  }
}

/** An expression knows its text but not its place, so that is looked up when it stops. */
export function workLimitOf(spec: Spec | undefined, { work }: Limits, site: Site) {
  return {
    steps: work,
    stop(source: string): never {
      const fact = "The sums, products or integrals here take too many steps";
      const cure = "Use fewer terms, levels or samples, or a closed form";
      const path = pathTo(source, spec) ?? [];
      throw new PastLimit(site.at(...path), pastLimit("work", work, fact, cure));
    },
  };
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
    message: `The text \`${text.slice(0, 20)}…\` has ${text.length} characters; the limit is ${MOST_CHARACTERS}.`,
    hint: "Shorten it. If it comes from a data file, look for a stray quote that joins several rows.",
  });
}

function pathTo(text: string, value: unknown): (string | number)[] | undefined {
  if (typeof value !== "object" || value === null) return value === text ? [] : undefined;
  for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const path = pathTo(text, inner);
    if (path) return [key, ...path];
  }
  return undefined;
}
