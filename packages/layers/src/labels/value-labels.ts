// Value labels keep clear of the points and lines that later layers lay over them.
import { countText, warning } from "@plotwright/diagnostics/internal";
import type { PlacedText, Projection } from "@plotwright/layout/internal";
import type { Finding, Keys, Layer, LayerContext, LayerDrawing } from "../model/layer.ts";

/** A piece of ink on the page. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly reach: number;
}

interface Labelled {
  readonly context: LayerContext;
  /** Those of its latest drawing. */
  texts: readonly PlacedText[];
  readonly later: ((projection: Projection, keys: Keys) => Spot[])[];
}

/** In points, between the spots that stand for a line. */
const STEP = 2;

/** Makes a layer's value labels known to later layers, which add their ink to `later`. */
export function offerLabels(context: LayerContext): Labelled {
  const own: Labelled = { context, texts: [], later: [] };
  context.peers<Labelled>("value labels", context.styles).push(own);
  return own;
}

/** Lets earlier value labels avoid a layer. Those on other axes can't know where it will be, so they get a warning. */
export function overLabels(layer: Layer, context: LayerContext): Layer {
  const under = [...context.peers<Labelled>("value labels", context.styles)];
  if (under.length === 0) return layer;
  for (const { later, context: other } of under) {
    if (other.axes.x !== context.axes.x || other.axes.y !== context.axes.y) continue;
    later.push((projection, keys) => spotsOf(layer.draw(projection, keys), layer.overhang, projection));
  }
  return {
    ...layer,
    draw(projection, keys) {
      const drawing = layer.draw(projection, keys);
      const spots = spotsOf(drawing, layer.overhang, projection);
      return { ...drawing, findings: [...drawing.findings, ...under.flatMap((one) => covered(one, spots))] };
    },
  };
}

function spotsOf({ geometry }: LayerDrawing, reach: number, projection: Projection): Spot[] {
  const spots: Spot[] = [];
  for (const { paths, points = [] } of geometry) {
    const page = projection.toPage(points);
    for (let at = 0; at < page.length; at += 2) spots.push({ x: page[at], y: page[at + 1], reach });
    for (const line of paths.map((path) => projection.toPage(path))) {
      for (let at = 2; at < line.length; at += 2) {
        const [dx, dy] = [line[at - 2] - line[at], line[at - 1] - line[at + 1]];
        const steps = Math.ceil(Math.hypot(dx, dy) / STEP);
        for (let step = 0; step < steps; step++)
          spots.push({ x: line[at] + (dx * step) / steps, y: line[at + 1] + (dy * step) / steps, reach: 0 });
      }
    }
  }
  return spots;
}

function covered({ texts, context }: Labelled, spots: readonly Spot[]): Finding[] {
  const between = (value: number, a: number, b: number) => (value - a) * (value - b) < 0;
  const { length } = texts.filter(({ corners: [a, , c] }) =>
    spots.some(({ x, y }) => between(x, a[0], c[0]) && between(y, a[1], c[1])),
  );
  if (length === 0) return [];
  const message = `A later layer is drawn over ${countText(length)} of the ${countText(texts.length)} value labels.`;
  const hint = "Move them with `text: {position: center}`, or part the layers with the `range` of an axis.";
  return [warning(context.site.at("text"), "labels-covered", message, hint)];
}
