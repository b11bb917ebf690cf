import { likelyName } from "@plotwright/diagnostics";
import { emitSvg } from "@plotwright/emit-svg";
import type { Scene } from "@plotwright/scene";
import { FigureError, UsageError } from "./errors.ts";

export type Format = "svg" | "pdf" | "png";

export interface EmitSettings {
  readonly dpi?: number;
  readonly creationDate?: Date;
}

const DEFAULT_DPI = 300;

const EMITTERS: Record<Format, (scene: Scene, settings: EmitSettings) => Promise<Uint8Array>> = {
  svg: async (scene) => Buffer.from(emitSvg(scene)),
  pdf: async (scene, { creationDate }) => (await import("@plotwright/emit-pdf")).emitPdf(scene, { creationDate }),
  png: async (scene, { dpi = DEFAULT_DPI }) => {
    const { emitRaster } = await import("@plotwright/emit-raster");
    try {
      return await emitRaster(scene, { format: "png", dpi });
    } catch (error) {
      if (!(error instanceof RangeError) || isAboutPicture(error)) throw error;
      throw new FigureError("image-too-large", error.message, "Lower `--dpi` or `output.dpi`, or write SVG or PDF.");
    }
  },
};

export const FORMAT_LIST = Object.keys(EMITTERS).join(", ");

export async function emit(scene: Scene, format: Format, settings: EmitSettings): Promise<Uint8Array> {
  try {
    return await EMITTERS[format](scene, settings);
  } catch (error) {
    if (!(error instanceof RangeError && isAboutPicture(error))) throw error;
    throw new FigureError("bad-image", error.message, "Check the files of the `image` layers.");
  }
}

function isAboutPicture({ message }: RangeError): boolean {
  return /^An? (PNG |JPEG )?image\b/.test(message);
}

export function isFormat(name: string): name is Format {
  return Object.hasOwn(EMITTERS, name);
}

export function parseFormat(name: string): Format {
  const format = name.trim().toLowerCase();
  if (isFormat(format)) return format;
  const likely = likelyName(format, Object.keys(EMITTERS));
  const hint = `${likely ? `Did you mean \`${likely}\`? ` : ""}The formats are ${FORMAT_LIST}.`;
  throw new UsageError("unknown-format", `There is no format \`${name}\`.`, hint);
}

export function checkDpi(dpi: number | undefined): void {
  if (dpi === undefined || (Number.isFinite(dpi) && dpi >= 1)) return;
  throw new UsageError("invalid-option", "The dpi must be a number, 1 or more.", "Most journals ask for 300 or 600.");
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
