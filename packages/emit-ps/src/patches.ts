import { type Box, type Color, type Path, PathBuilder, type SceneNode, type SymbolsNode } from "@plotwright/scene";
import type { Paint } from "./blend.ts";
import { boxesOverlap, boxOf, contains, type Extent, extentOf, union } from "./extent.ts";
import { type Item, isTranslucent, type Shape, type Stamp, type Window } from "./items.ts";
import type { Pixels } from "./pictures.ts";
import { PAPER } from "./tint.ts";

/** A region where the items up to `last` are drawn as pixels. */
export interface Patch {
  readonly extent: Extent;
  readonly last: number;
}

const MAX_PIXELS = 100_000_000;
const NO_INK: Color = { r: 0, g: 0, b: 0, a: 0 };

/** Lays a raster over each patch and drops what it hides. There is a paint for each item. */
export async function withPatches(
  items: readonly Item[],
  paints: readonly Paint[],
  wanted: readonly Patch[],
  page: Box,
  dpi: number,
): Promise<{ paints: Paint[]; patches: Extent[] }> {
  const { rasterize } = await import("@plotwright/scene/internal/raster");
  const perPoint = dpi / 72;
  const patches = merged(wanted.map(({ extent, last }) => ({ extent: onPixels(extent, perPoint), last })));
  const window: Window = { clips: [], extent: extentOf(page), isRectangle: true };
  const slots = paints.map((paint) => [paint]);
  const lifts = new Map<number, number>();
  const rasters = patches.map(({ extent, last }) => {
    const box = boxOf(extent);
    const [width, height] = [Math.round(box.width * perPoint), Math.round(box.height * perPoint)];
    if (width * height > MAX_PIXELS) {
      throw new RangeError(
        `Translucency needs a raster of ${width} x ${height} pixels, which is too many. Lower \`dpi\`.`,
      );
    }
    const drawn: Item[] = [];
    for (let index = 0; index <= last; index++) {
      const item = items[index];
      if (!boxesOverlap(item.extent, extent)) continue;
      const isText = "text" in item && item.text !== undefined;
      if (isText && isUncovered(items, index)) {
        lifts.set(index, last);
        continue;
      }
      drawn.push(item);
      // Hidden text stays, so that a search finds it.
      if (!isText && contains(extent, item.extent)) slots[index] = [];
    }
    const sheet: SceneNode = {
      kind: "path",
      path: new PathBuilder().rect(boxOf(extentOf(box, 1))).build(),
      fill: PAPER,
    };
    const { bytes } = rasterize([sheet, ...nodesOf(drawn, 0)], box, { width, height });
    const picture = { box, smooth: false, opacity: 1, isTranslucent: false, pixels: { width, height, rgba: bytes } };
    return { item: { picture, window, extent, batch: items[last].batch } };
  });
  for (const [index, { last }] of patches.entries()) slots[last].push(rasters[index]);
  for (const [index, last] of lifts) slots[last].push(...slots[index].splice(0, 1));
  return { paints: slots.flat(), patches: patches.map(({ extent }) => extent) };
}

/** An opaque item with nothing over it can be painted at any later time. */
function isUncovered(items: readonly Item[], index: number): boolean {
  const item = items[index];
  const covers = (other: Item) =>
    boxesOverlap(other.extent, item.extent) && !("text" in other && other.text && !isTranslucent(other));
  for (let later = index + 1; later < items.length; later++) if (covers(items[later])) return false;
  return !isTranslucent(item);
}

function onPixels({ left, top, right, bottom }: Extent, perPoint: number): Extent {
  const before = (value: number) => Math.floor(value * perPoint + 1e-6) / perPoint;
  const after = (value: number) => Math.ceil(value * perPoint - 1e-6) / perPoint;
  return { left: before(left), top: before(top), right: after(right), bottom: after(bottom) };
}

/** None of the results overlap, and they are in the order of painting. */
function merged(patches: readonly Patch[]): Patch[] {
  const apart: Patch[] = [];
  for (let { extent, last } of patches) {
    for (let at = apart.length - 1; at >= 0; at--) {
      if (!boxesOverlap(apart[at].extent, extent)) continue;
      extent = union(extent, apart.splice(at, 1)[0].extent);
      at = apart.length;
    }
    apart.push({ extent, last });
  }
  return apart;
}

/** Items as a scene again, from a depth of clipping inwards. */
function nodesOf(items: readonly Item[], depth: number): SceneNode[] {
  const nodes: SceneNode[] = [];
  for (let at = 0; at < items.length; ) {
    const clip: Path | undefined = items[at].window.clips[depth];
    const start = at++;
    if (clip) {
      while (items[at]?.window.clips[depth] === clip) at++;
      nodes.push({ kind: "group", clip, children: nodesOf(items.slice(start, at), depth + 1) });
      continue;
    }
    const first = items[start];
    const symbols = symbolsOf(first);
    while (symbols && symbolsOf(items[at]) === symbols && items[at].window === first.window) at++;
    // Symbols are drawn far faster together.
    nodes.push(symbols ? stampsOf(symbols, items.slice(start, at) as Shape[]) : nodeOf(first));
  }
  return nodes;
}

function nodeOf(item: Item): SceneNode {
  if ("picture" in item) {
    const { box, smooth, opacity, pixels } = item.picture;
    const { width, height, rgba: bytes } = pixels as Pixels;
    return { kind: "image", box, smooth, opacity, image: { format: "rgba", width, height, bytes } };
  }
  const { path, color, stroke, isEvenOdd } = item;
  return {
    kind: "path",
    path,
    ...(stroke ? { stroke } : { fill: color, fillRule: isEvenOdd ? "evenodd" : "nonzero" }),
  };
}

function symbolsOf(item: Item | undefined): SymbolsNode | undefined {
  return item && "stamp" in item ? item.stamp?.node : undefined;
}

/** A node with just the stamps, and the fills and strokes of them, that some items stand for. */
function stampsOf(node: SymbolsNode, items: readonly Shape[]): SymbolsNode {
  const parts = new Map<Stamp, { fill?: Color; stroke?: Color }>();
  for (const item of items) {
    const stamp = item.stamp as Stamp;
    parts.set(stamp, { ...parts.get(stamp), [item.stroke ? "stroke" : "fill"]: item.color });
  }
  const [stamps, colors] = [[...parts.keys()], [...parts.values()]];
  return {
    ...node,
    positions: Float64Array.from(stamps.flatMap(({ x, y }) => [x, y])),
    scales: node.scales && Float64Array.from(stamps, ({ scale }) => scale),
    fills: (node.fills ?? node.fill) && colors.map(({ fill }) => fill ?? NO_INK),
    strokeColors: node.stroke && colors.map(({ stroke }) => stroke ?? NO_INK),
  };
}
