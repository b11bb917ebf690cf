import type { Site } from "@plotwright/diagnostics";
import { fail, warn } from "@plotwright/diagnostics/internal";
import type { Size } from "@plotwright/layout/internal";
import type { Color, Page } from "@plotwright/scene";
import type { Spec } from "@plotwright/schema";
import { POINTS_PER } from "@plotwright/schema/internal";

/** Only a spec can say which figures it makes. */
type OfOneFigure<Keys> = Keys extends object
  ? { [Key in keyof Keys as Exclude<Key, "each" | "name">]: Keys[Key] }
  : never;
type Written = OfOneFigure<Spec["output"]>;
export type Format = Exclude<NonNullable<Written["formats"]>[number], "jpg" | "tif">;

/** Whether it holds a figure's numbers, rather than its picture. */
export const isDataFormat = (format: string) => format === "csv" || format === "xlsx";

/** The keys of a spec's `output`. */
export type OutputOptions = Written;

/** What to write, with every default filled in. */
export interface Output extends Omit<Written, "formats" | "page" | "orientation" | "margin"> {
  readonly formats: readonly Format[];
  /** @internal False when nobody named a format, so that the default stands. */
  readonly formatsGiven: boolean;
  readonly dpi: number;
  /** Absent for a figure cropped to its size. */
  readonly page?: Page;
  /** The page's colour in formats that can't be transparent. */
  readonly ground?: Color;
}

const MILLIMETRE = POINTS_PER.mm;
const PAPERS: Readonly<Record<string, readonly [number, number]>> = {
  a3: [297 * MILLIMETRE, 420 * MILLIMETRE],
  a4: [210 * MILLIMETRE, 297 * MILLIMETRE],
  a5: [148 * MILLIMETRE, 210 * MILLIMETRE],
  letter: [612, 792],
  legal: [612, 1008],
  executive: [522, 756],
};

/** Later layers win. */
export function mergeOutput(layers: readonly (Written | undefined)[], size: Size, site: Site): Output {
  const given = layers
    .flatMap((layer) => Object.entries(layer ?? {}))
    .filter(([key, value]) => value !== undefined && key !== "each" && key !== "name");
  const { formats, page, orientation, margin, ...others }: Written = Object.fromEntries(given);
  const named = formats?.map((format) => (format === "jpg" ? "jpeg" : format === "tif" ? "tiff" : format));
  return {
    dpi: 300,
    ...others,
    formats: [...new Set(named ?? (["svg"] as const))],
    formatsGiven: named !== undefined,
    page: placeOnPage({ page, orientation, margin }, size, site),
  };
}

const APPLIES_TO: Readonly<Partial<Record<keyof Written, RegExp>>> = {
  page: /pdf|ps/,
  quality: /jpe?g|webp|avif/,
  compression: /png|webp|avif|tif/,
  grayscale: /png|jpe?g|webp|avif|gif|tif|bmp/,
};

/** The formats that can hold text in each form. Rasters and HTML pages count as outlines. */
const TEXT_FORMS = {
  fonts: { formats: /svg|pdf|ps/, hint: "Remove it, or for editable text write SVG, PDF or EPS." },
  outlines: { formats: /(^|,)(?!pdf|csv|xlsx)/, hint: "A PDF always has fonts. Remove it, or write SVG or EPS." },
};

const listed = (formats: readonly string[]) => formats.map((format) => format.toUpperCase()).join(" or ");

/** A key is judged by the formats named with it, so that previewing a spec in another format raises nothing. */
export function warnOfIdleKeys([written, flags]: readonly (Written | undefined)[], output: Output, site: Site): void {
  for (const [given, formats] of [
    [written, written?.formats],
    [flags, output.formats],
  ] as const) {
    const text = given?.text && TEXT_FORMS[given.text];
    if (formats && text && !text.formats.test(formats.join())) {
      const setting = given === flags ? `--text ${given.text}` : `text: ${given.text}`;
      const message = `\`${setting}\` has no effect on ${listed(formats)}.`;
      warn(site.at("text"), "unused-key", message, text.hint);
    }
    for (const [key, applies] of Object.entries(APPLIES_TO)) {
      if (!formats || !given?.[key as keyof Written] || applies.test(formats.join())) continue;
      const message = `\`${given === flags ? "--" : ""}${key}\` has no effect on ${listed(formats)}.`;
      const hint =
        key === "grayscale"
          ? "Remove it. For grey vector output, use `theme: mono`."
          : "Remove it, or add a format that it applies to.";
      warn(site.at(key), "unused-key", message, hint);
    }
  }
}

/** A figure is never scaled to its page, since its size is a promise. */
function placeOnPage({ page, orientation, margin }: Written, { width, height }: Size, site: Site): Page | undefined {
  const edge = margin ?? 0;
  if (page === undefined) {
    const hint = "Add one, such as `page: a4`.";
    if (orientation) return fail(site.at("orientation"), "unused-key", "`orientation` needs a `page`.", hint);
    return edge > 0 ? { width: width + 2 * edge, height: height + 2 * edge, x: edge, y: edge } : undefined;
  }
  const paper = typeof page === "string" ? PAPERS[page.toLowerCase()] : page;
  const [short, long] = paper.toSorted((a, b) => a - b);
  const ways = orientation ? [orientation === "portrait" ? [short, long] : [long, short]] : [paper, paper.toReversed()];
  const fitting = ways.find(([across, down]) => width + 2 * edge <= across + 1e-6 && height + 2 * edge <= down + 1e-6);
  if (fitting)
    return {
      width: fitting[0],
      height: fitting[1],
      x: (fitting[0] - width) / 2,
      y: margin ?? (fitting[1] - height) / 2,
    };
  const inMillimetres = (lengths: readonly number[]) =>
    `${lengths.map((length) => Math.round(length / MILLIMETRE)).join(" × ")} mm`;
  const message = `The figure is ${inMillimetres([width, height])}, and the page has room for ${inMillimetres(ways[0].map((side) => side - 2 * edge))}.`;
  const hint = "Make the figure or the `margin` smaller, or choose another `page` or `orientation`.";
  return fail(site.at("page"), "page-too-small", message, hint);
}
