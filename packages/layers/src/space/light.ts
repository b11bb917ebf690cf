import type { Space } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import type { LayerSpecOf } from "@plotwright/schema/internal";
import { readDegrees } from "../axis/degrees.ts";
import type { LayerContext } from "../model/layer.ts";

export type Vector = Space["camera"]["up"];
type GivenLight = LayerSpecOf<"surface">["light"];
type Lamp = Omit<Exclude<GivenLight, false | undefined>, "azimuth" | "elevation">;
/** Its angles are in degrees. */
export type LightSpec = false | undefined | (Lamp & { readonly azimuth?: number; readonly elevation?: number });

/** Works out a light's angles, and reports any that is wrong. */
export function readLight(given: GivenLight, { scope, site }: LayerContext): LightSpec {
  if (!given) return given;
  const [azimuth, elevation] = (["azimuth", "elevation"] as const).map((key) =>
    given[key] === undefined ? undefined : readDegrees(given[key], scope, site.at("light", key)),
  );
  return { ...given, azimuth, elevation };
}

const RADIANS = Math.PI / 180;
/** Within about this cosine of edge-on, perspective may show either side of a face, so both are lit alike. */
const GRAZING = 0.08;

/** Shades a colour for a face with this normal, of any length, in box coordinates. The side that is seen is lit. */
export function createLight(spec: LightSpec, { camera }: Space): (color: Color, normal: Vector) => Color {
  if (spec === false) return (color) => color;
  const { ambient = 0.55, directional = 0.68, relativeTo = "camera", azimuth = -45, elevation = 30 } = spec ?? {};
  const [turn, rise] = [azimuth * RADIANS, elevation * RADIANS];
  const [along, across, up] = [Math.cos(rise) * Math.cos(turn), Math.cos(rise) * Math.sin(turn), Math.sin(rise)];
  const [lx, ly, lz] =
    relativeTo === "box"
      ? [along, across, up]
      : camera.back.map((back, axis) => along * back + across * camera.right[axis] + up * camera.up[axis]);
  const [bx, by, bz] = camera.back;
  return (color, normal) => {
    const size = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
    if (!(size > 0)) return color;
    const facing = (normal[0] * bx + normal[1] * by + normal[2] * bz) / size;
    const side = Math.max(-1, Math.min(1, facing / GRAZING));
    const cosine = (side * (normal[0] * lx + normal[1] * ly + normal[2] * lz)) / size;
    // The light wraps right round, so that the far side keeps its shape too.
    const level = ambient + directional * 0.25 * (1 + cosine) * (1 + cosine);
    return { r: shade(color.r, level), g: shade(color.g, level), b: shade(color.b, level), a: color.a };
  };
}

/** Beyond full brightness a colour pales, which keeps its hue. */
const shade = (channel: number, level: number) =>
  Math.round(level <= 1 ? channel * level : channel + (255 - channel) * Math.min(1, level - 1));
