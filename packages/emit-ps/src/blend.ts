import type { Color } from "@plotwright/scene";
import { boxesOverlap, contains, type Extent, intersection, isRectangle, withStrips } from "./extent.ts";
import { type Item, reach, type Shape } from "./items.ts";
import { cropped } from "./pictures.ts";
import { CLEAR, deepened, PAPER, type Tint, tinted, tintPicture } from "./tint.ts";

/** An item in an opaque colour, and then what shows through it, clipped to it. */
export interface Paint {
  readonly item: Item;
  readonly through?: readonly Paint[];
}

interface View {
  readonly ground: Color;
  readonly paints: Paint[];
}

/** In repainted shapes, for one layer. Each takes about 30 bytes, and a clip takes a printer's time. */
const LAYER_BUDGET = 20_000;
/** What is as dear as one repainted shape. */
const PER_SHAPE = { points: 200, pixels: 100, boxTests: 2000, overlaps: 10 };

/**
 * Works out in opaque paint how translucent shapes look. The cost doubles with each one that overlaps all the
 * others, so each layer has a blender of its own, which gives up at a budget.
 */
export class Blender {
  readonly #outlines = new Map<Item, Extent>();
  #budget = LAYER_BUDGET;

  /** What is seen of the items `below` through a shape, or behind a picture. Undefined when that is too dear. */
  lookThrough(item: Item, below: readonly Item[]): View | undefined {
    return this.#view(
      below,
      below.length,
      this.#outline(item),
      "picture" in item ? CLEAR : deepened(CLEAR, item.color),
    );
  }

  /** The first `count` of some items, as they look within a region under a tint. */
  #view(items: readonly Item[], count: number, region: Extent, above: Tint): View | undefined {
    // From the top down, until something hides the rest.
    const seen: { item: Item; overlap: Extent; tint: Tint; isWash: boolean }[] = [];
    let [tint, ground] = [above, PAPER];
    this.#budget -= count / PER_SHAPE.boxTests;
    for (let index = count - 1; index >= 0 && this.#budget >= 0; index--) {
      const item = items[index];
      if (!boxesOverlap(item.extent, region)) continue;
      this.#budget -= 1 / PER_SHAPE.overlaps;
      const overlap = intersection(this.#outline(item), region);
      if (!overlap) continue;
      const isWash = !("picture" in item) && covers(item, region);
      seen.push({ item, overlap, tint, isWash });
      if (isWash && item.color.a >= 1) {
        ground = item.color;
        break;
      }
      if (isWash) tint = deepened(tint, item.color);
    }
    seen.reverse();
    const near = seen.map(({ item }) => item);
    const paints: Paint[] = [];
    for (const [index, { item, overlap, tint, isWash }] of seen.entries()) {
      if (this.#budget < 0) return undefined;
      if (isWash) continue;
      if ("picture" in item) {
        if (item.picture.isTranslucent) return undefined;
        const picture = cropped(item.picture, overlap);
        this.#budget -= 10 + (picture.pixels?.rgba.length ?? 0) / 4 / PER_SHAPE.pixels;
        paints.push({ item: { ...item, picture: tintPicture(picture, tint) } });
        continue;
      }
      this.#budget -= 1 + item.path.verbs.length / PER_SHAPE.points;
      const inner =
        item.color.a >= 1
          ? { ground: tinted(item.color, tint), paints: [] }
          : this.#view(near, index, overlap, deepened(tint, item.color));
      if (!inner) return undefined;
      // Glyphs are repainted as outlines, so that a search finds each word once.
      paints.push({ item: { ...item, color: inner.ground, text: undefined }, through: inner.paints });
    }
    return this.#budget < 0 ? undefined : { ground: tinted(ground, tint), paints };
  }

  #outline(item: Item): Extent {
    if ("picture" in item || item.stamp || item.text || isRectangle(item.path)) return item.extent;
    const outline = this.#outlines.get(item) ?? withStrips(item.extent, item.path, reach(item.stroke, item.path));
    this.#outlines.set(item, outline);
    return outline;
  }
}

function covers({ stroke, path, window, extent }: Shape, region: Extent): boolean {
  return !stroke && window.isRectangle && contains(extent, region) && isRectangle(path);
}
