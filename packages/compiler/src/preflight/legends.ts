import type { Box, Color, SceneNode } from "@plotwright/scene";
import { groupSeries } from "../keys/entries.ts";
import { mergeSwatches } from "../keys/swatch.ts";
import { type DrawnLayer, withInsets } from "../layout/drawing.ts";
import { leavesOf, type Submission } from "./submission.ts";

/** A legend's entry, as its reader sees it. */
export interface Entry {
  readonly name: string;
  readonly layers: readonly DrawnLayer[];
  /** The same for swatches that differ in nothing but colour and size. */
  readonly form: string;
  readonly paints: readonly Color[];
}

const PROBE = { x: 0, y: 0, width: 20, height: 10 };

/** The entries of each legend. Direct labels stand outside its box, and so are left out. */
export function legendsOf({ layout }: Submission): Entry[][] {
  const entriesIn = (box: Box | undefined, layers: readonly DrawnLayer[]) => {
    if (!box) return [];
    const isInside = ([x, y]: readonly number[]) =>
      x >= box.x - 1 && x <= box.x + box.width + 1 && y >= box.y - 1 && y <= box.y + box.height + 1;
    const shown = layout.texts.filter(({ role, corners }) => role === "legend-label" && corners.every(isInside));
    // Markup is drawn otherwise than it is written.
    return entriesOf(layers).filter(({ name }) => /[$<]/.test(name) || shown.some(({ text }) => text === name));
  };
  const sharing = layout.panels.filter(({ legend }) => !legend).flatMap(({ drawn }) => drawn.layers);
  return [
    entriesIn(layout.legend, sharing),
    ...withInsets(layout.panels).map(({ legend, drawn }) => entriesIn(legend, drawn.layers)),
  ];
}

function entriesOf(layers: readonly DrawnLayer[]): Entry[] {
  const layerOf = new Map(layers.flatMap((layer) => layer.layer.series.map((series) => [series, layer])));
  return groupSeries([...layerOf.keys()]).map(({ label, members, shown }) => {
    const nodes = leavesOf(mergeSwatches(shown).swatch(PROBE));
    return {
      name: label.text,
      layers: members.flatMap((series) => layerOf.get(series) ?? []),
      form: nodes.map(formOf).join(";"),
      paints: nodes.flatMap(paintsOf),
    };
  });
}

function paintsOf(node: SceneNode): Color[] {
  if (node.kind === "text") return node.runs.map(({ color }) => color);
  if (node.kind !== "path" && node.kind !== "symbols") return [];
  return [node.fill, node.stroke?.color].filter((color): color is Color => !!color?.a);
}

function formOf(node: SceneNode): string {
  if (node.kind !== "path" && node.kind !== "symbols") return node.kind === "text" ? node.text : node.kind;
  const { coordinates } = node.kind === "path" ? node.path : node.shape;
  const proportions = (values: readonly number[]) => {
    const largest = Math.max(1e-9, ...values.map(Math.abs));
    return values.map((value) => Math.round((10 * value) / largest)).join();
  };
  // A plain line's ends follow from its width; a hatch or a marker is known by its geometry.
  const outline = node.kind === "path" && coordinates.length === 4 ? "line" : proportions([...coordinates]);
  return [node.kind, outline, !!node.fill?.a, !!node.stroke?.color.a, proportions(node.stroke?.dash ?? [])].join(" ");
}
