import { emitSvg } from "@plotwright/emit-svg";
import type { ImageNode, Scene, SceneNode } from "@plotwright/scene";
import type { PixelSize } from "./pixel-size.ts";
import { splitScene } from "./split-scene.ts";

/** librsvg refuses a document with over 500,000 references, and its memory grows with every element. */
const MAX_ELEMENTS = 100_000;

/** The scene as straight RGBA. */
export async function render(scene: Scene, pixels: PixelSize): Promise<Uint8Array> {
  const images = imagesIn(scene.children);
  // A rasterized layer would be compressed only for librsvg to unpack it, which takes longer than drawing the rest.
  const isDirect =
    images.some((node) => isOnGrid(node, scene, pixels)) && images.every(({ image }) => image.format === "rgba");
  return isDirect ? renderDirectly(scene, pixels) : renderAsSvg(scene, pixels);
}

function imagesIn(nodes: readonly SceneNode[]): ImageNode[] {
  return nodes.flatMap((node) => (node.kind === "group" ? imagesIn(node.children) : node.kind === "image" ? node : []));
}

function isOnGrid({ box, image }: ImageNode, scene: Scene, pixels: PixelSize): boolean {
  const { width, height, bytes } = image;
  const misfit =
    Math.abs((box.width / scene.width) * pixels.width - width) +
    Math.abs((box.height / scene.height) * pixels.height - height);
  return misfit < 1e-6 && bytes.length === 4 * width * height;
}

async function renderDirectly({ width, height, background, children }: Scene, pixels: PixelSize): Promise<Uint8Array> {
  const { rasterize } = await import("@plotwright/scene/internal/raster");
  return rasterize(children, { x: 0, y: 0, width, height }, pixels, background).bytes;
}

async function renderAsSvg(scene: Scene, pixels: PixelSize): Promise<Uint8Array> {
  const { default: sharp } = await import("sharp");
  // `unlimited` lifts the XML parser's cap on the length of a path.
  const draw = (sheet: Scene) =>
    sharp(Buffer.from(emitSvg(sheet, { pixels })), { unlimited: true })
      .raw()
      .toBuffer();
  const raw = { ...pixels, channels: 4 } as const;
  const [bottom, ...above] = splitScene(scene, MAX_ELEMENTS);
  let rgba = await draw(bottom);
  for (const sheet of above) {
    rgba = await sharp(rgba, { raw })
      .composite([{ input: await draw(sheet), raw }])
      .raw()
      .toBuffer();
  }
  return rgba;
}
