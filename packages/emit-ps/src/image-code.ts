import { imageCodec } from "@plotwright/emit-svg/internal";
import { zlibSync } from "fflate";
import type { Jpeg, Picture, Pixels } from "./pictures.ts";
import { ascii85, numbers } from "./syntax.ts";

const COLOR_SPACES: Readonly<Record<number, string>> = { 1: "Gray", 3: "RGB", 4: "CMYK" };
/** Smooth pictures are enlarged to about this many pixels a point, since readers smooth in their own ways or not at all. */
const SMOOTH_DENSITY = 2;
const MAX_ENLARGED_SIDE = 1500;

/** Paints an opaque picture. */
export function imageCode(picture: Picture): string {
  const { jpeg, box, smooth } = picture;
  const { width, height, components, filter, bytes } = jpeg ? fromJpeg(jpeg) : fromPixels(enlarged(picture));
  const range = components === 4 && jpeg?.isAdobe ? "1 0" : "0 1";
  return [
    `q[${numbers(imageCodec.placement(box, jpeg?.orientation ?? 1), 1000)}]concat/Device${COLOR_SPACES[components]} setcolorspace`,
    `<</ImageType 1/Width ${width}/Height ${height}/BitsPerComponent 8/ImageMatrix[${width} 0 0 ${height} 0 0]`,
    `/Decode[${Array(components).fill(range).join(" ")}]/Interpolate ${smooth}>>`,
    `{${filter} filter}I${ascii85(bytes)}`,
    "Q",
  ].join("\n");
}

function fromJpeg(jpeg: Jpeg) {
  return { ...jpeg, filter: "/DCTDecode" };
}

/** Compresses with fflate, because the output of Node's zlib varies with its version and the processor. */
function fromPixels(pixels: Pixels) {
  const { color } = imageCodec.usedChannels(pixels);
  const filter = `<</Predictor 15/Colors ${color.length}/Columns ${pixels.width}>>/FlateDecode`;
  const bytes = zlibSync(imageCodec.filteredRows(pixels, color), { level: 4 });
  return { ...pixels, components: color.length, filter, bytes };
}

function enlarged({ pixels, box, smooth }: Picture): Pixels {
  const source = pixels as Pixels;
  const factor = (points: number, count: number) =>
    Math.max(1, Math.floor(Math.min(Math.abs(points) * SMOOTH_DENSITY, MAX_ENLARGED_SIDE) / count));
  if (!smooth) return source;
  const [across, down] = [factor(box.width, source.width), factor(box.height, source.height)];
  return stretched(stretched(source, across), down);
}

/** Widens linearly between pixels' centres and swaps rows for columns, so that twice enlarges both ways. */
function stretched({ width, height, rgba }: Pixels, factor: number): Pixels {
  const result = new Uint8Array(rgba.length * factor);
  for (let x = 0, to = 0; x < width * factor; x++) {
    const column = Math.max(0, (x + 0.5) / factor - 0.5);
    const [before, after, share] = [Math.floor(column), Math.min(width - 1, Math.ceil(column)), column % 1];
    for (let row = 0; row < width * height; row += width) {
      for (let channel = 0; channel < 4; channel++) {
        result[to++] =
          (1 - share) * rgba[4 * (row + before) + channel] + share * rgba[4 * (row + after) + channel] + 0.5;
      }
    }
  }
  return { width: height, height: width * factor, rgba: result };
}
