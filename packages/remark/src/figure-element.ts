import { DISPLAY, FLUID, type Publish, pixelSize } from "@plotwright/build/internal/plugins";
import type { Embedded } from "@plotwright/build/markdown";
import type { Element, ElementContent, Properties } from "hast";
import { fromHtml } from "hast-util-from-html";

function element(tagName: string, properties: Properties, children: ElementContent[] = []): Element {
  return { type: "element", tagName, properties, children };
}

export function figureElement(figure: Embedded, isBlock: boolean, publish?: Publish): Element {
  const { variants, alt, caption } = figure;
  const size = pixelSize(figure);
  const pictures = variants.map(({ scheme, svg, name }) => {
    const picture = publish
      ? element("img", { src: publish(name, svg), alt, ...size, loading: "lazy", style: FLUID })
      : svgElement(svg, alt);
    if (variants.length === 1) return picture;
    return element("span", { className: [`plotwright-${scheme}`], style: `display:${DISPLAY[scheme]}` }, [picture]);
  });
  // A paragraph can't hold a `<figure>`.
  if (!isBlock) return element("span", { className: ["plotwright-inline"], title: caption }, pictures);
  const below = caption ? [element("figcaption", {}, [{ type: "text", value: caption }])] : [];
  return element("figure", { className: ["plotwright"] }, [...pictures, ...below]);
}

function svgElement(svg: string, alt: string): Element {
  const { properties, children } = tidy(fromHtml(svg, { fragment: true }).children[0] as Element);
  return element("svg", { ariaLabel: alt, style: FLUID, ...properties }, children);
}

/** Drops what a page has no use for: editors' attributes, which JSX can't always spell, and positions in the SVG. */
function tidy({ tagName, properties, children }: Element): Element {
  const kept = Object.entries(properties).filter(([name]) => !name.includes(":"));
  const content = children.flatMap((child): ElementContent[] => {
    if (child.type === "element") return [tidy(child)];
    return child.type === "text" && child.value !== "\n" ? [{ type: "text", value: child.value }] : [];
  });
  return element(tagName, Object.fromEntries(kept), content);
}
