import {
  type Color,
  type GlyphRun,
  type Path,
  type PathNode,
  pathBounds,
  type SceneNode,
  type Stroke,
  type SymbolsNode,
  type TextNode,
} from "@plotwright/scene";
import { contains, type Extent, extentOf, intersection, isRectangle } from "./extent.ts";
import { placed, runOutline } from "./outlines.ts";
import { type Picture, readPicture } from "./pictures.ts";
import { checkNumber, round } from "./syntax.ts";

/** What the clips round an item leave of the page. */
export interface Window {
  readonly clips: readonly Path[];
  readonly extent: Extent;
  readonly isRectangle: boolean;
}

interface Placed {
  readonly window: Window;
  readonly extent: Extent;
  /** Items with the same number are of one layer, and become pixels together or not at all. */
  readonly batch: number;
}

export interface Stamp {
  readonly node: SymbolsNode;
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** One fill or one stroke, in one colour. */
export interface Shape extends Placed {
  readonly path: Path;
  readonly color: Color;
  readonly stroke?: Stroke;
  readonly isEvenOdd?: boolean;
  /** Present when `path` is a symbol's, drawn about the origin. */
  readonly stamp?: Stamp;
  /** Present when `path` is the outline of these glyphs. */
  readonly text?: { readonly node: TextNode; readonly run: GlyphRun };
}

type PictureItem = Placed & { readonly picture: Picture };
export type Item = Shape | PictureItem;

export function isTranslucent(item: Item): boolean {
  return "picture" in item ? item.picture.isTranslucent : item.color.a < 1;
}

/** How far ink reaches from a path: half the width, or more at a miter or a square cap. */
export function reach(stroke: Stroke | undefined, { verbs }: Path): number {
  if (!stroke) return 0;
  if ((stroke.join ?? "miter") === "miter" && verbs.length > 2) return 2 * stroke.width;
  return stroke.width * (stroke.cap === "square" ? 0.71 : 0.5);
}

/** Everything that leaves ink on a page, in the order of painting. */
export function listItems(nodes: readonly SceneNode[], page: Extent): Item[] {
  const list = new ItemList();
  list.addAll(nodes, { clips: [], extent: page, isRectangle: true });
  return list.items;
}

function boundsOf(path: Path, margin = 0): Extent | undefined {
  const box = pathBounds(path);
  if (!box || path.verbs.length < 2) return undefined;
  checkNumber(box.width + box.height);
  return extentOf(box, margin);
}

function narrowed(window: Window, clip: Path): Window | undefined {
  const bounds = boundsOf(clip);
  const extent = bounds && intersection(bounds, window.extent);
  if (!extent) return undefined;
  if (isRectangle(clip) && contains(bounds, window.extent)) return window;
  return { clips: [...window.clips, clip], extent, isRectangle: window.isRectangle && isRectangle(clip) };
}

class ItemList {
  readonly items: Item[] = [];
  #batch = 0;

  addAll(nodes: readonly SceneNode[], window: Window): void {
    for (const node of nodes) {
      const isApart = node.kind === "image" || (node.kind === "group" && node.name !== undefined);
      if (isApart) this.#batch++;
      this.#add(node, window);
      if (isApart) this.#batch++;
    }
  }

  #add(node: SceneNode, window: Window): void {
    if (node.kind === "group") {
      const inner = node.clip ? narrowed(window, node.clip) : window;
      if (inner) this.addAll(node.children, inner);
    } else if (node.kind === "path") {
      this.#addPath(node, window);
    } else if (node.kind === "symbols") {
      this.#addSymbols(node, window);
    } else if (node.kind === "text") {
      for (const run of node.runs) {
        const path = runOutline(run, node);
        // A run of spaces has no outline, but it parts words.
        const bounds = boundsOf(path) ?? extentOf({ x: node.x, y: node.y, width: 0, height: 0 }, 0.01);
        if (round(run.size, 1000) !== 0)
          this.#addShape({ path, color: run.color, text: { node, run } }, bounds, window);
      }
      for (const shape of node.shapes ?? []) this.#addPath({ ...shape, path: placed(shape.path, node) }, window);
    } else {
      const { x, y, width, height } = node.box;
      checkNumber(x + y + width + height);
      if (checkNumber(node.opacity ?? 1) <= 0 || round(width, 1000) === 0 || round(height, 1000) === 0) return;
      const { picture, mask } = readPicture(node);
      const inner = mask ? narrowed(window, mask) : window;
      const extent = inner && intersection(extentOf(node.box), inner.extent);
      if (extent) this.items.push({ picture, window: inner, extent, batch: this.#batch });
    }
  }

  #addPath({ path, fill, fillRule, stroke }: PathNode, window: Window): void {
    if (fill) this.#addShape({ path, color: fill, isEvenOdd: fillRule === "evenodd" }, boundsOf(path), window);
    if (stroke) this.#addShape({ path, color: stroke.color, stroke }, boundsOf(path, reach(stroke, path)), window);
  }

  #addSymbols(node: SymbolsNode, window: Window): void {
    const { shape: path, positions, stroke } = node;
    const bounds = boundsOf(path);
    if (!bounds) return;
    for (let index = 0; 2 * index < positions.length; index++) {
      const [x, y] = [checkNumber(positions[2 * index]), checkNumber(positions[2 * index + 1])];
      const scale = round(node.scales?.[index] ?? 1, 1000);
      if (scale <= 0) continue;
      const stamp = { node, x, y, scale };
      const around = (margin: number) => ({
        left: x + scale * bounds.left - margin,
        top: y + scale * bounds.top - margin,
        right: x + scale * bounds.right + margin,
        bottom: y + scale * bounds.bottom + margin,
      });
      const fill = node.fills?.[index] ?? node.fill;
      if (fill) this.#addShape({ path, color: fill, stamp }, around(0), window);
      if (!stroke) continue;
      const color = node.strokeColors?.[index] ?? stroke.color;
      this.#addShape({ path, color, stroke, stamp }, around(reach(stroke, path)), window);
    }
  }

  #addShape(shape: Omit<Shape, keyof Placed>, bounds: Extent | undefined, window: Window): void {
    const { color, stroke } = shape;
    checkNumber(color.r + color.g + color.b + color.a);
    // To PostScript, a width of 0 means the thinnest line that the device can draw.
    if (color.a <= 0 || (stroke && round(stroke.width, 1000) <= 0)) return;
    const extent = bounds && intersection(bounds, window.extent);
    if (extent) this.items.push(Object.assign(shape, { window, extent, batch: this.#batch }));
  }
}
