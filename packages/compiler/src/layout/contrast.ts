import { warn } from "@plotwright/diagnostics/internal";
import { definitionOf } from "@plotwright/layers/internal";
import type { Theme } from "@plotwright/layout/internal";
import type { Color } from "@plotwright/scene";
import { contrastOf, luminanceOf } from "@plotwright/scene/internal";
import type { Panel } from "../panels/panel.ts";

/** By WCAG's measure, where 1 is none and body text wants 4.5. */
const LEAST_CONTRAST = 2;

/** For a layer's own colour, which may be faint on purpose: pale greys on white often are. */
const LEAST_FOR_MARKS = { dark: 1.5, light: 1.05 };
/** What a clear page with pale text is likely to be laid on. */
const DARK_PAGE = { r: 27, g: 27, b: 31, a: 1 };
/** The opaque colour behind a panel's data. Undefined where the page shows through. */
export function groundOf({ spec }: Panel, theme: Theme): Color | undefined {
  return [spec.frame?.background, theme.frame.background, spec.background, theme.background].find(
    (color) => color && color.a >= 0.8,
  );
}

/** A colour that was chosen for one theme may be lost under another, as black is under `dark`. */
export function checkLayerContrast(panel: Panel, theme: Theme): void {
  const ground = groundOf(panel, theme) ?? (luminanceOf(theme.text.annotation.color) > 0.5 ? DARK_PAGE : undefined);
  // A layer that has failed may be the very ground of the others.
  if (!ground || panel.layers.length < panel.layerSpecs.length) return;
  const least = LEAST_FOR_MARKS[luminanceOf(ground) < 0.18 ? "dark" : "light"];
  for (const [index, { spec, site }] of panel.layers.entries()) {
    const under = panel.coordinates === "3d" ? panel.layers : panel.layers.slice(0, index);
    const isOverFill = under.some((one) => !["line", "points", "thin"].includes(definitionOf(one.spec).ink ?? ""));
    const hasOwnGround =
      ("background" in spec && spec.background) || ("fill" in spec && spec.fill) || definitionOf(spec).ink === "ground";
    const color = "color" in spec ? spec.color : undefined;
    if (isOverFill || hasOwnGround || !color?.a || contrastOf(color, ground) >= least) continue;
    warn(
      site.at("color"),
      "low-contrast",
      "This colour can hardly be seen on the figure's background.",
      "Leave `color` out, and the theme will choose one. A middle tone, such as `gray`, shows on light and dark pages alike.",
    );
  }
}

/** Labels and rules inside a frame take the theme's ink, which a background chosen apart from the theme may swallow. */
export function checkFrameContrast({ spec, site }: Panel, theme: Theme): void {
  const ground = spec.frame?.background;
  if (!ground || ground.a < 0.8) return;
  if (contrastOf(ground, theme.text.annotation.color) >= LEAST_CONTRAST) return;
  warn(
    site.at("frame", "background"),
    "low-contrast",
    "The theme's text and rules can hardly be seen on this background.",
    "Choose a colour nearer that of the page, or give what stands in the frame a `color` of its own and silence this.",
  );
}
