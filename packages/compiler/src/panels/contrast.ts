import type { Theme } from "@plotwright/layout";
import type { Color } from "@plotwright/scene";
import type { Panel } from "./panel.ts";

/** By WCAG's measure, where 1 is none and body text wants 4.5. */
const LEAST_CONTRAST = 2;

function luminanceOf({ r, g, b }: Color): number {
  const linear = (level: number) => (level <= 10 ? level / 3294.6 : ((level / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** Labels and rules inside a frame take the theme's ink, which a background chosen apart from the theme may swallow. */
export function checkFrameContrast({ spec, site }: Panel, theme: Theme): void {
  const ground = spec.frame?.background;
  if (!ground || ground.a < 0.8) return;
  const [darker, lighter] = [ground, theme.text.annotation.color].map(luminanceOf).sort((a, b) => a - b);
  if ((lighter + 0.05) / (darker + 0.05) >= LEAST_CONTRAST) return;
  site.at("frame", "background").report({
    severity: "warning",
    code: "low-contrast",
    message: "The theme's text and rules can hardly be seen on this background.",
    hint: "Choose a colour nearer that of the page, or give what stands in the frame a `color` of its own and silence this.",
  });
}
