import { type Color, type Path, PathBuilder, type SceneNode, Verb } from "@plotwright/scene";
import { drawDots } from "./polyline.ts";

export type HatchPattern = keyof typeof ANGLES;

export interface Hatch {
  readonly pattern: HatchPattern;
  /** Between neighbouring lines or dots, in points. */
  readonly spacing: number;
  readonly lineWidth: number;
  readonly color: Color;
}

/** The direction of each family of lines, in degrees clockwise on the page. Dots are strung on unseen lines. */
const ANGLES = {
  diagonal: [-45],
  "back-diagonal": [45],
  horizontal: [0],
  vertical: [90],
  cross: [0, 90],
  "diagonal-cross": [-45, 45],
  dots: [45],
} as const;

const STEPS_PER_CURVE = 8;

/**
 * The pattern within a path, by the even-odd rule. It is anchored to the page, so it runs on from one shape
 * to the next, and is plain geometry, so every format and printer shows the same.
 */
export function hatchPath(clip: Path, { pattern, spacing, lineWidth, color }: Hatch): SceneNode[] {
  const rings = flatten(clip);
  const lines = new PathBuilder();
  const dots: number[] = [];
  for (const degrees of ANGLES[pattern]) {
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    for (const [line, stops] of crossings(rings, cos, sin, spacing)) {
      const at = (along: number) => [along * cos - line * spacing * sin, along * sin + line * spacing * cos] as const;
      for (let index = 0; index + 1 < stops.length; index += 2) {
        const [from, to] = [stops[index], stops[index + 1]];
        if (pattern !== "dots") lines.moveTo(...at(from)).lineTo(...at(to));
        else for (let dot = Math.ceil(from / spacing); dot * spacing < to; dot++) dots.push(...at(dot * spacing));
      }
    }
  }
  const path = lines.build();
  const children = drawDots(Float64Array.from(dots), lineWidth, color);
  if (path.verbs.length > 0) children.push({ kind: "path", path, stroke: { color, width: lineWidth, cap: "square" } });
  // The clip trims the corners of line ends, and dots on the edge.
  return children.length > 0 ? [{ kind: "group", clip, children }] : [];
}

/** For each of a family of parallel lines, how far along it the rings' edges cross it, in order. */
function crossings(rings: readonly number[][], cos: number, sin: number, spacing: number): Map<number, number[]> {
  const found = new Map<number, number[]>();
  for (const ring of rings) {
    const along = (index: number) => ring[index] * cos + ring[index + 1] * sin;
    const across = (index: number) => (ring[index + 1] * cos - ring[index] * sin) / spacing;
    for (let start = ring.length - 2, end = 0; end < ring.length; start = end, end += 2) {
      const [a, b] = [across(start), across(end)];
      // Half-open, so that a line through a corner counts once.
      for (let line = Math.ceil(Math.min(a, b)); line < Math.max(a, b); line++) {
        const stop = along(start) + ((along(end) - along(start)) * (line - a)) / (b - a);
        const stops = found.get(line);
        if (stops) stops.push(stop);
        else found.set(line, [stop]);
      }
    }
  }
  for (const stops of found.values()) stops.sort((a, b) => a - b);
  return found;
}

function flatten({ verbs, coordinates }: Path): number[][] {
  const rings: number[][] = [];
  let ring: number[] = [];
  let at = 0;
  for (const verb of verbs) {
    if (verb === Verb.move) {
      ring = [];
      rings.push(ring);
    }
    if (verb === Verb.cubic) {
      for (let step = 1; step <= STEPS_PER_CURVE; step++) {
        const [t, s] = [step / STEPS_PER_CURVE, 1 - step / STEPS_PER_CURVE];
        for (const c of [at, at + 1]) {
          const handles = 3 * s * t * (s * coordinates[c] + t * coordinates[c + 2]);
          ring.push(s * s * s * coordinates[c - 2] + handles + t * t * t * coordinates[c + 4]);
        }
      }
      at += 6;
    } else if (verb !== Verb.close) ring.push(coordinates[at++], coordinates[at++]);
  }
  return rings;
}
