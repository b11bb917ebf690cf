import { annotate, optional, required } from "../combinators.ts";
import { boolean, path, size } from "../values.ts";
import { anchor, position, spaceKeys } from "./annotation.ts";
import { layer } from "./common.ts";

export const imageLayer = layer(
  "image",
  "Shows a picture.",
  {
    file: required(annotate(path(), { example: "photo.png" }), "The path of a PNG or JPEG file."),
    at: optional(position, "Where the picture stands, as `[x, y]`. It keeps its proportions."),
    width: optional(size(), "With `at`: the width, as a length. Default: 96 pixels an inch, or what fits the frame."),
    height: optional(size(), "With `at`: the height, as a length. With `width` too, the picture fits within both."),
    anchor: optional(anchor, "The part of the picture that lies at `at`. Default: one that keeps it inside the frame."),
    from: optional(position, "Instead of `at`: one corner of a box that the picture is stretched over."),
    to: optional(position, "With `from`: the opposite corner."),
    smooth: optional(boolean(), "Whether enlarged pixels are blended. Default: `true`."),
    ...spaceKeys,
  },
  { exactlyOne: ["at", "from"] },
);
