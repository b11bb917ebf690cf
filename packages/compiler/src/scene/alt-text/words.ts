import { definitionOf } from "@plotwright/layers/internal";
import type { DrawnLayer } from "../../layout/drawing.ts";

const LONGEST_NAME = 80;
const LONGEST_LIST = 6;

export function chartName(layers: readonly DrawnLayer[]): string {
  const chartsOf = ({ spec, layer: { dendrograms = {} } }: DrawnLayer) => [
    ...[definitionOf(spec).chart ?? []].flat(),
    ...(dendrograms.y ? ["clustered rows"] : []),
    ...(dendrograms.x ? ["clustered columns"] : []),
  ];
  const [first = "diagram", ...others] = new Set(layers.flatMap(chartsOf));
  return others.length > 0 ? `${first} with ${listOf(others)}` : first;
}

export function listOf(items: readonly string[]): string {
  const shown =
    items.length > LONGEST_LIST
      ? [...items.slice(0, LONGEST_LIST - 1), `${items.length - LONGEST_LIST + 1} more`]
      : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

/** On one line, and cut short if it is long. */
export function brief(text: string, limit = LONGEST_NAME): string {
  const characters = [...text.replaceAll("\n", " ")];
  return characters.length > limit ? `${characters.slice(0, limit - 1).join("")}…` : characters.join("");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
