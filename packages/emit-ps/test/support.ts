import { PathBuilder } from "@plotwright/scene";
import { black, label, line, rect, rgb, sceneOf } from "../../emit-svg/test/sampler.ts";

export const textOf = ({ bytes }) => Buffer.from(bytes).toString("latin1");
export const filled = (path, fill) => ({ kind: "path", path, fill });
const stroked = (path, color, width, more = {}) => ({ kind: "path", path, stroke: { color, width, ...more } });
export const layer = (...children) => ({ kind: "group", name: "layer", clip: rect(20, 10, 260, 170), children });

function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export const grid = [40, 80, 120, 160].flatMap((at) => [
  stroked(line(20, at, 280, at), rgb(200, 200, 200), 1),
  stroked(line(1.6 * at, 10, 1.6 * at, 180), rgb(200, 200, 200), 1),
]);

export const bandsOverLine = sceneOf(
  layer(...grid, stroked(line(20, 100, 280, 100), black, 3), label("Beneath", 130, 90)),
  layer(filled(line(20, 40, 280, 90, 280, 150, 20, 110), rgb(255, 0, 0, 0.5))),
  layer(filled(line(20, 90, 280, 40, 280, 110, 20, 150), rgb(0, 0, 255, 0.5))),
);

export function scatter(count) {
  const random = seeded(1);
  const positions = Float64Array.from({ length: 2 * count }, (_, at) => (at % 2 ? 60 : 100) + 80 * random());
  return { kind: "symbols", shape: new PathBuilder().circle(0, 0, 3).build(), positions, fill: rgb(0, 90, 160, 0.1) };
}

/** Shapes of every kind, piled up at random. */
export function pile(seed) {
  const random = seeded(seed);
  const color = () =>
    rgb(...[0, 0, 0].map(() => Math.floor(256 * random())), random() < 0.3 ? 1 : 0.2 + 0.6 * random());
  const point = () => [300 * random(), 200 * random()];
  const shapes = [
    () => filled(rect(...point().map((at) => at / 2), ...point()), color()),
    () => ({ ...filled(line(...[0, 0, 0, 0, 0].flatMap(point)), color()), fillRule: "evenodd" }),
    () => stroked(line(...[0, 0, 0].flatMap(point)), color(), 9, { dash: [30, 8] }),
    () =>
      stroked(
        new PathBuilder()
          .moveTo(...point())
          .bezierCurveTo(...[0, 0, 0].flatMap(point))
          .build(),
        color(),
        7,
      ),
    () => label("Wash", ...point(), { size: 50, color: color(), angle: 20 }),
  ];
  const clipped = (node) => ({
    kind: "group",
    clip: new PathBuilder().circle(...point(), 90).build(),
    children: [node],
  });
  return sceneOf(
    ...Array.from({ length: 12 }, (_, at) => (random() < 0.3 ? clipped : (node) => node)(shapes[at % 5]())),
  );
}
