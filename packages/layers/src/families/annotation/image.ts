import { fail } from "@plotwright/diagnostics/internal";
import type { Box, SceneNode } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { anchorNamed, anchorsFor, bestFit, roomFor } from "./anchor.ts";
import { annotationLayer } from "./layer.ts";
import { fillOf, strokeOf } from "./paint.ts";
import { type Picture, readPicture } from "./picture.ts";
import { type Position, Reader } from "./reader.ts";
import { finiteBox, outlineOf } from "./shapes.ts";
import type { Surface } from "./surface.ts";

type ImageSpec = LayerSpecOf<"image">;

const POINTS_PER_PIXEL = 0.75;

export function resolveImage(spec: ImageSpec, context: LayerContext): Layer | undefined {
  const { site, theme } = context;
  const reader = new Reader(spec, context);
  const ends = reader.ends(spec);
  const at = spec.at && reader.position("at", spec.at);
  if (!at)
    reader.refuse(["width", "height", "anchor"], "with `from` and `to`", "Remove it, or place the picture with `at`.");
  const bytes = context.readFile(spec.file, site.at("file"));
  const picture = bytes && readPicture(bytes);
  if (!picture) return undefined;
  if ("fault" in picture) {
    const hint = "Save the picture again, as an ordinary PNG or JPEG file.";
    return fail(site.at("file"), picture.code, `\`${spec.file}\` ${picture.fault}.`, hint);
  }
  const border = spec.color || spec.lineWidth !== undefined ? strokeOf(spec, theme) : undefined;
  const node = (box: Box): SceneNode => ({
    kind: "image",
    box,
    image: picture.image,
    smooth: spec.smooth ?? true,
    opacity: spec.opacity,
  });

  return annotationLayer(reader, {
    tight: !at,
    swatch({ x, y, width, height }) {
      const scale = Math.min(width / picture.width, height / picture.height);
      const size = { width: scale * picture.width, height: scale * picture.height };
      return [node({ x: x + (width - size.width) / 2, y: y + (height - size.height) / 2, ...size })];
    },
    draw(surface) {
      const corners = ends?.map((end) => surface.locate(end));
      const box = at
        ? boxAt(at, picture, spec, surface)
        : corners?.flat().every(Number.isFinite) && finiteBox(corners[0], corners[1]);
      if (!box || !(box.width * box.height > 0)) return [{ nodes: [], lines: [] }];
      const { lines } = surface.fill(outlineOf(box), fillOf({}, theme));
      return [
        { lines, nodes: [...surface.clipped([node(box)]), ...surface.stroke(outlineOf(box), border, true).nodes] },
      ];
    },
  });
}

function boxAt(at: Position, picture: Picture, spec: ImageSpec, surface: Surface): Box | undefined {
  const point = surface.locate(at);
  if (!surface.shows(point)) return undefined;
  const room = roomFor(point, surface);
  const within = (width = Infinity, height = Infinity) => Math.min(width / picture.width, height / picture.height);
  const reach = (before: number, size: number) => Math.max(before, size - before);
  const natural = within(reach(point[0] - room.x, room.width), reach(point[1] - room.y, room.height));
  const scale = spec.width || spec.height ? within(spec.width, spec.height) : Math.min(POINTS_PER_PIXEL, natural);
  const [width, height] = [scale * picture.width, scale * picture.height];
  const options = (spec.anchor ? [anchorNamed(spec.anchor)] : anchorsFor(point, surface)).map(([across, down]) => {
    const box = { x: point[0] - across * width, y: point[1] - down * height, width, height };
    return { box, corners: outlineOf(box) };
  });
  return bestFit(options, room).box;
}
