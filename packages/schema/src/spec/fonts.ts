import { object, optional, record, required, shorthand } from "./combinators.ts";
import { path } from "./values.ts";

const file = () => ({ ...path("a font file's path"), example: "fonts/Inter-Regular.ttf" });

export const fonts = record(
  shorthand(
    "regular",
    object("a font family", {
      regular: required(file(), "The upright face: a `.ttf`, `.otf` or `.woff` file."),
      bold: optional(file(), "The bold face. Default: `regular`."),
      italic: optional(file(), "The italic face. Default: `regular`."),
      boldItalic: optional(file(), "The bold italic face. Default: `italic`, then `bold`, then `regular`."),
    }),
    { expected: "a font file's path, or a mapping with `regular` and other faces", example: "fonts/Inter-Regular.ttf" },
  ),
);
