import { type Color, PathBuilder, type SceneNode, type Stroke, Verb } from "@plotwright/scene";
import { contrastBetween, luminanceOf } from "@plotwright/scene/internal";
import type { PlacedText } from "../model.ts";
import type { Theme } from "../theme.ts";
import type { AxisInput, FrameInput } from "./model.ts";

/** As a WCAG ratio. It lets the stronger series colours through unchanged. */
const LEAST_CONTRAST = 3.3;
const HALO_WIDTH = 0.3;

export function stroked(path: PathBuilder, stroke: Stroke): SceneNode[] {
  const built = path.build();
  return built.verbs.length > 0 ? [{ kind: "path", path: built, stroke }] : [];
}

/** For the frame's lines, or for those of an axis with a style of its own. */
export function lineStroke(frame: FrameInput | undefined, { axis }: Theme, own?: AxisInput): Stroke {
  return {
    ...axis.line,
    color: own?.color ?? frame?.color ?? axis.line.color,
    width: own?.lineWidth ?? frame?.lineWidth ?? axis.line.width,
  };
}

interface GridPaint {
  readonly over: boolean;
  readonly major: Stroke;
  readonly minor?: Stroke;
}

/** Undefined for an axis with no grid. `usual` says whether it would have one unasked. */
export function gridPaint(axis: AxisInput, usual: boolean, theme: Theme): GridPaint | undefined {
  const grid = axis.grid ?? (usual && axis.visible !== false && axis.kind !== "category");
  if (!grid) return undefined;
  const { minor = grid === "minor", over = false, color, lineWidth, dash } = typeof grid === "object" ? grid : {};
  const styled = (base: Stroke, strength: number): Stroke => ({
    ...base,
    color: color ? { ...color, a: color.a * strength } : base.color,
    width: lineWidth ?? base.width,
    dash: dash ?? base.dash,
    // A dot is a dash of no length.
    cap: dash?.[0] === 0 ? "round" : base.cap,
  });
  return { over, major: styled(theme.grid.major, 1), minor: minor ? styled(theme.grid.minor, 0.45) : undefined };
}

/** An axis's colour, darkened (or on a dark page lightened) until it reads as text. */
export function textColor({ color }: AxisInput, theme: Theme): Color | undefined {
  if (!color) return undefined;
  const inkIsDark = luminanceOf(theme.text["tick-label"].color) < 0.18;
  const page = theme.background.a > 0.5 ? luminanceOf(theme.background) : Number(inkIsDark);
  const target = page > 0.18 ? 0 : 255;
  for (let share = 0; ; share += 0.04) {
    const mix = (level: number) => Math.round(level + (target - level) * Math.min(1, share));
    const mixed = { r: mix(color.r), g: mix(color.g), b: mix(color.b), a: 1 };
    if (contrastBetween(luminanceOf(mixed), page) >= LEAST_CONTRAST || share >= 1) return mixed;
  }
}

/** The colour behind a frame's data. Undefined where the page shows through, so that nothing can imitate it. */
export function groundOf(frame: FrameInput | undefined, theme: Theme): Color | undefined {
  const own = frame?.background ?? theme.frame.background;
  if (own?.a === 1) return own;
  const page = theme.background;
  if (page.a < 1) return undefined;
  if (!own) return page;
  const mix = (channel: "r" | "g" | "b") => Math.round(own[channel] * own.a + page[channel] * (1 - own.a));
  return { r: mix("r"), g: mix("g"), b: mix("b"), a: 1 };
}

/** A rim round a text's glyphs, which hides far less of the data than a box would. */
export function haloOf({ node }: PlacedText, color: Color | undefined): SceneNode[] {
  if (!color || node.kind !== "text" || node.runs.length === 0) return [];
  const [cos, sin] = [Math.cos((node.angle * Math.PI) / 180), Math.sin((node.angle * Math.PI) / 180)];
  const path = new PathBuilder();
  for (const { face, size, glyphs } of node.runs) {
    for (const glyph of glyphs) {
      const { verbs, coordinates } = face.outline(glyph.id);
      let next = 0;
      const point = (): [number, number] => {
        const [u, v] = [glyph.x + size * coordinates[next++], glyph.y + size * coordinates[next++]];
        return [node.x + u * cos + v * sin, node.y - u * sin + v * cos];
      };
      for (const verb of verbs) {
        if (verb === Verb.move) path.moveTo(...point());
        else if (verb === Verb.line) path.lineTo(...point());
        else if (verb === Verb.cubic) path.bezierCurveTo(...point(), ...point(), ...point());
        else path.closePath();
      }
    }
  }
  return [
    {
      kind: "path",
      path: path.build(),
      fill: color,
      stroke: { color, width: HALO_WIDTH * node.runs[0].size, join: "round" },
    },
  ];
}
