import type { Finding } from "@plotwright/diagnostics/internal";
import { spanOf } from "../axes/measure.ts";
import type { Size } from "../model.ts";
import { createScale } from "../scale.ts";
import type { SpaceInput, Vector, ViewInput } from "./model.ts";
import { cornersOfBox, cross, dot, scaled, unit, vectorOf } from "./vector.ts";

/** A box whose longest edge is about 1, and a camera in its coordinates. */
export interface Shot {
  readonly sizes: Vector;
  readonly right: Vector;
  readonly up: Vector;
  readonly back: Vector;
  /** Only in perspective. */
  readonly eye?: Vector;
  readonly findings: readonly Finding[];
}

type Camera = Omit<Shot, "sizes" | "findings">;

const [AZIMUTH, ELEVATION, DISTANCE] = [-60, 30, 2.5];
/** Of a box that is free to suit its room, against its width. */
const [LEAST_HEIGHT, USUAL_HEIGHT, MOST_HEIGHT] = [0.55, 0.75, 0.9];
const DEGREE = Math.PI / 180;

/** After a fault, which is among the findings, the camera is the usual one. */
export function aim(input: SpaceInput, room: Size): Shot {
  const { view } = input;
  const sizes = sizesOf(input, room);
  const camera = view.eye ? lookFrom(view.eye, input, sizes) : orbit(view, sizes);
  if ("back" in camera) return { ...rolled(camera, view.roll), sizes, findings: [] };
  const { key, ...problem } = camera;
  const findings: Finding[] = view.site
    ? [{ site: view.site.at(key), problem: { severity: "error", ...problem } }]
    : [];
  return { ...orbit({}, sizes), sizes, findings };
}

function sizesOf({ x, y, z, view }: SpaceInput, room: Size): Vector {
  const given =
    view.box ?? view.unitLengths?.map((length, index) => length * spanOf({ ...[x, y, z][index], breaks: [] }));
  if (given) return vectorOf((index) => (index < given.length ? given[index] / Math.max(...given) : LEAST_HEIGHT));
  if (view.eye || view.roll) return [1, 1, USUAL_HEIGHT];
  const { right, up } = orbit(view, [1, 1, 1]);
  const [width, floor] = [right, up].map(([alongX, alongY]) => Math.abs(alongX) + Math.abs(alongY));
  const filling = ((width * room.height) / room.width - floor) / Math.max(Math.abs(up[2]), 1e-9);
  return [1, 1, Math.min(MOST_HEIGHT, Math.max(LEAST_HEIGHT, filling))];
}

function orbit(
  { azimuth = AZIMUTH, elevation = ELEVATION, perspective, distance = DISTANCE }: ViewInput,
  sizes: Vector,
): Camera {
  const [round, above] = [(azimuth % 360) * DEGREE, (elevation % 360) * DEGREE];
  // A view along an axis is then exactly so.
  const tidy = (vector: Vector) => vectorOf((index) => (Math.abs(vector[index]) < 1e-14 ? 0 : vector[index]));
  const back = tidy([Math.cos(above) * Math.cos(round), Math.cos(above) * Math.sin(round), Math.sin(above)]);
  const right = tidy([-Math.sin(round), Math.cos(round), 0]);
  const eye = perspective ? scaled(back, distance * Math.hypot(...sizes)) : undefined;
  return { right, up: cross(back, right), back, eye };
}

/** The scene turns anticlockwise on the page. */
function rolled(camera: Camera, degrees = 0): Camera {
  const { right, up } = camera;
  const [cos, sin] = [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE)];
  return {
    ...camera,
    right: vectorOf((index) => right[index] * cos - up[index] * sin),
    up: vectorOf((index) => right[index] * sin + up[index] * cos),
  };
}

function lookFrom(position: Vector, { x, y, z, view }: SpaceInput, sizes: Vector) {
  const axes = [x, y, z];
  const signed = vectorOf((index) => (axes[index].reverse ? -sizes[index] : sizes[index]));
  const inBox = (values: Vector) =>
    vectorOf((index) => {
      const axis = axes[index];
      return (createScale(axis.kind, axis.min, axis.max, 1, axis).map(values[index]) - 0.5) * signed[index];
    });
  const fault = (key: string, code: string, message: string, hint: string) => ({ key, code, message, hint });
  const eye = inBox(position);
  const center: Vector = view.center ? inBox(view.center) : [0, 0, 0];
  if (![...eye, ...center].every(Number.isFinite)) {
    const key = eye.every(Number.isFinite) ? "center" : "eye";
    return fault(
      key,
      "bad-camera",
      `The \`${key}\` has no place on a logarithmic axis.`,
      "Give it a value above 0 there, or use `azimuth` and `elevation`.",
    );
  }
  const sight = vectorOf((index) => eye[index] - center[index]);
  const moveOut = `Move \`eye\` further out. It is in axis values, and the box spans ${axes.map(({ name, min, max }) => `${name} from ${Number(min.toPrecision(6))} to ${Number(max.toPrecision(6))}`).join(", ")}.`;
  if (Math.hypot(...sight) < 1e-9)
    return fault(
      "eye",
      "bad-camera",
      "The eye is at the centre that it looks at, so it looks in no direction.",
      moveOut,
    );
  if (eye.every((part, index) => Math.abs(part) <= sizes[index] / 2))
    return fault("eye", "bad-camera", "The eye is inside the box.", moveOut);

  const { up: given } = view;
  if (given?.every((part) => part === 0))
    return fault("up", "bad-camera", "The up direction has no length.", "Give a direction, such as `[0, 0, 1]`.");
  const upward: Vector = given
    ? vectorOf((index) => (given[index] * signed[index]) / (axes[index].max - axes[index].min))
    : [0, 0, 1];
  const back = unit(sight);
  const across = cross(unit(upward), back);
  if (!(Math.hypot(...across) > 1e-6)) {
    return fault(
      given ? "up" : "eye",
      "bad-camera",
      "The camera looks along its own up direction, so nothing says which way is up on the page.",
      `Give an \`up\` across the line of sight, such as \`${Math.abs(back[1]) > 0.9 ? "[0, 0, 1]" : "[0, 1, 0]"}\`. To look straight down, write \`elevation: 90\` in place of \`eye\` and \`up\`.`,
    );
  }
  const clearance = Math.min(...cornersOfBox(sizes).map((corner) => dot(eye, back) - dot(corner, back)));
  if (view.perspective ? clearance < 0.02 : dot(eye, back) <= 0)
    return fault(
      "eye",
      "bad-camera",
      "Part of the box is beside or behind the eye.",
      `Put \`center\` in the box. ${moveOut}`,
    );
  const right = unit(across);
  return { right, up: cross(back, right), back, eye: view.perspective ? eye : undefined };
}
