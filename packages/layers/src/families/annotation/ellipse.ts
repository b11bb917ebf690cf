import { readUnit } from "@plotwright/expr";
import type { Point } from "@plotwright/layout/internal";
import type { Box } from "@plotwright/scene";
import { middleOf } from "@plotwright/scene/internal";
import { KEY } from "@plotwright/schema";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { compileAt } from "../../axis/number.ts";
import { fillPath } from "../../marks/fill.ts";
import { closedPath, strokePath } from "../../marks/polyline.ts";
import type { Layer, LayerContext } from "../../model/layer.ts";
import { annotationLayer, type Reach } from "./layer.ts";
import { drawShape, fillOf, strokeOf } from "./paint.ts";
import { type Coordinate, type Position, Reader } from "./reader.ts";
import { ellipseAround, finiteBox } from "./shapes.ts";
import type { Surface } from "./surface.ts";

type EllipseSpec = LayerSpecOf<"ellipse">;

interface Outline {
  readonly reach?: Reach;
  trace(surface: Surface): Point[];
}

const twice = <T>(value: T | [T, T]): [T, T] => (Array.isArray(value) ? value : [value, value]);

const inscribed = (box: Box, angle: number) => ellipseAround(middleOf(box), [box.width / 2, box.height / 2], angle);

export function resolveEllipse(spec: EllipseSpec, context: LayerContext): Layer | undefined {
  const reader = new Reader(spec, context);
  const outline = readOutline(reader);
  if (!outline) return undefined;
  const [fill, stroke] = [fillOf(spec, context.theme), strokeOf(spec, context.theme)];
  return annotationLayer(reader, {
    reaches: outline.reach && [outline.reach],
    swatch(box) {
      const path = closedPath(inscribed(box, 0).flat());
      return [...fillPath(path, fill), ...strokePath(path, stroke)];
    },
    draw: (surface) => [drawShape(outline.trace(surface), fill, stroke, surface)],
  });
}

function readOutline(reader: Reader<EllipseSpec>): Outline | undefined {
  const { spec, context } = reader;
  const angle = reader.angle(spec.angle);
  const onPage = (centre: Point, radii: readonly number[]) => ellipseAround(centre, radii, -angle);
  const ends = reader.ends(spec);
  if (!spec.at) {
    reader.refuse(["radius", "size"], "with `from` and `to`", "Remove it, or give the centre as `at`.");
    const boxOn = (surface: Surface, [from, to]: Position[]) => finiteBox(surface.locate(from), surface.locate(to));
    return ends && { trace: (surface) => inscribed(boxOn(surface, ends), -angle) };
  }
  const at = reader.position("at", spec.at);
  if (spec.size !== undefined) {
    reader.refuse(["radius"], "with `size`", "Give one of them.");
    const radii = twice(spec.size).map((size) => size / 2);
    return { trace: (surface) => onPage(surface.locate(at), radii) };
  }
  if (spec.radius === undefined) {
    const hint = "Add `radius: [x, y]`, or a length on the page such as `size: 8 mm`.";
    reader.fail(context.site.at("at", KEY), "missing-key", "An ellipse with `at` needs a `radius` or a `size`.", hint);
    return undefined;
  }
  const radii = twice(spec.radius).map((radius, index) =>
    readRadius(radius, index, at[reader.polar ? 1 : index], reader),
  );
  const values = radii.map(({ value }) => value);
  if (reader.space !== "data") {
    const inPoints = (surface: Surface) =>
      radii.map((radius, axis) => surface.measure(radius) * [surface.box.width, surface.box.height][axis]);
    return { trace: (surface) => onPage(surface.locate(at), inPoints(surface)) };
  }
  if (reader.polar) {
    const centre = Math.abs(at[1].value);
    const inPoints = ({ projection: { y } }: Surface) => values.map((radius) => y.map(centre + radius) - y.map(centre));
    return {
      reach: { y: [centre + Math.max(...values)] },
      trace: (surface) => onPage(surface.locate(at), inPoints(surface)),
    };
  }
  // Turned among the values rather than on the page, it stays true to them whatever the frame's shape.
  const ring = ellipseAround([at[0].value, at[1].value], values, angle);
  return {
    reach: { x: ring.map(([x]) => x), y: ring.map(([, y]) => y) },
    trace: (surface) => ring.map((point) => surface.toPage(...point)),
  };
}

function readRadius(spec: number | string, index: number, { axis, type }: Coordinate, reader: Reader<EllipseSpec>) {
  const { scope, axes, site: layer } = reader.context;
  const site = Array.isArray(reader.spec.radius) ? layer.at("radius", index) : layer.at("radius");
  if (reader.space === "data" && type === "date") {
    const { unit } = readUnit("ms");
    const expression = compileAt(String(spec), [], scope, site);
    const value = unit && expression?.unit ? expression.in(unit)?.real() : undefined;
    if (value !== undefined && value > 0) return { axis, value, type };
    const message = "Along an axis of dates, a radius must be a duration above 0.";
    return { axis, type, value: reader.fail(site, "unit-mismatch", message, "Give it a unit, as in `3 day`.") };
  }
  const radius = reader.space === "data" ? axes[axis].read(spec, scope, site) : reader.onPage(spec, site);
  if (!radius) reader.failed = true;
  else if (radius.value <= 0) reader.fail(site, "out-of-range", "A radius must be above 0.", "Write a positive value.");
  return { axis, value: radius?.value ?? NaN, type: radius?.type ?? type };
}
