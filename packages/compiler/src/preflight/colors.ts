import type { Site } from "@plotwright/diagnostics";
import { warn } from "@plotwright/diagnostics/internal";
import type { Color } from "@plotwright/scene";
import type { Deficiency } from "@plotwright/scene/internal";
import { DEFICIENCIES, difference, over, seenWith } from "@plotwright/scene/internal";
import { type DrawnLayer, withInsets } from "../layout/drawing.ts";
import { type Entry, legendsOf } from "./legends.ts";
import { oneOf, quoted, rounded, type Submission } from "./submission.ts";

/** In CIEDE2000. The closest of Okabe and Ito's colours stay above it, and CSS's red and green fall below. */
const LEAST_DIFFERENCE = 10;

const COLOR_KEYS = ["color", "fill", "colors", "lineColor"];
const WHITE = { r: 255, g: 255, b: 255, a: 1 };

/** Warns of legend entries that only colour tells apart, where some readers can't see the difference. */
export function checkColors(submission: Submission): void {
  const { spec, site, layout, theme } = submission;
  const palette = spec.theme?.palette && site.at("theme", "palette");
  const namedSite = ({ name }: Entry) => {
    const [key] =
      Object.entries(spec.series ?? {}).find(([own, { label, color }]) => color && (label?.text ?? own) === name) ?? [];
    return key === undefined ? undefined : site.at("series", key, "color");
  };
  // The themes' own palettes are safe, so most figures end here.
  if (!palette && !spec.series && !withInsets(layout.panels).some(({ drawn }) => drawn.layers.some(colorSite))) return;

  const ground = over(theme.theme.frame.background ?? { ...WHITE, a: 0 }, over(theme.theme.background, WHITE));
  const reported = new Set<unknown>();
  for (const entries of legendsOf(submission)) {
    entries.forEach((entry, index) => {
      for (const other of entries.slice(0, index)) {
        if (other.form !== entry.form || other.name === entry.name || entry.paints.length === 0) continue;
        const culprit = [...entry.layers, ...other.layers].find(colorSite);
        // The series of one layer share its colour, in tints of our own making.
        const isOneLayer =
          culprit && entry.layers.includes(culprit) && other.layers.includes(culprit) && !("colors" in culprit.spec);
        const at = culprit ? colorSite(culprit) : (namedSite(entry) ?? namedSite(other) ?? palette);
        if (!at || isOneLayer || reported.has(culprit)) continue;
        const trouble = confusionOf(other, entry, ground);
        if (!trouble) continue;
        reported.add(culprit);
        const hint =
          "Give one of them another `dash`, `marker` or `hatch`, make it much lighter or darker, or use the theme's own colours.";
        warn(at, "similar-colors", `${quoted(other.name)} and ${quoted(entry.name)} ${trouble}.`, hint);
      }
    });
  }
}

function confusionOf(first: Entry, second: Entry, ground: Color): string | undefined {
  const apart = (paint: (color: Color) => Color, deficiency?: Deficiency) =>
    Math.max(
      ...first.paints.map((color, index) =>
        difference(seenWith(paint(color), deficiency), seenWith(paint(second.paints[index] ?? color), deficiency)),
      ),
    );
  const drawn = (deficiency?: Deficiency) => apart((color) => over(color, ground), deficiency);
  // Any two washes are pale and so close; they are at fault only if their colours are close at full strength too.
  const isConfused = (deficiency?: Deficiency) =>
    drawn(deficiency) < LEAST_DIFFERENCE && apart((color) => color, deficiency) < LEAST_DIFFERENCE;
  const measure = (least: number) =>
    `their colours differ by ${rounded(least, 1)} (CIEDE2000), where ${LEAST_DIFFERENCE} is needed`;
  if (isConfused()) return `look alike to every reader: ${measure(drawn())}`;
  const affected = DEFICIENCIES.filter(isConfused);
  return affected.length > 0
    ? `look alike to readers with ${oneOf(affected)}: ${measure(Math.min(...affected.map(drawn)))}`
    : undefined;
}

/** Where a layer is given a colour, if it is. */
function colorSite({ spec, site }: DrawnLayer): Site | undefined {
  const keyIn = (holder: object) =>
    Object.entries(holder).find(([key, value]) => COLOR_KEYS.includes(key) && typeof value === "object")?.[0];
  const own = keyIn(spec);
  if (own) return site.at(own);
  const ofMarker = "marker" in spec && spec.marker && keyIn(spec.marker);
  return ofMarker ? site.at("marker", ofMarker) : undefined;
}
