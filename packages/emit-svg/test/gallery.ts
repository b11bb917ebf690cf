// A scene of images in every encoding, each of which must show the same four quarters.
import sharp from "sharp";
import { picture, quarters, sceneOf } from "./sampler.ts";

const COLORS = [
  [200, 40, 40],
  [40, 40, 200],
  [20, 20, 20],
  [230, 230, 230],
];
const GREYS = [90, 160, 20, 230].map((grey) => [grey, grey, grey]);

function source(colors) {
  const pixels = Array.from({ length: 1024 }, (_, at) => colors[2 * (at >> 9) + ((at >> 4) & 1)]);
  return sharp(Uint8Array.from(pixels.flat()), { raw: { width: 32, height: 32, channels: 3 } });
}

async function imageOf(pipeline) {
  const { data, info } = await pipeline.toBuffer({ resolveWithObject: true });
  return { format: info.format, width: info.width, height: info.height, bytes: data };
}

const jpeg = { quality: 100, chromaSubsampling: "4:4:4" };
/** For each EXIF orientation, the stored quarter that is shown in each place. */
const SHOWN = ["0123", "1032", "3210", "2301", "0213", "2031", "3120", "1302"];
const cases = [
  ["RGB", source(COLORS).png(), COLORS],
  ["interlaced palette", source(COLORS).png({ palette: true, colours: 4, progressive: true }), COLORS],
  ["16 bits", source(COLORS).toColourspace("rgb16").png(), COLORS],
  ["grey", source(GREYS).toColourspace("b-w").png(), GREYS],
  ["alpha", source(COLORS).ensureAlpha(0.5).png(), COLORS.map((color) => color.map((value) => (value + 255) / 2))],
  ["progressive JPEG", source(COLORS).jpeg({ ...jpeg, progressive: true }), COLORS],
  ["grey JPEG", source(GREYS).toColourspace("b-w").jpeg(jpeg), GREYS],
  // Each renderer has its own idea of the inks.
  ["CMYK JPEG", source(COLORS).toColourspace("cmyk").jpeg(jpeg), COLORS, 60],
  ...SHOWN.map((order, index) => [
    `orientation ${index + 1}`,
    source(COLORS)
      .withMetadata({ orientation: index + 1 })
      .jpeg(jpeg),
    [...order].map((at) => COLORS[at]),
  ]),
];
const cornerOf = (index) => [5 + 48 * (index % 6), 5 + 48 * Math.floor(index / 6)];
export const images = await Promise.all(cases.map(([, pipeline]) => imageOf(pipeline)));

/** Stripes of three device pixels at 288 dpi, a size at which poppler would smooth them. */
const stripes = {
  format: "rgba",
  width: 40,
  height: 40,
  bytes: Uint8Array.from({ length: 6400 }, (_, at) => (at % 4 === 3 || at & 4 ? 255 : 0)),
};

export const gallery = sceneOf(
  ...images.map((image, index) => picture(image, ...cornerOf(index), 40, { smooth: index % 2 === 0 })),
  picture(stripes, 5, 150, 30),
  picture(quarters, 50, 150, 40, { smooth: true }),
);

/** What is wrong in a picture of the gallery at 288 dpi. */
export function galleryFaults({ data, info }) {
  const read = (x, y, channel = 0) => data[(4 * y * info.width + 4 * x) * info.channels + channel];
  const faults = cases
    .filter(([, , colors, tolerance = 5], index) => {
      const [x, y] = cornerOf(index);
      return colors.some((color, at) =>
        color.some(
          (value, channel) =>
            Math.abs(read(x + 10 + 20 * (at & 1), y + 10 + 10 * (at & 2), channel) - value) > tolerance,
        ),
      );
    })
    .map(([name]) => name);
  if (Math.abs(read(70, 153) - 128) > 20) faults.push("smooth, halfway between two pixels");
  const row = Array.from({ length: 110 }, (_, at) => read(6 + at / 4, 160));
  // An edge that falls inside a device pixel may shade that one.
  const greys = row.filter((value) => value > 10 && value < 245).length;
  return greys > row.length / 3 || !row.includes(0) ? [...faults, `sharp stripes: ${row.slice(0, 12)}`] : faults;
}

export const corruptImages = [images[0], images[5]]
  .flatMap((image) =>
    [0, 9, 40, image.bytes.length - 20].map((end) => ({ ...image, bytes: image.bytes.subarray(0, end) })),
  )
  .concat(
    { ...images[0], bytes: images[0].bytes.map((byte, at, all) => (at === all.length - 24 ? ~byte : byte)) },
    { ...stripes, width: 41 },
  );
