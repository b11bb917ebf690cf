import type { Box } from "../box.ts";
import { pathBounds } from "../path.ts";
import type { GroupNode, ImageNode, Scene, SceneNode } from "../scene.ts";
import { bled, cropped, paintedPixels } from "./pixels.ts";
import { rasterize } from "./rasterize.ts";

/** For one layer. The side is the most that the emitters take. */
const MAX_PIXELS = 50_000_000;
const MAX_SIDE = 32_767;

/** The size of a pixel in a raster of the whole figure, which is stretched a little to fill whole pixels. */
interface Grid {
  readonly across: number;
  readonly down: number;
  readonly dpi: number;
}

/** Hears that a group has too many pixels, and is drawn at this resolution instead. */
type OnCoarse = (dpi: number) => void;

/** Turns the ink of each chosen group into one image, with the group's text over it. */
export function replaceWithImages(scene: Scene, chosen: ReadonlyMap<SceneNode, OnCoarse>, dpi: number): Scene {
  const [across, down] = [scene.width, scene.height].map((side) => side / Math.max(1, Math.round((side * dpi) / 72)));
  const visit = (node: SceneNode, view: Box): SceneNode => {
    if (node.kind !== "group") return node;
    const clip = node.clip && pathBounds(node.clip);
    const inner = clip ? overlap(view, clip) : view;
    const onCoarse = chosen.get(node);
    const children = onCoarse
      ? asImage(node, inner, { across, down, dpi }, onCoarse)
      : node.children.map((child) => visit(child, inner));
    return { ...node, children };
  };
  const page = { x: 0, y: 0, width: scene.width, height: scene.height };
  return { ...scene, children: scene.children.map((node) => visit(node, page)) };
}

function asImage({ children }: GroupNode, view: Box, grid: Grid, onCoarse: OnCoarse): readonly SceneNode[] {
  // A picture from a file is pixels already.
  if (only(children, (node) => node.kind === "image" && node.image.format !== "rgba").length > 0) return children;
  const ink = only(children, ({ kind }) => kind !== "text");
  const bounds = inkBounds(ink);
  const picture = bounds && draw(ink, overlap(view, bounds), grid, onCoarse);
  return [...(picture ? [picture] : []), ...only(children, ({ kind }) => kind === "text")];
}

/** The leaves that pass a test, in the groups that they were in. */
function only(nodes: readonly SceneNode[], test: (leaf: SceneNode) => boolean): SceneNode[] {
  return nodes.flatMap((node) => {
    if (node.kind !== "group") return test(node) ? node : [];
    const children = only(node.children, test);
    return children.length > 0 ? { ...node, children } : [];
  });
}

function draw(ink: readonly SceneNode[], area: Box, grid: Grid, onCoarse: OnCoarse): ImageNode | undefined {
  if (!(area.width > 0 && area.height > 0)) return undefined;
  const [columns, rows] = [area.width / grid.across + 2, area.height / grid.down + 2];
  const coarseness = Math.ceil(
    Math.max(Math.sqrt((columns * rows) / MAX_PIXELS), Math.max(columns, rows) / (MAX_SIDE - 2)),
  );
  if (coarseness > 1) onCoarse(Math.round(grid.dpi / coarseness));
  const [across, down] = [grid.across * coarseness, grid.down * coarseness];
  const [left, top] = [Math.floor(area.x / across), Math.floor(area.y / down)];
  const boxOf = ({ x, y, width, height }: Box) => ({
    x: (left + x) * across,
    y: (top + y) * down,
    width: width * across,
    height: height * down,
  });
  const whole = {
    x: 0,
    y: 0,
    width: Math.max(1, Math.ceil((area.x + area.width) / across) - left),
    height: Math.max(1, Math.ceil((area.y + area.height) / down) - top),
  };
  const image = rasterize(ink, boxOf(whole), whole);
  const used = paintedPixels(image);
  return used && { kind: "image", box: boxOf(used), image: bled(cropped(image, used)), smooth: true };
}

function overlap(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

/** A box that holds all the ink, and maybe more. */
function inkBounds(nodes: readonly SceneNode[]): Box | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const node of nodes) {
    const box = looseBounds(node);
    if (!box) continue;
    [left, top] = [Math.min(left, box.x), Math.min(top, box.y)];
    [right, bottom] = [Math.max(right, box.x + box.width), Math.max(bottom, box.y + box.height)];
  }
  return left <= right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}

function looseBounds(node: SceneNode): Box | undefined {
  if (node.kind === "group") return inkBounds(node.children);
  if (node.kind === "image") return node.box;
  if (node.kind === "text") return undefined;
  // A miter reaches two widths at most.
  let reach = 2 * (node.stroke?.width ?? 0);
  if (node.kind === "symbols") {
    reach += largest(node.shape.coordinates) * (node.scales ? largest(node.scales) : 1);
  }
  const box = pathBounds(node.kind === "path" ? node.path : { ...node.shape, coordinates: node.positions });
  return box && { x: box.x - reach, y: box.y - reach, width: box.width + 2 * reach, height: box.height + 2 * reach };
}

const largest = (values: Float64Array) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
