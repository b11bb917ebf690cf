import type { Site } from "@plotwright/diagnostics";
import type { Point } from "@plotwright/layout/internal";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { lineSwatch } from "../../marks/polyline.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { Caption } from "./caption.ts";
import { annotationLayer, type Reach } from "./layer.ts";
import { labelOf, strokeOf } from "./paint.ts";
import { Reader } from "./reader.ts";
import type { Surface } from "./surface.ts";

type RuleSpec = LayerSpecOf<"rule">;

interface Line {
  readonly site: Site;
  readonly reach: Reach;
  trace(surface: Surface): Point[];
}

export function resolveRule(spec: RuleSpec, context: LayerContext): Layer | undefined {
  const { site, theme, layout } = context;
  const reader = new Reader(spec, context);
  const lines = readLines(reader);
  const texts = spec.text ?? [];
  if (texts.length > 1 && texts.length !== lines.length) {
    const message = `There are ${texts.length} texts for ${lines.length} ${lines.length === 1 ? "line" : "lines"}.`;
    reader.fail(site.at("text"), "length-mismatch", message, "Give one text for each line, or one for all.");
  }
  const captions = texts.map((text, index) => {
    const at = texts.length > 1 ? site.at("text", index) : site.at("text");
    return new Caption(labelOf(text, spec, theme, at), layout);
  });
  const stroke = strokeOf(spec, theme);

  return annotationLayer(reader, {
    reaches: lines.map(({ reach }) => reach),
    swatch: (box) => lineSwatch(box, stroke),
    draw: (surface) =>
      lines.map((line, index) => {
        const piece = { ...surface.stroke(line.trace(surface), stroke), site: line.site };
        const caption = captions[index] ?? captions[0];
        if (!caption || piece.lines.length === 0) return piece;
        return caption.attach(piece, caption.along(piece.lines[0], "end", stroke.width), surface);
      }),
  });
}

function readLines(reader: Reader<RuleSpec>): Line[] {
  const { spec, context } = reader;
  const ends = reader.ends(spec);
  if (ends) {
    const [x, y] = [0, 1].map((axis) => ends.map((end) => end[axis].value));
    return [{ site: context.site, reach: { x, y }, trace: (surface) => ends.map((end) => surface.locate(end)) }];
  }
  const given = reader.axisKey(spec);
  if (!given) return [];
  const { key, axis } = given;
  return (spec[key] ?? []).map((value, index, all) => {
    const site = all.length > 1 ? context.site.at(key, index) : context.site.at(key);
    const coordinate = reader.coordinate(value, axis, site);
    return {
      site,
      reach: { [axis]: [coordinate.value] },
      trace(surface) {
        const at = surface.measure(coordinate);
        const inBreak =
          surface.space === "data" && surface.projection[axis].breaks?.some(([from, to]) => at > from && at < to);
        return inBreak ? [] : surface.trace(axis, at, surface.rangeOf(axis === "x" ? "y" : "x"));
      },
    };
  });
}
