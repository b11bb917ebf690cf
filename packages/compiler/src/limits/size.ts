import type { Limits, Site } from "@plotwright/diagnostics";
import { CURES, countText } from "@plotwright/diagnostics/internal";
import { definitionOf } from "@plotwright/layers/internal";
import type { LayerSpec, PanelSpec } from "@plotwright/schema/internal";
import type { AxisGroups } from "../axes/group.ts";
import type { Located } from "../spec/inherit.ts";
import { limitCount } from "./stop.ts";
import { MOST_CHARACTERS, tooLong } from "./texts.ts";

const FEWER_SAMPLES = "Lower `samples`, or leave it out";

/** Counts what the spec asks for, before any of it is computed. */
export function limitLayers(panels: readonly Located<PanelSpec>[], limits: Limits): void {
  const layers = panels.flatMap(({ spec, site }) =>
    (spec.layers ?? []).map((layer, index) => ({ layer, site, index })),
  );
  let samples = 0;
  for (const [count, { layer, site, index }] of layers.entries()) {
    const most = layer ? Math.max(0, ...askedSamples(layer)) : 0;
    if (layer && most > 0) {
      const side = definitionOf(layer).sideLimit;
      const fact = `This asks for ${countText(most)} samples${side ? " along a side" : ""}`;
      limitCount(most, side ?? "curveSamples", limits, site.at("layers", index, "samples"), fact, FEWER_SAMPLES);
      samples += samplesOf(layer);
    }
    if (count < limits.layers && samples <= limits.samples) continue;
    const at = site.at("layers", index);
    const tooMany = `The figure's panels have ${countText(layers.length)} layers in all`;
    limitCount(count + 1, "layers", limits, at, tooMany, CURES.layers);
    const tooFine = `With this layer the figure asks for ${countText(samples)} samples`;
    limitCount(samples, "samples", limits, at.at("samples"), tooFine, FEWER_SAMPLES);
  }
}

const askedSamples = (layer: LayerSpec) => ("samples" in layer ? [layer.samples ?? []].flat() : []);

/** The points that `samples` asks of each formula, or 0. */
export function samplesOfOne(layer: LayerSpec): number {
  const [first = 0, second = first] = askedSamples(layer);
  return definitionOf(layer).sideLimit ? first * second : first;
}

function samplesOf(layer: LayerSpec): number {
  const family = ("for" in layer && layer.for) || {};
  const formulas = definitionOf(layer).formulaCount?.(layer) ?? 1;
  return Object.values(family).reduce((count, values) => count * values.length, samplesOfOne(layer) * formulas);
}

export function limitCategories({ all }: AxisGroups, limits: Limits, site: Site): void {
  for (const { values, demands } of all) {
    const { names } = values.categories;
    const at = demands[0]?.site ?? site;
    const long = names.find((name) => name.length > MOST_CHARACTERS);
    if (long) throw tooLong(long, at);
    limitCount(
      names.length,
      "categories",
      limits,
      at,
      `This axis has ${countText(names.length)} categories`,
      CURES.categories,
    );
  }
}
