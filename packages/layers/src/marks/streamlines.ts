import type { Site } from "@plotwright/diagnostics";
import { fail, warning } from "@plotwright/diagnostics/internal";
import { traceStreamlines } from "@plotwright/geometry/internal";
import type { ColorScale, Point, Projection } from "@plotwright/layout/internal";
import type { Color, SceneNode, Stroke } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { drawHeads, headLength, headsAlong } from "./arrow.ts";
import { strokeGradient } from "./gradient.ts";
import { strokeOnPage } from "./polyline.ts";
import { fade } from "./style.ts";

type Spec = LayerSpecOf<"vectorfield" | "vectors">;

/** How many spacings fit along the side of a square as large as the frame: usually, and at most. */
const [USUAL, MOST] = [20, 100];
/** In points: the bounds of the usual spacing. */
const [CLOSEST, WIDEST] = [6, 13];
/** Of a field. Some always stays bare, in corners and about points of rest. */
const MOST_BARE = 0.3;

interface Flow {
  /** In units of the axes. Not finite where there is none. */
  vector(x: number, y: number): Point;
  /** The value that gives the colour. Where it is NaN, there is no line. */
  readonly shade?: (x: number, y: number) => number;
}

/** Reports those of `keys` that the spec gives beside `streamlines`. True if there are any. */
export function refuseArrowKeys(spec: Spec, keys: readonly string[], site: Site): boolean {
  const idle = spec.streamlines ? keys.filter((key) => key in spec) : [];
  for (const key of idle) {
    const message = `\`${key}\` is for arrows, and \`streamlines\` take their place.`;
    fail(site.at(key), "unused-key", message, "Remove it, or draw the arrows in a layer of their own.");
  }
  return idle.length > 0;
}

export function drawStreamlines(
  { vector, shade }: Flow,
  { streamlines }: Spec,
  { color, width }: Stroke,
  { projection, colors, site }: { projection: Projection; colors: ColorScale; site: Site },
) {
  const side = Math.sqrt(projection.x.length * projection.y.length);
  const given = typeof streamlines === "object" ? streamlines.spacing : undefined;
  const spacing = Math.max(side / MOST, given ?? Math.max(CLOSEST, 4 * width, Math.min(WIDEST, side / USUAL)));
  const colored = (x: number, y: number): Point => (shade && Number.isNaN(shade(x, y)) ? [NaN, NaN] : vector(x, y));
  const { paths, bare } = traceStreamlines(colored, projection, spacing);

  const pages = paths.map((path) => projection.toPage(path));
  const stroke: Stroke = { color, width, cap: "round", join: "round" };
  const head = Math.min(1.2 * headLength(width), Math.max(0.7 * spacing, 3 * width));
  const heads = headsAlong(pages, head, { apart: 14 * spacing, clearance: 1.6 * spacing });
  const shades =
    shade &&
    paths.map((path) => new Float64Array(path.length / 2).map((_, at) => shade(path[2 * at], path[2 * at + 1])));
  const shadeAt = (value: number): Color => fade(colors.colorOf(value), color.a);
  const nodes: SceneNode[] = shades
    ? [
        ...strokeGradient(pages, shades, stroke, colors),
        ...heads.flatMap((one) => drawHeads([one], shadeAt(shades[one.line][one.segment]), head)),
      ]
    : [...strokeOnPage(pages, stroke), ...drawHeads(heads, color, head)];

  const message = `The spacing is too fine for a panel of this size, so ${spacing.toFixed(1)} pt is used.`;
  const findings =
    given !== undefined && spacing > given
      ? [warning(site.at("streamlines", "spacing"), "spacing-widened", message, "Give a larger one, or leave it out.")]
      : [];
  if (paths.length > 0 && bare > MOST_BARE) {
    const gap = `About ${Math.round(100 * bare)}% of the field has no streamlines, since they would be too short there.`;
    const hint = "Narrow the `range` of the axes, make the `spacing` smaller, or draw arrows instead.";
    findings.push(warning(site.at("streamlines"), "curve-uncertain", gap, hint));
  }
  return { nodes, findings, geometry: { paths, points: new Float64Array(), stats: { spacing } } };
}
