// What a figure shows, in terms that two figures can be compared in.

import { createHash } from "node:crypto";
import { Verb } from "../../../scene/src/path.ts";
import { nodesOf } from "../support.ts";

export const rounded = (value, decimals = 6) =>
  JSON.parse(
    JSON.stringify(value, (key, one) => {
      if (key === "face") return one.name;
      if (ArrayBuffer.isView(one)) return Array.from(one);
      // The nudge keeps halves from rounding both ways.
      return typeof one === "number" ? Number((one + 10 ** -decimals / 77).toFixed(decimals)) : one;
    }) ?? "null",
  );

/** The same for figures that look the same. */
export const fingerprintOf = ({ scene }) =>
  createHash("md5")
    .update(JSON.stringify(scene?.children ?? null, (key, one) => (key === "face" ? one.name : plain(key, one))))
    .digest("hex");

function plain(key, one) {
  if (key === "bytes") return createHash("md5").update(one).digest("hex");
  return key === "glyphs" ? one.length : ArrayBuffer.isView(one) ? one.join() : one;
}

/** Each series that draws something, by its label: its statistics and its points, in no order. */
export function marksOf({ layers }, convert = (point) => point) {
  return layers.map(({ series }) =>
    series
      .map(({ label, paths, points, stats }) => {
        const all = [...paths.flat(), ...points].map((point) => JSON.stringify(rounded(convert(point), 5)));
        return { label, stats: rounded(stats, 5), points: [...new Set(all)].sort() };
      })
      .filter(({ points, stats }) => points.length > 0 || Object.keys(stats).length > 0)
      .sort((a, b) => String(a.label).localeCompare(b.label)),
  );
}

/** The shapes and markers in the groups of a name, as corners on the page with a colour. */
export function inkOf(scene, name) {
  const groups = nodesOf(scene).filter((node) => node.kind === "group" && node.name === name);
  return groups.flatMap(nodesOf).flatMap((node) => {
    const { r, g, b } = node.fill ?? node.stroke?.color ?? {};
    const color = `${r} ${g} ${b}`;
    const pairs = (values) =>
      Array.from({ length: values.length / 2 }, (_, at) => [values[2 * at], values[2 * at + 1]]);
    if (node.kind === "symbols")
      return pairs(node.positions).map((point) => ({ color, corners: [point], shape: node.shape.verbs.join() }));
    if (node.kind !== "path") return [];
    const [points, shapes] = [pairs(node.path.coordinates), []];
    for (const verb of node.path.verbs) {
      if (verb === Verb.move) shapes.push({ color, corners: [] });
      if (verb !== Verb.close) shapes.at(-1).corners.push(points.splice(0, verb === Verb.cubic ? 3 : 1).at(-1));
    }
    return shapes;
  });
}

/** The labels beside a panel's bottom (0) or left (1) side, each with the place on the page of its tick mark. */
export function labelsBeside({ scene, texts, panels: [{ frame }] }, side) {
  const ticks = ["x axis", "y axis"]
    .flatMap((name) => inkOf(scene, name))
    .filter(({ corners: [from, to] }) => Math.abs(from[side] - to[side]) < 1e-6)
    .map(({ corners }) => corners[0][side]);
  return texts
    .filter(({ role }) => role === "tick-label")
    .map(({ text, corners }) => ({ text, centre: [0, 1].map((at) => (corners[0][at] + corners[2][at]) / 2), corners }))
    .filter(({ corners }) => corners.every(([, y]) => y > frame.y + frame.height) === (side === 0))
    .map(({ text, centre }) => {
      const [at] = ticks.toSorted((a, b) => Math.abs(a - centre[side]) - Math.abs(b - centre[side]));
      return { text, at: Math.abs(at - centre[side]) < 4 ? at : centre[side] };
    });
}

export function numberOf(label) {
  const text = label.replaceAll("−", "-").replace(/[\s,]/g, "");
  return text.endsWith("%")
    ? Number(text.slice(0, -1)) / 100
    : Number(text.replace(/^10\^?\{?(-?\d+)\}$|^10\^(-?\d+)$/, "1e$1$2"));
}
