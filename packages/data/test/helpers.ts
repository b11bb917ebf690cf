import { expect } from "vitest";
import { readDelimited } from "../src/csv/index.ts";

export const read = (content, options?) =>
  readDelimited("data.csv", typeof content === "string" ? Buffer.from(content) : content, options);

/** Names to values, with null for missing. Fails on any diagnostic. */
export function valuesOf(content, options?) {
  const { table, diagnostics } = read(content, options);
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(
    table.columns.map(({ name, values }) => [name, [...values].map((value) => (Number.isNaN(value) ? null : value))]),
  );
}

export const places = (content, options?) =>
  read(content, options).diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);

export function seeded(seed) {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const below = (count) => Math.floor(random() * count);
  return { random, below, pick: (items) => items[below(items.length)] };
}
