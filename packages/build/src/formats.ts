import type { Format, Output } from "@plotwright/compiler";
import type { DataSheet } from "@plotwright/compiler/internal";
import { likelyName, type Problem } from "@plotwright/diagnostics";
import type { RasterOptions } from "@plotwright/emit-raster";
import { emitEditableSvg, emitSvg } from "@plotwright/emit-svg";
import type { Scene } from "@plotwright/scene";
import { FigureError, UsageError } from "./errors.ts";
import type { Origin } from "./html.ts";

export type { Format };

/** A figure with the way it is to be written. */
export interface Sheet {
  readonly scene: Scene;
  readonly output: Output;
  readonly origin: Origin;
  readonly sourceData?: readonly DataSheet[];
}

interface Emitted {
  readonly bytes: Uint8Array;
  readonly notes?: readonly Problem[];
}

/** Only formats with pages are given more than one sheet. */
type Emitter = (sheets: readonly Sheet[], creationDate: Date | undefined) => Promise<Emitted>;

type Size = Pick<Scene, "width" | "height">;

const isRaster = (format: Format): format is RasterOptions["format"] =>
  !["svg", "pdf", "eps", "ps", "html", "csv", "xlsx"].includes(format);

const raster =
  (format: RasterOptions["format"]): Emitter =>
  async ([{ scene, output, origin }]) => {
    const { emitRaster } = await import("@plotwright/emit-raster");
    // Pale ink would vanish if a dark page turned white.
    const isOpaque = format === "jpeg" || format === "tiff" || format === "bmp";
    const { dpi, quality, compression, grayscale } = output;
    try {
      return {
        bytes: await emitRaster(isOpaque ? { ...scene, background: scene.background ?? output.ground } : scene, {
          format,
          dpi,
          quality,
          compression,
          grayscale,
          maxPixels: origin.options.limits?.pixels,
        }),
      };
    } catch (error) {
      if (!(error instanceof RangeError) || isAboutPicture(error)) throw error;
      throw new FigureError("image-too-large", error.message, sizeHint(scene));
    }
  };

/** Why a figure of this size can't be written in one of the formats. */
export async function sizeProblem(
  size: Size,
  formats: readonly Format[],
  dpi: number,
  maxPixels?: number,
): Promise<Problem | undefined> {
  for (const format of formats.filter(isRaster)) {
    const { sizeInPixels } = await import("@plotwright/emit-raster/internal");
    try {
      sizeInPixels(size, { format, dpi, maxPixels });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return { severity: "error", code: "image-too-large", message: error.message, hint: sizeHint(size) };
    }
  }
  return undefined;
}

function sizeHint(size: Size): string {
  const raise =
    "The limit on a side is fixed. To raise the limit in all, use `--limit pixels=<number>` or the config's `limits`.";
  return `${oversize(size)}Lower \`--dpi\` or \`output.dpi\`, or write SVG or PDF. ${raise}`;
}

/** A figure larger than any page was probably sized in pixels. */
function oversize({ width, height }: Size): string {
  if (Math.max(width, height) <= 20 * 72) return "";
  const [wide, tall] = [width, height].map((points) => Number((points / 72).toFixed(1)));
  return `The figure is ${wide} x ${tall} in: a bare \`width\` or \`height\` is in points, so for pixels write \`1920 px\`. `;
}

const postScript =
  (format: "eps" | "ps"): Emitter =>
  async (sheets, creationDate) => {
    const { emitPostScript } = await import("@plotwright/emit-ps");
    const { text, dpi } = sheets[0].output;
    const page = sheets.map(({ output }) => output.page);
    const { bytes, notes } = await emitPostScript(
      sheets.map(({ scene }) => scene),
      { format, text, dpi, page, creationDate },
    );
    const hint = "To keep it all vector, write PDF, or do without translucent colours and `rasterize`.";
    return {
      bytes,
      notes: notes.map((message) => ({ severity: "warning", code: "flattened-to-raster", message, hint })),
    };
  };

const EMITTERS: Record<Format, Emitter> = {
  svg: async ([{ scene, output }]) => ({
    bytes: Buffer.from(output.text === "fonts" ? await emitEditableSvg(scene) : emitSvg(scene)),
  }),
  async pdf(sheets, creationDate) {
    const { emitPdf } = await import("@plotwright/emit-pdf");
    return {
      bytes: await emitPdf(
        sheets.map(({ scene }) => scene),
        { page: sheets.map(({ output }) => output.page), creationDate },
      ),
    };
  },
  eps: postScript("eps"),
  ps: postScript("ps"),
  png: raster("png"),
  jpeg: raster("jpeg"),
  webp: raster("webp"),
  avif: raster("avif"),
  gif: raster("gif"),
  tiff: raster("tiff"),
  bmp: raster("bmp"),
  async html([{ scene, output, origin }]) {
    const { htmlPage } = await import("./html.ts");
    return { bytes: Buffer.from(await htmlPage(scene, output.ground, origin)) };
  },
  csv: async ([{ sourceData = [] }]) => ({ bytes: (await import("./source-data/csv.ts")).writeCsv(sourceData) }),
  xlsx: async ([{ sourceData = [] }]) => ({ bytes: (await import("./source-data/xlsx.ts")).writeXlsx(sourceData) }),
};

export const FORMAT_LIST = Object.keys(EMITTERS).join(", ");

export const hasPages = (format: Format) => format === "pdf" || format === "ps";

export async function emit(sheets: readonly Sheet[], format: Format, creationDate: Date | undefined): Promise<Emitted> {
  try {
    return await EMITTERS[format](sheets, creationDate);
  } catch (error) {
    if (!(error instanceof RangeError && isAboutPicture(error))) throw error;
    throw new FigureError("bad-image", error.message, "Check the files of the `image` layers.");
  }
}

function isAboutPicture({ message }: RangeError): boolean {
  return /^An? (PNG |JPEG )?image\b/.test(message);
}

/** The format that a name or a file's ending stands for. */
export function formatNamed(name: string): Format | undefined {
  const lower = name.trim().toLowerCase();
  const format = lower === "jpg" ? "jpeg" : lower === "tif" ? "tiff" : lower;
  return Object.hasOwn(EMITTERS, format) ? (format as Format) : undefined;
}

export const endingOf = (format: Format) => (format === "jpeg" ? "jpg" : format);

export function parseFormat(name: string): Format {
  const format = formatNamed(name);
  if (format) return format;
  const likely = likelyName(name, Object.keys(EMITTERS));
  const hint = `${likely ? `Did you mean \`${likely}\`? ` : ""}The formats are ${FORMAT_LIST}.`;
  throw new UsageError("unknown-format", `There is no format \`${name}\`.`, hint);
}

/** The date that `SOURCE_DATE_EPOCH` asks for. Without it, outputs carry no date. */
export function sourceDate(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return undefined;
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw new UsageError(
    "invalid-source-date",
    `\`SOURCE_DATE_EPOCH\` is \`${seconds}\`, which is not a date in whole seconds since 1970.`,
    "Set it to the output of `git log -1 --format=%ct`, or unset it.",
  );
}
