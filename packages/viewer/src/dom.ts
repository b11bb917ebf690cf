import type { Box } from "@plotwright/scene";

export type Pair = readonly [number, number];
type Attributes = Readonly<Record<string, string | number>>;

/** Strings among the children become text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function makeSvg(tag: string, attributes: Attributes = {}, ...children: Node[]): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function filled<Made extends Element>(element: Made, attributes: Attributes, children: (Node | string)[]): Made {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

export const keptIn = ({ x, y, width, height }: Box, [across, down]: Pair): Pair => [
  Math.min(Math.max(across, x), x + width),
  Math.min(Math.max(down, y), y + height),
];

export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
