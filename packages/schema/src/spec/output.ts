import { choice, either, named, object, oneOrMany, optional, pair } from "./combinators.ts";
import { boolean, integer, length, literalNumber, size, string } from "./values.ts";

const formats = named(
  "formats",
  oneOrMany(
    choice(
      "svg",
      "pdf",
      "eps",
      "ps",
      "png",
      "jpeg",
      "jpg",
      "webp",
      "avif",
      "gif",
      "tiff",
      "tif",
      "bmp",
      "html",
      "csv",
      "xlsx",
    ),
  ),
);

/** Those that a config has too. */
export const outputKeys = {
  formats: optional(
    formats,
    "The format to write, or a list of them. `csv` and `xlsx` hold the numbers that the figure shows. Default: `svg`.",
  ),
  dpi: optional(
    literalNumber({ minimum: 1 }),
    "Pixels per inch of raster formats and rasterized layers. Default: the theme's, else 300.",
  ),
  text: optional(
    choice("outlines", "fonts"),
    "Whether SVG, EPS and PostScript draw text as outlines, or as editable text in embedded fonts. Default: `outlines` in SVG, else `fonts`. PDF always has fonts.",
  ),
  page: optional(
    either(
      [
        choice("a3", "a4", "a5", "letter", "legal", "executive", "A3", "A4", "A5"),
        pair(size(), { expected: "a width and a height" }),
      ],
      { example: "a4" },
    ),
    "The paper that PDF, EPS and PostScript centre the figure on: a name, or `[width, height]`. Default: cropped to the figure, but A4 for PostScript.",
  ),
  orientation: optional(
    choice("portrait", "landscape"),
    "Which way the `page` lies. Default: `portrait`, or `landscape` if only that fits.",
  ),
  margin: optional(
    length(),
    "With a `page`, the figure stands this far from its top. Without one, the blank border added round the figure. Default: none.",
  ),
  quality: optional(
    integer({ minimum: 1, maximum: 100 }),
    "The quality of JPEG, WebP and AVIF, from 1 to 100. Default: 90, but WebP is lossless unless this is given.",
  ),
  compression: optional(
    integer({ minimum: 0, maximum: 9 }),
    "How hard PNG, WebP and AVIF are compressed, from 0 to 9; TIFF is uncompressed at 0. Default: 6.",
  ),
  transparent: optional(boolean(), "Whether to leave the page unpainted, in formats that can. Default: `false`."),
  grayscale: optional(boolean(), "Whether raster formats are grey. Default: `false`."),
};

export const output = named(
  "output",
  object(
    "`output`",
    {
      ...outputKeys,
      each: optional(
        string(),
        "A column. A figure is written for each of its values, and `{column}` in titles and labels stands for the value. Default: one figure.",
      ),
      name: optional(
        string(),
        "With `each`, the name of the files, without an ending, such as `qc-{sample}`. Default: the spec's name, a hyphen and the value.",
      ),
    },
    { example: "{formats: [svg, pdf]}" },
  ),
);
