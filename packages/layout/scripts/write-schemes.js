// Samples the colour schemes into strings: loading the library would cost every figure several milliseconds.
import { mkdirSync, writeFileSync } from "node:fs";
import * as chromatic from "d3-scale-chromatic";

const library = new Map(Object.entries(chromatic));

const SEQUENTIAL = {
  viridis: "Viridis",
  magma: "Magma",
  inferno: "Inferno",
  plasma: "Plasma",
  cividis: "Cividis",
  turbo: "Turbo",
  cubehelix: "CubehelixDefault",
  warm: "Warm",
  cool: "Cool",
  blues: "Blues",
  greens: "Greens",
  greys: "Greys",
  oranges: "Oranges",
  purples: "Purples",
  reds: "Reds",
  "blue-green": "BuGn",
  "blue-purple": "BuPu",
  "green-blue": "GnBu",
  "orange-red": "OrRd",
  "purple-blue": "PuBu",
  "purple-blue-green": "PuBuGn",
  "purple-red": "PuRd",
  "red-purple": "RdPu",
  "yellow-green": "YlGn",
  "yellow-green-blue": "YlGnBu",
  "yellow-orange-brown": "YlOrBr",
  "yellow-orange-red": "YlOrRd",
};
const DIVERGING = {
  "red-blue": "RdBu",
  "blue-red": "RdBu_r",
  "brown-teal": "BrBG",
  "pink-green": "PiYG",
  "purple-green": "PRGn",
  "purple-orange": "PuOr",
  "red-grey": "RdGy",
  "red-yellow-blue": "RdYlBu",
  "red-yellow-green": "RdYlGn",
  spectral: "Spectral",
};
const CYCLIC = { rainbow: "Rainbow", sinebow: "Sinebow" };

function hexOf(color) {
  if (color.startsWith("#")) return color.slice(1);
  return Buffer.from(color.match(/\d+/g).map(Number)).toString("hex");
}

function sample(source) {
  const [name, reversed] = source.split("_");
  const interpolate = library.get(`interpolate${name}`);
  // Those given in hex are tables of 256 colours, and are kept whole. The others are smooth curves.
  const count = interpolate(0).startsWith("#") ? 256 : 65;
  const stops = Array.from({ length: count }, (_, index) => hexOf(interpolate(index / (count - 1))));
  return (reversed ? stops.reverse() : stops).join("");
}

const schemes = Object.entries({ ...SEQUENTIAL, ...DIVERGING, ...CYCLIC }).map(([name, source]) => [
  name,
  { source, stops: sample(source) },
]);
const folder = new URL("../src/generated/", import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(
  new URL("schemes.ts", folder),
  `export const SCHEMES: Readonly<Record<string, { source: string; stops: string }>> = ${JSON.stringify(Object.fromEntries(schemes), null, 2)};\n`,
);
