import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Embedded } from "@plotwright/build/markdown";

export interface Files {
  readonly outDir: string;
  readonly urlPrefix: string;
}

const FLUID = "max-width:100%;height:auto;display:inline-block;vertical-align:middle";
/** The stylesheet sets these variables. Without it, the light variant shows. */
const DISPLAY = { light: "var(--plotwright-light,contents)", dark: "var(--plotwright-dark,none)" };
const pixels = (points: number) => Math.round((points * 96) / 72);

/** `v-pre` keeps Vue from reading `{{ }}` in a label, and means nothing elsewhere. */
export function figureHtml(figure: Embedded, isBlock: boolean, asText: (text: string) => string, files?: Files) {
  const { variants, caption } = figure;
  const alt = asText(figure.alt);
  const size = `width="${pixels(figure.width)}" height="${pixels(figure.height)}"`;
  const pictures = variants.map(({ scheme, svg, name }) => {
    const picture = files
      ? `<img src="${asText(publish(name, svg, files))}" alt="${alt}" ${size} loading="lazy" style="${FLUID}">`
      : `<svg aria-label="${alt}" style="${FLUID}"${svg.trimEnd().slice("<svg".length)}`;
    if (variants.length === 1) return picture;
    return `<span class="plotwright-${scheme}" style="display:${DISPLAY[scheme]}">${picture}</span>`;
  });
  if (!isBlock) {
    // A paragraph can't hold a `<figure>`.
    const title = caption ? ` title="${asText(caption)}"` : "";
    return `<span class="plotwright-inline"${title} v-pre>${pictures.join("")}</span>`;
  }
  const below = caption ? `<figcaption>${asText(caption)}</figcaption>` : "";
  return `<figure class="plotwright" v-pre>${pictures.join("")}${below}</figure>\n`;
}

function publish(name: string, svg: string, { outDir, urlPrefix }: Files): string {
  const path = join(outDir, name);
  mkdirSync(outDir, { recursive: true });
  // Writing it again would wake a dev server's watcher.
  if (!existsSync(path) || readFileSync(path, "utf8") !== svg) writeFileSync(path, svg);
  return urlPrefix.replace(/[^/]$/, "$&/") + name;
}
