import sharp from "sharp";
import { expect, test } from "vitest";
import { emitSvg } from "../../emit-svg/src/index.ts";
import { camera, cast, curve, surface } from "./ray-cast.ts";
import { boundsOf, figure, nodesOf, seededRandom } from "./support.ts";

const SIZE = 240;
const PEN = 6;
const [RED, BLUE, GREEN, GOLD] = [
  [200, 0, 0],
  [0, 0, 160],
  [0, 130, 0],
  [230, 170, 0],
];
const hex = (color) => `#${Buffer.from(color.slice(0, 3)).toString("hex")}`;
const sheet = (color, keys) => ({ type: "surface", color: hex(color), opacity: color[3], light: false, ...keys });
const round = { u: [0, "2*pi"], samples: [48, 24] };

const planes = (a, b) => ({
  layers: [sheet(a, { z: "0.7*x", samples: 2 }), sheet(b, { z: "0.1 - 0.3*x + 0.5*y", samples: 3 })],
  shapes: () => [
    surface(
      (x, _, z) => z - 0.7 * x,
      () => a,
    ),
    surface(
      (x, y, z) => z - 0.1 + 0.3 * x - 0.5 * y,
      () => b,
    ),
  ],
});

const sphere = (a, b) => ({
  layers: [
    sheet(a, { x: "0.8*cos(u)*sin(v)", y: "0.8*sin(u)*sin(v)", z: "0.8*cos(v)", v: [0, "pi"], ...round }),
    sheet(b, { z: "0.3*x + 0.1", samples: 4 }),
  ],
  shapes: () => [
    surface(
      (x, y, z) => x * x + y * y + z * z - 0.64,
      () => a,
    ),
    surface(
      (x, _, z) => z - 0.3 * x - 0.1,
      () => b,
    ),
  ],
});

// In stripes both ways, so that a far part painted over a near one shows.
const STRIPES = [RED, BLUE, GREEN, GOLD];
const stripe = (quarter, half) => STRIPES[(quarter + 2 * half) % 4];
const torus = {
  layers: [0, 1, 2, 3].flatMap((quarter) =>
    [0, 1].map((half) =>
      sheet(stripe(quarter, half), {
        x: "(0.65 + 0.3*cos(v))*cos(u)",
        y: "(0.65 + 0.3*cos(v))*sin(u)",
        z: "0.3*sin(v)",
        u: [quarter - 2, quarter - 1].map((n) => (n * Math.PI) / 2),
        v: [half * Math.PI, (half + 1) * Math.PI],
        samples: 13,
      }),
    ),
  ),
  shapes: () => [
    surface(
      (x, y, z) => (Math.sqrt(x * x + y * y) - 0.65) ** 2 + z * z - 0.09,
      (x, y, z) => stripe(Math.floor((2 * Math.atan2(y, x)) / Math.PI + 2), z > 0 ? 0 : 1),
    ),
  ],
};

const helix = {
  layers: [
    sheet(BLUE, { x: "0.55*cos(u)", y: "0.55*sin(u)", z: "v", v: [-0.9, 0.9], ...round }),
    { type: "parametric", x: "0.8*cos(t)", y: "0.8*sin(t)", z: "t/11", t: [-9, 9], color: hex(RED), lineWidth: PEN },
  ],
  shapes: (view, scale) => [
    surface(
      (x, y) => x * x + y * y - 0.55 ** 2,
      (_x, _y, z) => Math.abs(z) < 0.9 && BLUE,
    ),
    curve(
      view,
      Array.from({ length: 901 }, (_, step) => step / 50 - 9).map((t) => [
        0.8 * Math.cos(t),
        0.8 * Math.sin(t),
        t / 11,
      ]),
      PEN / 2 / scale,
      RED,
    ),
  ],
};

const CASES = [
  ["two crossing planes", planes(RED, BLUE), 4],
  ["a sphere through a plane", sphere(BLUE, RED), 4],
  ["a torus", torus, 4],
  ["a helix round a cylinder", helix, 4],
  ["a translucent sphere through a translucent plane", sphere([...BLUE, 0.4], [...GOLD, 0.6]), 2],
];

/** The solids alone, at a pixel to the point, and the box round the back plane of x and y. */
async function render(layers, view) {
  const axis = { range: [-1, 1], ticks: false };
  const { scene } = await figure({
    ...{ width: SIZE, height: SIZE, x: axis, y: axis, z: axis, legend: false, layers },
    view: { ...view, box: [1, 1, 1], planes: { xy: "#010203" } },
  });
  const nodes = nodesOf(scene);
  const children = nodes.filter(({ name }) => name === "3d");
  const svg = emitSvg({ ...scene, children }, { pixels: { width: SIZE, height: SIZE } });
  const pixels = await sharp(Buffer.from(svg)).flatten({ background: "white" }).removeAlpha().raw().toBuffer();
  const { coordinates } = nodes.find(({ fill }) => fill?.r === 1 && fill.g === 2 && fill.b === 3).path;
  return { pixels, floor: boundsOf([0, 2, 4, 6].map((at) => [coordinates[at], coordinates[at + 1]])) };
}

async function shareWrong({ layers, shapes }, azimuth, elevation, distance) {
  const { pixels, floor } = await render(layers, { azimuth, elevation, distance });
  const view = camera(azimuth, elevation, distance && distance * 2 * Math.sqrt(3));
  // Only the picture's size and place are taken from the figure.
  const z = -Math.sign(elevation);
  const expected = boundsOf(
    [
      [-1, -1, z],
      [-1, 1, z],
      [1, -1, z],
      [1, 1, z],
    ].map(view.project),
  );
  const scale = (floor.right - floor.left) / (expected.right - expected.left);
  const solids = shapes(view, scale);
  const truthAt = (at, across, down) => {
    const x = expected.left + ((at % SIZE) + across - floor.left) / scale;
    const y = expected.top + (Math.floor(at / SIZE) + down - floor.top) / scale;
    return cast(view, solids, x, y);
  };
  const truth = Array.from({ length: SIZE * SIZE }, (_, at) => truthAt(at, 0.5, 0.5));
  // A sliver can slip between the pixels' centres, and is an edge too.
  const hasSliver = (at) =>
    Array.from({ length: 64 }, (_, n) => truthAt(at, (n % 8) / 7, (n >> 3) / 7)).some(
      (color) => `${color}` !== `${truth[at]}`,
    );
  const ring = [-SIZE - 1, -SIZE, -SIZE + 1, -1, 1, SIZE - 1, SIZE, SIZE + 1];
  let [inked, wrong] = [0, 0];
  for (const [at, color] of truth.entries()) {
    if (!ring.every((step) => truth[at + step]?.every((value, channel) => value === color[channel]))) continue;
    if (color.some((value) => value < 255)) inked++;
    if (color.some((value, channel) => Math.abs(value - pixels[3 * at + channel]) > 24) && !hasSliver(at)) wrong++;
  }
  expect(inked).toBeGreaterThan(1500);
  return wrong / inked;
}

test.each(CASES)("%s looks as a ray cast says", { timeout: 60_000 }, async (name, scenery, views) => {
  const random = seededRandom(name.length);
  for (let index = 0; index < views; index++) {
    const azimuth = 360 * random();
    const elevation = (index === 2 ? -1 : 1) * (15 + 55 * random());
    const distance = index % 2 === 1 ? 1.2 + random() : undefined;
    const share = await shareWrong(scenery, azimuth, elevation, distance);
    expect(share, `from ${azimuth}, ${elevation}, ${distance}`).toBeLessThan(0.005);
  }
});
