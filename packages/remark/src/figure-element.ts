import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Embedded } from "@plotwright/build/markdown";
import type { Element, ElementContent, Properties } from "hast";
import { fromHtml } from "hast-util-from-html";

interface Files {
  readonly outDir: string;
  readonly urlPrefix: string;
}

const FLUID = "max-width:100%;height:auto;display:inline-block;vertical-align:middle";
/** The stylesheet sets these variables. Without it, the light variant shows. */
const DISPLAY = { light: "var(--plotwright-light,contents)", dark: "var(--plotwright-dark,none)" };
const pixels = (points: number) => Math.round((points * 96) / 72);

function element(tagName: string, properties: Properties, children: ElementContent[] = []): Element {
  return { type: "element", tagName, properties, children };
}

export function figureElement(figure: Embedded, isBlock: boolean, files?: Files): Element {
  const { variants, alt, caption } = figure;
  const size = { width: pixels(figure.width), height: pixels(figure.height) };
  const pictures = variants.map(({ scheme, svg, name }) => {
    const picture = files
      ? element("img", { src: publish(name, svg, files), alt, ...size, loading: "lazy", style: FLUID })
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

function publish(name: string, svg: string, { outDir, urlPrefix }: Files): string {
  const path = join(outDir, name);
  mkdirSync(outDir, { recursive: true });
  // Writing it again would wake a dev server's watcher.
  if (!existsSync(path) || readFileSync(path, "utf8") !== svg) writeFileSync(path, svg);
  return urlPrefix.replace(/[^/]$/, "$&/") + name;
}
