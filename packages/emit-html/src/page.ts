import { createHash } from "node:crypto";
import { emitSvg } from "@plotwright/emit-svg";
import type { Color, Scene } from "@plotwright/scene";

interface Scripts {
  readonly boot: string;
  /** Of the scripts that `boot` unpacks. */
  readonly hashes: readonly string[];
  readonly payload: object;
}

/** How much larger than in print a figure may be shown. */
const MOST_ENLARGEMENT = 1.75;
const WHITE = { r: 255, g: 255, b: 255, a: 1 };

const hashOf = (text: string) => createHash("sha256").update(text).digest("base64");
const allowed = (hashes: readonly string[]) => hashes.map((hash) => `'sha256-${hash}'`).join(" ");
const asText = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

export function pageMarkup(scene: Scene, name: string, ground: Color | undefined, scripts: Scripts): string {
  const style = styleOf(scene, ground && ground.a > 0 ? ground : WHITE);
  const policy = [
    "default-src 'none'",
    `script-src ${allowed([hashOf(scripts.boot), ...scripts.hashes])} 'wasm-unsafe-eval'`,
    `style-src ${allowed([hashOf(style)])}`,
    // SVG says how to scale its images in an attribute.
    "style-src-attr 'unsafe-inline'",
    "img-src data: blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Plotwright">
<title>${asText(scene.title || name)}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<main>
${emitSvg(scene)}</main>
<script type="application/json" id="payload">${JSON.stringify(scripts.payload).replaceAll("<", "\\u003c")}</script>
<script>${scripts.boot}</script>
</body>
</html>
`;
}

/** The figure is as large as the window allows with its controls in sight, but a low window doesn't shrink it. */
function styleOf({ width, height }: Scene, { r, g, b }: Color): string {
  const fitting = `(100svh - 200px) * ${(width / height).toFixed(4)}`;
  const clamped = `clamp(${Math.round(width)}pt, ${fitting}, ${Math.round(MOST_ENLARGEMENT * width)}pt)`;
  return `
html { background: rgb(${r} ${g} ${b}) }
body { display: flex; flex-direction: column; min-height: 100svh; margin: 0 }
main { width: ${clamped}; max-width: 100%; margin: clamp(8px, 4vh, 40px) auto auto }
main > svg { display: block; width: 100%; height: auto }
footer { padding: 4px 8px; text-align: right }
footer button { padding: 6px; border: 0; background: none; color: ${r + g + b < 384 ? "#9aa0a6" : "#6b7178"}; font: 11px system-ui, sans-serif; cursor: pointer }
@media print { footer { display: none } }
`;
}
