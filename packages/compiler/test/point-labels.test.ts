import { expect, it } from "vitest";
import { boundsOf, figure, run, seededRandom } from "./support.ts";

function scatter(seed, count) {
  const random = seededRandom(seed);
  const values = () => Array.from({ length: count }, () => (random() + random() + random()) / 3);
  const text = Array.from({ length: count }, (_, index) => `${"Wing".slice(0, 1 + random() * 4)}${index}`);
  const layers = [
    { type: "points", x: values(), y: values(), text },
    { type: "rule", y: 0.4 },
  ];
  return { width: 200 + Math.round(300 * random()), x: { range: [0, 1] }, y: { range: [0, 1] }, layers };
}

const gap = ({ left, right, top, bottom }, [x, y]) =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

it.each(Array.from({ length: 16 }, (_, seed) => seed))(
  "labels touch nothing, and all are shown or counted (seed %d)",
  async (seed) => {
    const spec = scatter(seed, 4 + seed ** 2);
    const compilation = await run(spec);
    const {
      texts,
      panels: [{ frame }],
    } = compilation.inspect();
    const [{ x, y, text }] = spec.layers;
    const points = x.map((_, index) => [frame.x + x[index] * frame.width, frame.y + (1 - y[index]) * frame.height]);
    const rule = frame.y + 0.6 * frame.height;
    const labels = texts
      .filter(({ role }) => role === "point-label")
      .map((one) => ({ ...boundsOf(one.corners), text: one.text }));

    const troubles = labels.flatMap((a) =>
      Object.entries({
        outside:
          a.left < frame.x || a.top < frame.y || a.right > frame.x + frame.width || a.bottom > frame.y + frame.height,
        onMarker: points.some((point) => gap(a, point) < 2.25),
        onRule: a.top < rule && a.bottom > rule,
        onLabel: labels.some(
          (b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
        ),
        far: gap(a, points[text.indexOf(a.text)]) > 62,
      }).flatMap(([name, holds]) => (holds ? [`${a.text} ${name}`] : [])),
    );
    expect(troubles).toEqual([]);
    const missing = text.length - labels.length;
    const messages = compilation.diagnostics.map(({ message }) => message.split(" labels")[0]);
    expect(messages).toEqual(missing > 0 ? [`${missing} of ${text.length}`] : []);
    if (text.length <= 20) expect(missing).toBe(0);
  },
);

it("places labels the same way every time, those of one spot included", async () => {
  const spec = {
    layers: [{ type: "points", x: [1, 1, 1, 1, 1], y: [1, 1, 1, 1, 1], text: ["a", "b", "c", "d", "e"] }],
  };
  const [first, second] = [await figure(spec), await figure(spec)];
  expect(first.texts.filter(({ role }) => role === "point-label")).toHaveLength(5);
  expect(second.texts).toEqual(first.texts);
});
