import type { Color } from "./paint.ts";

/** Linear-light sRGB, each in 0..1. */
type Light = readonly [number, number, number];

/** Machado, Oliveira and Fernandes (2009), at full severity. They act on linear light. */
const SIMULATIONS = {
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
} as const;

export type Deficiency = keyof typeof SIMULATIONS;
export const DEFICIENCIES: readonly Deficiency[] = ["protanopia", "deuteranopia", "tritanopia"];

/** From linear sRGB to XYZ, each as a share of the D65 white's. */
const TO_XYZ = [0.433891, 0.376235, 0.189874, 0.212639, 0.715169, 0.072192, 0.01775, 0.109448, 0.872802];

function transform(matrix: readonly number[], [r, g, b]: Light): Light {
  const row = (at: number) => Math.min(1, Math.max(0, matrix[at] * r + matrix[at + 1] * g + matrix[at + 2] * b));
  return [row(0), row(3), row(6)];
}

/** Renderers blend the encoded values, not the light. */
export function over(color: Color, ground: Color): Color {
  const blend = (key: "r" | "g" | "b") => color[key] * color.a + ground[key] * (1 - color.a);
  return { r: blend("r"), g: blend("g"), b: blend("b"), a: 1 };
}

export function seenWith({ r, g, b }: Color, deficiency?: Deficiency): Light {
  const decode = (level: number) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  const light: Light = [decode(r / 255), decode(g / 255), decode(b / 255)];
  return deficiency ? transform(SIMULATIONS[deficiency], light) : light;
}

function labOf(light: Light): [number, number, number] {
  const [x, y, z] = transform(TO_XYZ, light).map((share) =>
    share > 216 / 24389 ? Math.cbrt(share) : ((24389 / 27) * share + 16) / 116,
  );
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

/** CIEDE2000. */
export function difference(first: Light, second: Light): number {
  const [[l1, a1, b1], [l2, a2, b2]] = [labOf(first), labOf(second)];
  const degree = Math.PI / 180;
  const vividness = (chroma: number) => Math.sqrt(chroma ** 7 / (chroma ** 7 + 25 ** 7));
  const stretch = 1.5 - vividness((Math.hypot(a1, b1) + Math.hypot(a2, b2)) / 2) / 2;
  const polar = (a: number, b: number) => [
    Math.hypot(a * stretch, b),
    (Math.atan2(b, a * stretch) / degree + 360) % 360,
  ];
  const [[c1, h1], [c2, h2]] = [polar(a1, b1), polar(a2, b2)];
  const turn = ((h2 - h1 + 540) % 360) - 180;
  const [chroma, hue, offset] = [(c1 + c2) / 2, (h1 + turn / 2 + 360) % 360, ((l1 + l2) / 2 - 50) ** 2];
  const cos = (degrees: number) => Math.cos(degrees * degree);
  const hueWeight = 1 - 0.17 * cos(hue - 30) + 0.24 * cos(2 * hue) + 0.32 * cos(3 * hue + 6) - 0.2 * cos(4 * hue - 63);
  const inLightness = (l2 - l1) / (1 + (0.015 * offset) / Math.sqrt(20 + offset));
  const inChroma = (c2 - c1) / (1 + 0.045 * chroma);
  const inHue = (2 * Math.sqrt(c1 * c2) * Math.sin((turn / 2) * degree)) / (1 + 0.015 * chroma * hueWeight);
  const rotation = -2 * vividness(chroma) * Math.sin(60 * degree * Math.exp(-(((hue - 275) / 25) ** 2)));
  return Math.sqrt(inLightness ** 2 + inChroma ** 2 + inHue ** 2 + rotation * inChroma * inHue);
}
