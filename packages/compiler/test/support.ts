import { expect } from "vitest";
import { readBundledAsset } from "../../text/src/node.ts";
import { compile } from "../src/index.ts";

/** Compiles a spec, given as YAML or as an object, with `files` as all that it can read. */
export function run(spec, files = {}, options = {}) {
  const host = {
    readAsset: readBundledAsset,
    readFile: (path) =>
      Object.hasOwn(files, path)
        ? { file: path, bytes: typeof files[path] === "string" ? new TextEncoder().encode(files[path]) : files[path] }
        : { problem: { severity: "error", code: "file-not-found", message: `No ${path}.`, hint: "Add it." } },
  };
  const text = typeof spec === "string" ? spec : JSON.stringify(spec, null, 1);
  return compile({ file: "figure.plot.yaml", text }, host, options);
}

/** What `inspect` reports, with shortcuts into the first panel. Fails on any diagnostic but the `expected` codes. */
export async function figure(spec, files = {}, expected = []) {
  const compilation = await run(spec, files);
  const { diagnostics } = compilation;
  expect(
    diagnostics.map(({ code }) => code),
    diagnostics.map(({ message }) => message).join("\n"),
  ).toEqual(expected);
  const inspection = compilation.inspect();
  const [panel] = inspection.panels;
  return { ...inspection, ...panel, scene: compilation.scene, series: panel?.layers.flatMap(({ series }) => series) };
}

/** Each diagnostic as `line:column code`. */
export async function faults(spec, files = {}, options = {}) {
  const { diagnostics } = await run(spec, files, options);
  return diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
}

export const textsOf = ({ texts }, role) => texts.filter((text) => text.role === role).map(({ text }) => text);

export const labelsOf = (axis) => axis.ticks.map(({ label }) => label);

/** Every node of a scene, groups included, in painting order. */
export const nodesOf = (parent) => parent.children.flatMap((node) => [node, ...(node.children ? nodesOf(node) : [])]);

export function boundsOf(corners) {
  const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

/** Numbers in [0, 1) that are the same on every run. */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}
