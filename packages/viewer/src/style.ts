import type { Color } from "@plotwright/scene";
import { lumaOf } from "@plotwright/scene/internal";

const tint = (percent: number) => `color-mix(in srgb, var(--pw-ink) ${percent}%, var(--pw-ground))`;

const rules = () => `
.pw-viewer { background: var(--pw-ground); color: var(--pw-ink); font: 13px/1.4 system-ui, sans-serif; text-align: left }
.pw-viewer, .pw-viewer * { box-sizing: border-box }
.pw-viewer [hidden], .pw-sliders:empty, .pw-edits:empty, .pw-viewer .pw-note:empty { display: none !important }
.pw-viewer :focus { outline: none }
.pw-viewer :focus-visible:not(.pw-stage) { outline: 2px solid var(--pw-accent); outline-offset: 1px }
.pw-viewer button { margin: 0; padding: 0; border: 0; border-radius: 6px; background: none; color: inherit; font: inherit; cursor: pointer }
.pw-stage { position: relative; touch-action: pan-y; user-select: none; -webkit-user-select: none; -webkit-tap-highlight-color: transparent }
.pw-stage:focus-within { touch-action: none }
.pw-viewer .pw-picture > svg { display: block; width: 100%; max-width: none; height: auto; pointer-events: none }
.pw-panel, .pw-entry, .pw-draggable, .pw-box, .pw-ghost, .pw-marks, .pw-readout, .pw-note, .pw-speech { position: absolute }
.pw-box, .pw-ghost, .pw-marks, .pw-readout, .pw-note { pointer-events: none }
.pw-panel[data-drag=move] { cursor: grab }
.pw-panel, .pw-boxing .pw-panel[data-drag] { cursor: crosshair }
.pw-dragging:not(.pw-boxing) { cursor: grabbing }
.pw-draggable { cursor: move }
.pw-draggable:hover, .pw-ghost { outline: 1px dashed var(--pw-accent) }
.pw-ghost { opacity: .85 }
.pw-ghost > svg { display: block; width: 100%; height: 100% }
.pw-viewer .pw-entry { border-radius: 3px }
.pw-box { border: 1px solid var(--pw-accent); background: color-mix(in srgb, var(--pw-accent) 12%, transparent) }
.pw-marks { inset: 0; width: 100%; height: 100%; fill: none; stroke-linecap: round }
.pw-marks path { vector-effect: non-scaling-stroke }
.pw-tangent, .pw-cursor { stroke: ${tint(75)}; stroke-width: 1.25px }
.pw-halo { stroke: var(--pw-ground); stroke-width: 13px }
.pw-dot { stroke: var(--pw-series); stroke-width: 9px }
.pw-readout { display: grid; grid-template-columns: auto auto; gap: 0 12px; width: max-content; max-width: min(22em, 100%); padding: 5px 9px;
  border: 1px solid ${tint(18)}; border-radius: 6px; background: color-mix(in srgb, var(--pw-ground) 94%, transparent);
  box-shadow: 0 2px 8px #0000001a; font-size: 12px; font-variant-numeric: tabular-nums; overflow-wrap: anywhere }
.pw-readout b { grid-column: 1 / -1; font-weight: 600 }
.pw-readout span { color: ${tint(70)} }
.pw-readout span[data-role] { color: inherit; text-align: right }
.pw-note { z-index: 1; left: 50%; top: 8px; width: max-content; max-width: 90%; translate: -50%; padding: 5px 12px; border-radius: 6px; background: ${tint(88)}; color: var(--pw-ground) }
.pw-speech { width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
.pw-toolbar { display: flex; flex-wrap: wrap; gap: 2px; padding: 4px 8px 6px; color: ${tint(68)} }
.pw-toolbar > span { flex: 1 }
.pw-viewer .pw-toolbar button { display: grid; place-items: center; flex: 0 1 auto; width: 34px; height: 30px; font-size: 11px; font-weight: 600; letter-spacing: .02em }
.pw-toolbar svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linecap: round; stroke-linejoin: round }
.pw-viewer .pw-toolbar [aria-pressed=true] { background: ${tint(9)}; color: var(--pw-ink) }
.pw-viewer .pw-toolbar [aria-disabled=true] { opacity: .4; cursor: default }
.pw-sliders { display: grid; grid-template-columns: fit-content(40%) minmax(0, 26em) minmax(4.5em, max-content); justify-content: center; gap: 2px 12px; padding: 6px 16px }
.pw-sliders label { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: center; overflow-wrap: anywhere }
.pw-sliders input { width: 100%; height: 26px; margin: 0; accent-color: var(--pw-accent); cursor: pointer }
.pw-value { font-variant-numeric: tabular-nums }
.pw-viewer .pw-help { display: table; margin: 4px auto 12px; border-collapse: collapse; font: inherit; font-size: 12px; color: ${tint(72)} }
.pw-viewer .pw-help :is(tr, th, td) { padding: 3px 12px; border: 0; background: none; color: inherit; font: inherit; text-align: left }
.pw-viewer .pw-help th { color: var(--pw-ink) }
.pw-edits { display: grid; gap: 8px; padding: 4px 12px 12px }
.pw-edit { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 4px; padding: 6px 6px 10px 12px; border-radius: 8px; background: ${tint(5)} }
.pw-edit > span { color: ${tint(72)} }
.pw-viewer .pw-edit button { padding: 4px 10px; color: var(--pw-accent); font-weight: 600 }
.pw-viewer .pw-edit :is(pre, code) { margin: 0; font: 12px/1.5 ui-monospace, monospace }
.pw-edit pre { grid-column: 1 / -1; overflow-x: auto }
@media (hover: hover) { .pw-viewer button:not([aria-disabled=true]):hover { background: color-mix(in srgb, var(--pw-ink) 8%, transparent) } }
@media (pointer: coarse) { .pw-viewer .pw-toolbar button { width: 36px; height: 40px } .pw-sliders input { height: 36px } }
@media print { .pw-toolbar, .pw-help, .pw-edits, .pw-marks, .pw-readout { display: none !important } }`;

let sheet: CSSStyleSheet | undefined;

/** An adopted sheet needs no leave from a page's content security policy. */
export function adoptStyle(element: Element): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(rules());
  }
  const root = element.getRootNode();
  const { adoptedStyleSheets } = root instanceof ShadowRoot ? root : document;
  if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
}

/** The controls take the figure's colours. Behind a transparent figure, the page shows. */
export function applyTheme({ style }: HTMLElement, ground: Color | undefined, isTransparent: boolean): void {
  const { r, g, b } = ground && ground.a > 0 ? ground : { r: 255, g: 255, b: 255 };
  const isDark = lumaOf({ r, g, b }) < 128;
  style.setProperty("--pw-ground", `rgb(${r} ${g} ${b})`);
  style.setProperty("--pw-ink", isDark ? "#e8eaed" : "#1f2328");
  style.setProperty("--pw-accent", isDark ? "#6cb6ff" : "#0b66b2");
  style.colorScheme = isDark ? "dark" : "light";
  style.background = isTransparent ? "none" : "";
}
