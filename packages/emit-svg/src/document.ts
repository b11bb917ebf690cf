import type { Scene } from "@plotwright/scene";
import { Definitions, resolveIds } from "./definitions.ts";
import { escapeXml } from "./escape.ts";
import { nodesMarkup } from "./nodes.ts";
import { formatNumber } from "./numbers.ts";
import { colorAttributes } from "./paint.ts";

export interface SvgOptions {
  /** A size in pixels, which the figure is stretched to fill. Default: the scene's size, in points. */
  readonly pixels?: { readonly width: number; readonly height: number };
}

const NAMESPACES =
  'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ' +
  'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"';

/** Writes a scene as SVG that can stand alone or be inlined in HTML. Throws on a number that is not finite. */
export function emitSvg(scene: Scene, options: SvgOptions = {}): string {
  const definitions = new Definitions();
  const body = nodesMarkup(scene.children, definitions);
  return documentMarkup(scene, definitions.markup(), body, options);
}

export function documentMarkup(scene: Scene, head: string, body: string, { pixels }: SvgOptions = {}): string {
  const { title, description, background } = scene;
  const width = formatNumber(scene.width, 10_000);
  const height = formatNumber(scene.height, 10_000);
  const size = pixels
    ? `width="${formatNumber(pixels.width)}" height="${formatNumber(pixels.height)}" preserveAspectRatio="none"`
    : `width="${width}pt" height="${height}pt"`;
  return resolveIds(
    `<svg ${NAMESPACES} ${size} viewBox="0 0 ${width} ${height}" role="img" fill="none">\n` +
      (title ? `<title>${escapeXml(title)}</title>\n` : "") +
      (description ? `<desc>${escapeXml(description)}</desc>\n` : "") +
      head +
      (background ? `<rect width="${width}" height="${height}"${colorAttributes("fill", background)}/>\n` : "") +
      `${body}</svg>\n`,
  );
}
