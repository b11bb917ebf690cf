import type { Scene } from "@plotwright/scene";
import { PathBuilder } from "@plotwright/scene";
import { Blender, type Paint } from "./blend.ts";
import { type Extent, extentOf, union } from "./extent.ts";
import { type Item, isTranslucent, listItems } from "./items.ts";
import { type Patch, withPatches } from "./patches.ts";
import { decoded } from "./pictures.ts";
import { onGround } from "./tint.ts";

/** A scene in opaque paint, and the regions of it that had to become pixels. */
export async function flatten(scene: Scene, dpi: number): Promise<{ paints: Paint[]; patches: Extent[] }> {
  const box = { x: 0, y: 0, width: scene.width, height: scene.height };
  const background = { kind: "path", path: new PathBuilder().rect(box).build(), fill: scene.background } as const;
  const items = listItems([background, ...scene.children], extentOf(box));
  if (!items.some(isTranslucent)) return { paints: items.map((item) => ({ item })), patches: [] };
  for (const [index, item] of items.entries()) {
    if ("picture" in item) items[index] = { ...item, picture: await decoded(item.picture) };
  }
  const paints: Paint[] = [];
  const patches: Patch[] = [];
  const below: Item[] = [];
  for (let start = 0, end = 0; start < items.length; start = end) {
    while (items[end]?.batch === items[start].batch) end++;
    const batch = items.slice(start, end);
    const blended = blendBatch(batch, below);
    for (const paint of blended ?? batch.map((item) => ({ item }))) paints.push(paint);
    if (blended) continue;
    below.length = start;
    for (const item of batch) below.push(item);
    const extents = batch.filter(isTranslucent).map((item) => item.extent);
    patches.push({ extent: extents.reduce(union), last: start + batch.findLastIndex(isTranslucent) });
  }
  return patches.length > 0 ? withPatches(items, paints, patches, box, dpi) : { paints, patches: [] };
}

/** Adds the items to `below` as it goes. Undefined if they can't all stay vectors. */
function blendBatch(batch: readonly Item[], below: Item[]): Paint[] | undefined {
  const blender = new Blender();
  const paints: Paint[] = [];
  for (const item of batch) {
    const paint = isTranslucent(item) ? blend(item, below, blender) : { item };
    if (!paint) return undefined;
    paints.push(paint);
    // What lies on a plain ground is as good as opaque, which spares work above it.
    below.push(paint.through?.length ? item : paint.item);
  }
  return paints;
}

function blend(item: Item, below: readonly Item[], blender: Blender): Paint | undefined {
  const view = blender.lookThrough(item, below);
  if (!view) return undefined;
  if (!("picture" in item)) return { item: { ...item, color: view.ground }, through: view.paints };
  return view.paints.length > 0 ? undefined : { item: { ...item, picture: onGround(item.picture, view.ground) } };
}
