import type { PlacedText, Point } from "@plotwright/layout/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { canPlace } from "../../position/visible.ts";
import { Caption } from "./caption.ts";
import { annotationLayer, type Piece } from "./layer.ts";
import { fillOf, labelOf, shapeSwatch, strokeOf } from "./paint.ts";
import { Reader } from "./reader.ts";
import { finiteBox, sweepOf, wholeCategories } from "./shapes.ts";
import type { Surface } from "./surface.ts";

export function resolveBand(spec: LayerSpecOf<"band">, context: LayerContext): Layer | undefined {
  const { site, theme, layout } = context;
  const reader = new Reader(spec, context);
  const given = reader.axisKey(spec);
  if (!given) return undefined;
  const { key, axis } = given;
  const written = spec[key] ?? [];
  const ends = wholeCategories(
    written.map((end, index) =>
      end === null || end === "auto" ? undefined : reader.coordinate(end, axis, site.at(key, index)),
    ),
    written,
  );
  if (ends[0] && ends[0].value === ends[1]?.value && ends[0].type === ends[1].type) {
    reader.fail(site.at(key), "empty-range", "This band has no width.", "Give two different ends, or use a `rule`.");
  }
  const fill = fillOf(spec, theme);
  const hasEdges = spec.lineWidth !== undefined || spec.dash || (spec.color && spec.fill);
  const stroke = hasEdges ? strokeOf(spec, theme) : undefined;
  // Words in the colour of their own wash would be hard to read.
  const caption = spec.text && new Caption(labelOf(spec.text, {}, theme, site.at("text")), layout);

  const draw = (surface: Surface): Piece => {
    const [min, max] = surface.rangeOf(axis);
    const across = surface.rangeOf(axis === "x" ? "y" : "x");
    const values = ends.map((end, index) => (end ? surface.measure(end) : [-Infinity, Infinity][index]));
    const kind = surface.space === "data" ? surface.projection[axis].kind : "linear";
    const limit = (value: number) => {
      const isFree = !(surface.clips && surface.space === "data") && canPlace(value, kind);
      return isFree ? value : Math.max(min, Math.min(max, value));
    };
    const [from, to] =
      surface.polar && axis === "x"
        ? sweepOf(ends[0] ? values[0] : min, ends[1] ? values[1] : max, surface.polar.radians)
        : values.map(limit);
    if (from === to) return { nodes: [], lines: [], site: site.at(key) };
    const edges = [from, to].map((value) => surface.trace(axis, value, across));
    const rim = surface.polar && axis === "x" ? surface.trace("y", across[1], [from, to]) : [];
    const inside = surface.fill([...edges[0], ...rim, ...[...edges[1]].reverse()], fill);
    const isEdge = (index: number) => (rim.length > 0 ? !!ends[index] : [from, to][index] === values[index]);
    const outlines = edges.flatMap((edge, index) => (isEdge(index) ? surface.stroke(edge, stroke).nodes : []));
    const piece = { ...inside, nodes: [...inside.nodes, ...outlines], site: site.at(key) };
    if (!caption) return piece;
    if (surface.polar) {
      const middle = surface.trace(axis, (from + to) / 2, across).flat();
      return caption.attach(piece, caption.along(middle, axis === "x" ? "end" : "middle"), surface);
    }
    return caption.attach(piece, placesIn(caption, edges), surface, finiteBox(edges[0][0], edges[1][1]));
  };
  return annotationLayer(reader, {
    reaches: [{ [axis]: ends.map((end, index) => end?.value ?? [-Infinity, Infinity][index]) }],
    tight: ends.every(Boolean),
    swatch: (box) => shapeSwatch(box, fill, stroke),
    draw: (surface) => [draw(surface)],
  });
}

/** Level words if they fit; else words that run along the band, in it or beside it. */
function placesIn(caption: Caption, edges: Point[][]): PlacedText[] {
  const { x, y, width, height } = finiteBox(edges[0][0], edges[1][1]);
  const upright = Math.abs(edges[0][0][0] - edges[0][1][0]) < 1e-6;
  const level = upright ? caption.down(x + width / 2, width, y, y + height) : [];
  if (level.length > 0) return level;
  const middle = upright
    ? [x + width / 2, y, x + width / 2, y + height]
    : [x, y + height / 2, x + width, y + height / 2];
  const thickness = upright ? width : height;
  if (thickness < caption.height) return caption.along(middle, "end", thickness);
  const inner = caption.along(middle, "end");
  // A broad band also has room along its edges.
  const inset = thickness / 2 - caption.height;
  const shifted = (by: number) => middle.map((value, index) => value + ((index % 2 === 0) === upright ? by : 0));
  return inset > caption.height / 2
    ? [...caption.along(shifted(-inset), "end"), ...inner, ...caption.along(shifted(inset), "end")]
    : inner;
}
