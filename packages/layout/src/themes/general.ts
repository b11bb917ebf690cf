import { defaultTheme, rgb, type Theme } from "../theme.ts";
import { mapText, recolor, scaleTheme } from "./adjust.ts";

export function dark(): Theme {
  const theme = recolor(defaultTheme, { color: rgb(0xeceef2), background: rgb(0x16181d) });
  return {
    ...theme,
    colorBar: {
      ...theme.colorBar,
      // As on a white page, values near the centre recede into the ground.
      divergingScheme: [0xa6d8ff, 0x3b86c4, 0x2a2d35, 0xc9573b, 0xffc2a1].map(rgb),
    },
    series: {
      ...theme.series,
      // The default's hues in the same order, lightened.
      palette: [0x4aa3f0, 0xf5803e, 0x3ddbb0, 0xc76fa5, 0xf5dc5a, 0xb5e3ff, 0x9a9a9a].map(rgb),
      washOpacity: 0.28,
    },
  };
}

export function minimal(): Theme {
  const theme = mapText(defaultTheme, (_, role) => ({
    ...(role === "tick-label" && { color: rgb(0x555555) }),
    ...((role === "legend-title" || role === "panel-title" || role === "panel-caption") && { weight: "normal" }),
  }));
  const clear = { ...theme.background, a: 0 };
  return {
    ...theme,
    axis: { ...theme.axis, line: { color: rgb(0x666666), width: 0.5 }, tickLength: 2.5, minorTickLength: 1.5 },
    frame: { style: "offset" },
    space: { ...theme.space, planes: [clear, clear, clear] },
    grid: { ...theme.grid, visible: false },
    colorBar: { ...theme.colorBar, thickness: 6 },
  };
}

export function mono(): Theme {
  const theme = recolor(defaultTheme, { color: rgb(0x000000) });
  // It rises all the way even about a centre, since a grey can't show a sign.
  const greys = [0xefefef, 0x222222].map(rgb);
  return {
    ...theme,
    grid: { ...theme.grid, visible: false },
    colorBar: { ...theme.colorBar, scheme: greys, divergingScheme: greys, cyclicScheme: [...greys, greys[0]] },
    series: {
      ...theme.series,
      // Five greys against six patterns give thirty series before one repeats.
      palette: [0x000000, 0x555555, 0x222222, 0x707070, 0x3c3c3c].map(rgb),
      patterns: true,
      lineWidth: 1.2,
      washOpacity: 0.13,
    },
  };
}

export function slides(): Theme {
  const theme = scaleTheme(defaultTheme, 1.4);
  return {
    ...theme,
    padding: 10,
    grid: { ...theme.grid, major: { ...theme.grid.major, color: rgb(0xdddddd) } },
    series: { ...theme.series, lineWidth: 2.5 },
  };
}
