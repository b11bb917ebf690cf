import { expect } from "vitest";
import { run } from "./support.ts";

/** A live figure, with `after` to compile the state that a gesture gave. */
export async function live(spec, state = {}, set = {}) {
  const compilation = await run(spec, {}, { live: state, set });
  expect(compilation.diagnostics.map(({ message }) => message)).toEqual([]);
  const figure = compilation.live();
  const { panels, legend } = compilation.inspect();
  const [{ frame, axes }] = panels;
  const share = (value, { range: [from, to] }) => (value - from) / (to - from);
  return {
    ...figure,
    scene: compilation.scene,
    inspected: panels,
    legend: legend ?? panels[0].legend,
    panel: figure.panels[0],
    frame,
    axes,
    after: (next) => live(spec, JSON.parse(JSON.stringify(next)), set),
    /** For linear axes. */
    pageOf: (x, y) => [frame.x + share(x, axes.x) * frame.width, frame.y + (1 - share(y, axes.y)) * frame.height],
  };
}

export const valuesOf = (trace) => Object.fromEntries(trace.values.map(({ role, value }) => [role, value]));
export const textsOf = (trace) => trace.values.map(({ name, text }) => `${name}: ${text}`);
