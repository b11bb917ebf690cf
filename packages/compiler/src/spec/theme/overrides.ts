import type { Site } from "@plotwright/diagnostics";
import { dashLengths } from "@plotwright/layers/internal";
import { mapText, recolor, scaleTheme, schemeNamed, type Theme, thinnerLine } from "@plotwright/layout/internal";
import type { Color, Stroke } from "@plotwright/scene";
import type { Spec } from "@plotwright/schema";
import { fontProblem, styleOfFont } from "@plotwright/text/internal";
import { unknownScheme } from "../../keys/color.ts";

export type ThemeSpec = NonNullable<Spec["theme"]>;

/** The broad keys go first, so that a narrow one has the last word. */
export function applyOverrides(base: Theme, spec: ThemeSpec): Theme {
  const scaled = spec.scale ? scaleTheme(base, spec.scale) : base;
  const theme = withText(spec.color || spec.background ? recolor(scaled, spec) : scaled, spec);
  const { axis, space, legend, annotation } = theme;
  const { ticks = {}, planes = {} } = spec;
  return {
    ...over(theme, { padding: spec.padding }),
    columnWidths: over(theme.columnWidths, spec.columns),
    axis: over(axis, {
      line: restyled(axis.line, spec.axis),
      zeroLine: restyled(axis.zeroLine, spec.zeroLine),
      tickDirection: ticks.direction,
      tickLength: ticks.length,
      minorTickLength: ticks.minorLength ?? (ticks.length && (ticks.length * axis.minorTickLength) / axis.tickLength),
    }),
    frame: over(theme.frame, spec.frame),
    space: over(space, {
      planes: planes.fill && [planes.fill, planes.fill, planes.fill],
      grid: planes.gridColor ?? spec.grid?.color,
      rim: restyled(space.rim, planes),
    }),
    legend: over(legend, { boxed: spec.legend?.boxed, border: restyled(legend.border, spec.legend) }),
    colorBar: over(theme.colorBar, {
      ...spec.colorBar,
      scheme: spec.colorScheme,
      divergingScheme: spec.divergingScheme,
    }),
    annotation: over(annotation, { line: restyled(annotation.line, spec.annotation), fill: spec.annotation?.fill }),
    panels: over(theme.panels, spec.panels),
    grid: spec.grid ? gridOf(theme.grid, spec.grid) : theme.grid,
    series: seriesOf(theme, spec),
  };
}

function over<Part extends object>(part: Part, changes: NoInfer<Partial<Part>> = {}): Part {
  return { ...part, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) };
}

function restyled(stroke: Stroke, { color, lineWidth }: { color?: Color; lineWidth?: number } = {}): Stroke {
  return over(stroke, { color, width: lineWidth });
}

function withText(theme: Theme, { font, fontSize, text = {} }: ThemeSpec): Theme {
  const usual = theme.text["axis-label"].size;
  return mapText(theme, (style, role) => {
    const own = text[role.replace(/-(.)/, (_, first) => first.toUpperCase()) as keyof typeof text];
    const broad = over(style, { font, size: fontSize && (style.size * fontSize) / usual });
    return over({ ...broad, ...styleOfFont(own?.font ?? font) }, own);
  });
}

function gridOf({ major, minor }: Theme["grid"], spec: NonNullable<ThemeSpec["grid"]>): Theme["grid"] {
  const { visible = true, color, lineWidth, minorColor = color && { ...color, a: 0.45 * color.a } } = spec;
  const dash = spec.dash && dashLengths(spec.dash);
  // A dot is a dash of no length.
  const pattern = { dash, cap: dash?.[0] === 0 ? "round" : undefined } as const;
  return {
    visible,
    visibleInPolarAnd3d: visible,
    major: over(restyled(major, spec), pattern),
    minor: over(restyled(minor, { color: minorColor, lineWidth }), pattern),
  };
}

function seriesOf(theme: Theme, { palette, lineWidth, markerSize, series = {} }: ThemeSpec): Theme["series"] {
  return over(theme.series, {
    palette,
    lineWidth,
    markerSize,
    thinLineWidth: series.thinLineWidth ?? (lineWidth && thinnerLine(theme, lineWidth / theme.series.lineWidth)),
    patterns: series.patterns,
    washOpacity: series.fillOpacity,
    hatchSpacing: series.hatchSpacing,
    backdrop: series.neutralColor,
  });
}

/** Reports unknown fonts and schemes where the theme names them, and drops them, so that no use is blamed. */
export function soundNames(spec: ThemeSpec, ownFamilies: readonly string[], site: Site): ThemeSpec {
  const font = (name: string | undefined, at: Site) => {
    const problem = name === undefined ? undefined : fontProblem(name, ownFamilies);
    if (problem) at.at("font").report(problem);
    return problem ? undefined : name;
  };
  const scheme = (key: "colorScheme" | "divergingScheme") => {
    const given = spec[key];
    return typeof given === "string" && !schemeNamed(given) ? unknownScheme(given, site.at(key)) : given;
  };
  const roles = Object.entries(spec.text ?? {}).map(([role, style]) => [
    role,
    { ...style, font: font(style?.font, site.at("text", role)) },
  ]);
  return {
    ...spec,
    font: font(spec.font, site),
    text: Object.fromEntries(roles),
    colorScheme: scheme("colorScheme"),
    divergingScheme: scheme("divergingScheme"),
  };
}
