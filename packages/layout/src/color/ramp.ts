import type { Color } from "@plotwright/scene";

/** The cube roots of the three cone responses, each times the opacity; then the opacity. */
type Mixable = readonly [number, number, number, number];

/** The colour at a fraction of the way through evenly spaced stops, mixed in Oklab so that equal steps look equal. */
export function createRamp(stops: readonly Color[]): (fraction: number) => Color {
  const mixables = stops.map(toOklab);
  return (fraction) => {
    const place = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
    const index = Math.floor(place + 1e-9);
    const share = place - index;
    if (share < 1e-9) return stops[index];
    const mix = (part: number) => mixables[index][part] * (1 - share) + mixables[index + 1][part] * share;
    return fromOklab([mix(0), mix(1), mix(2), mix(3)]);
  };
}

/** How a translucent colour looks on a ground. */
export function flatten(color: Color, ground: Color): Color {
  const mix = (part: "r" | "g" | "b") => Math.round(color[part] * color.a + ground[part] * (1 - color.a));
  return color.a === 1 ? color : { r: mix("r"), g: mix("g"), b: mix("b"), a: 1 };
}

function toOklab(color: Color): Mixable {
  const [r, g, b] = [toLinear(color.r), toLinear(color.g), toLinear(color.b)];
  const l = Math.cbrt(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b) * color.a;
  const m = Math.cbrt(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b) * color.a;
  const s = Math.cbrt(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b) * color.a;
  // Oklab is a linear map of these three, so mixing them is mixing in Oklab.
  return [l, m, s, color.a];
}

function fromOklab([long, medium, short, a]: Mixable): Color {
  const [l, m, s] = [long, medium, short].map((part) => (a > 0 ? part / a : 0) ** 3);
  return {
    r: toByte(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
    g: toByte(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
    b: toByte(-0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s),
    a: Math.round(a * 1000) / 1000,
  };
}

function toLinear(byte: number): number {
  return byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4;
}

function toByte(linear: number): number {
  const encoded = linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
  return Math.max(0, Math.min(255, Math.round(255 * encoded)));
}
