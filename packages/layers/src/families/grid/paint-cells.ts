import type { ColorScale } from "@plotwright/layout/internal";
import { type Box, type Color, PathBuilder, type SceneNode, type Stroke } from "@plotwright/scene";
import { fade } from "../../marks/style.ts";
import { type Cells, FINE, resample, type Strip, valueIn } from "./cells.ts";

type ColorOf = (value: number) => Color;

const MOST_VECTOR_CELLS = 10_000;
/** Pixels to the point, where uneven cells must be a picture. */
const SHARP = 4;
/** In points: more than a pixel on any screen, so that no background shows between two cells. */
const OVERLAP = 1.5;

/** Cells with no seams between them: one picture where they are even, and overlapping shapes where they are not. */
export function paintCells(cells: Cells, colorOf: ColorOf, smooth: boolean, opacity: number): SceneNode[] {
  const { across, down } = cells;
  const isFine = [across, down].every(({ edges }) => edges[1] - edges[0] < 1.01 / FINE);
  const even = isEven(across) && isEven(down);
  if (smooth) return [picture(even && isFine ? cells : resample(cells, FINE, true), colorOf, true, opacity)];
  if (even) return [picture(cells, colorOf, false, opacity)];
  // Overlaps would show through translucent cells.
  const fitsShapes =
    across.centres.length * down.centres.length <= MOST_VECTOR_CELLS &&
    cells.values.every((value) => fade(colorOf(value), opacity).a % 1 === 0);
  return fitsShapes && opacity > 0
    ? shapes(cells, colorOf)
    : [picture(resample(cells, SHARP, false), colorOf, false, opacity)];
}

function isEven({ edges }: Strip): boolean {
  const step = (edges[edges.length - 1] - edges[0]) / (edges.length - 1);
  return edges.every((edge, index) => Math.abs(edge - edges[0] - index * step) < 0.02);
}

function picture(cells: Cells, colorOf: ColorOf, smooth: boolean, opacity: number): SceneNode {
  const [width, height] = [cells.across.centres.length, cells.down.centres.length];
  const bytes = new Uint8Array(4 * width * height);
  const colorAt = (column: number, row: number) => colorOf(valueIn(cells, column, row));
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at += 4) {
      const own = colorAt(column, row);
      // A viewer that blends a clear pixel's colour into its neighbours would draw a dark rim.
      let shade = own;
      for (let side = 0; smooth && shade.a === 0 && side < 9; side++)
        shade = colorAt(column + (side % 3) - 1, row + Math.floor(side / 3) - 1);
      bytes[at] = shade.r;
      bytes[at + 1] = shade.g;
      bytes[at + 2] = shade.b;
      bytes[at + 3] = Math.round(255 * own.a);
    }
  }
  const [x, y] = [cells.across.edges[0], cells.down.edges[0]];
  const box = { x, y, width: cells.across.edges[width] - x, height: cells.down.edges[height] - y };
  return { kind: "image", box, smooth, opacity, image: { width, height, format: "rgba", bytes } };
}

/** Each cell reaches under those to its right and below it, which are painted later. */
function shapes(cells: Cells, colorOf: ColorOf): SceneNode[] {
  const [xs, ys] = [cells.across.edges, cells.down.edges];
  const isSolid = (column: number, row: number) =>
    column < xs.length - 1 && row < ys.length - 1 && colorOf(valueIn(cells, column, row)).a > 0;
  const nodes: SceneNode[] = [];
  for (let row = 0; row < ys.length - 1; row++) {
    for (let column = 0; column < xs.length - 1; column++) {
      if (!isSolid(column, row)) continue;
      const box = boxOf(cells, column, row);
      const width = box.width + (isSolid(column + 1, row) ? Math.min(OVERLAP, xs[column + 2] - xs[column + 1]) : 0);
      const height = box.height + (isSolid(column, row + 1) ? Math.min(OVERLAP, ys[row + 2] - ys[row + 1]) : 0);
      const path = new PathBuilder();
      if (isSolid(column + 1, row + 1)) path.rect({ ...box, width, height });
      else path.rect({ ...box, width }).rect({ ...box, height });
      nodes.push({ kind: "path", path: path.build(), fill: colorOf(valueIn(cells, column, row)) });
    }
  }
  return nodes;
}

export function boxOf({ across, down }: Cells, column: number, row: number): Box {
  const [x, y] = [across.edges[column], down.edges[row]];
  return { x, y, width: across.edges[column + 1] - x, height: down.edges[row + 1] - y };
}

export function cellBorders({ across: { edges: xs }, down: { edges: ys } }: Cells, stroke: Stroke): SceneNode {
  const path = new PathBuilder();
  for (const x of xs) path.polyline([x, ys[0], x, ys[ys.length - 1]]);
  for (const y of ys) path.polyline([xs[0], y, xs[xs.length - 1], y]);
  return { kind: "path", path: path.build(), stroke };
}

const SWATCH_STEPS = 4;

/** A few of a scale's colours, side by side. */
export function scaleSwatch(box: Box, { min, max, kind, colorOf }: ColorScale): SceneNode[] {
  return Array.from({ length: SWATCH_STEPS }, (_, step) => {
    const share = (step + 0.5) / SWATCH_STEPS;
    const skipped = (box.width * step) / SWATCH_STEPS;
    const path = new PathBuilder().rect({ ...box, x: box.x + skipped, width: box.width - skipped }).build();
    const value = kind === "log" ? min * (max / min) ** share : min + share * (max - min);
    return { kind: "path", path, fill: colorOf(value) };
  });
}
