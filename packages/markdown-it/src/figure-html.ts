import { DISPLAY, FLUID, type Publish, pixelSize } from "@plotwright/build/internal/plugins";
import type { Embedded } from "@plotwright/build/markdown";

/** `v-pre` keeps Vue from reading `{{ }}` in a label, and means nothing elsewhere. */
export function figureHtml(figure: Embedded, isBlock: boolean, asText: (text: string) => string, publish?: Publish) {
  const { variants, caption } = figure;
  const alt = asText(figure.alt);
  const { width, height } = pixelSize(figure);
  const size = `width="${width}" height="${height}"`;
  const pictures = variants.map(({ scheme, svg, name }) => {
    const picture = publish
      ? `<img src="${asText(publish(name, svg))}" alt="${alt}" ${size} loading="lazy" style="${FLUID}">`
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
