import { make, makeSvg } from "./dom.ts";
import { ZOOM_STEP } from "./keyboard.ts";
import type { Parts } from "./parts.ts";
import { save } from "./save.ts";
import { isUntouched, type View } from "./session.ts";

const LENS = "M12 7A5 5 0 1 1 2 7a5 5 0 0 1 10 0m-1.4 3.6L14 14M5 7h4";
const ICONS = {
  in: `${LENS}M7 5v4`,
  out: LENS,
  box: "M2 5V3h2m3 0h2m3 0h2v2m0 6v2h-2m-3 0H7m-3 0H2v-2m0-2.5v-1m12 0v1",
  reset: "M2.6 9.5a5.6 5.6 0 1 0 .6-4.3M2.7 2v3.4h3.4",
  trace: "M1.5 14C3 11 4.5 9.8 6.3 8.8m3.4-1.6C11.5 6.2 13 5 14.5 2M10 8a2 2 0 1 1-4 0 2 2 0 0 1 4 0",
  help: "M14.5 8a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M6.2 6.4C6.4 4.2 9.9 4.3 9.9 6.4 9.9 7.7 8 7.7 8 9.1M8 11.3v.1",
};

const HELP = [
  ["Pan, or turn in 3D", "Drag", "Arrows"],
  ["Zoom", "Wheel or pinch", "+ and −"],
  ["Zoom to a box", "Shift and drag", ""],
  ["Read values", "Point or tap", "Shift and arrows"],
  ["Hide a series", "Click its legend entry", "Tab, then Enter"],
  ["Start a solution", "Click the field", "Enter"],
  ["Reset a panel", "Double-click", "0"],
];

export class Toolbar {
  readonly element = make("div", { class: "pw-toolbar", role: "group", "aria-label": "Figure tools" });
  readonly help = make("table", { class: "pw-help", hidden: "" });
  readonly #zooms: HTMLElement[];
  readonly #box: HTMLElement;
  readonly #reset: HTMLElement;

  constructor(parts: Parts) {
    const { session, moves, tracer, stage } = parts;
    const zoom = (factor: number) => () => {
      const able = session.view?.live.panels.filter(({ can }) => can.zoom) ?? [];
      const panel = able.find(({ index }) => index === moves.current) ?? able[0];
      if (panel) moves.zoom(panel.index, factor);
    };
    const saver = (format: "svg" | "png") =>
      button(`Save as ${format.toUpperCase()}`, format.toUpperCase(), () =>
        session
          .settled()
          .then((view) => view && save(view, format))
          .catch((error) => stage.note(`Nothing was saved. ${error.message}`)),
      );
    this.#zooms = [
      button("Zoom in", icon("in"), zoom(ZOOM_STEP)),
      button("Zoom out", icon("out"), zoom(1 / ZOOM_STEP)),
    ];
    this.#box = toggle("Zoom to a box", icon("box"), false, (isOn) => {
      parts.boxZoom = isOn;
      stage.element.classList.toggle("pw-boxing", isOn);
    });
    this.#reset = button("Reset", icon("reset"), () => moves.resetAll());
    this.element.append(
      ...this.#zooms,
      this.#box,
      toggle("Trace values", icon("trace"), true, (isOn) => tracer.switchTo(isOn)),
      this.#reset,
      make("span"),
      saver("svg"),
      saver("png"),
      toggle("Help", icon("help"), false, (isOn) => this.help.toggleAttribute("hidden", !isOn)),
    );
    for (const [what, ...ways] of HELP) {
      this.help.append(make("tr", {}, make("th", { scope: "row" }, what), ...ways.map((way) => make("td", {}, way))));
    }
  }

  show(view: View): void {
    const zoomable = view.live.panels.filter(({ can }) => can.zoom);
    for (const element of this.#zooms) element.hidden = zoomable.length === 0;
    this.#box.hidden = zoomable.every(({ can }) => can.turn);
    // A button that is really disabled would drop the focus.
    this.#reset.ariaDisabled = `${isUntouched(view)}`;
  }
}

function icon(name: keyof typeof ICONS): SVGElement {
  return makeSvg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, makeSvg("path", { d: ICONS[name] }));
}

function button(label: string, face: Node | string, act: () => unknown): HTMLElement {
  const element = make("button", { type: "button", title: label, "aria-label": label }, face);
  element.addEventListener("click", act);
  return element;
}

function toggle(label: string, face: Node, isOn: boolean, act: (isOn: boolean) => unknown): HTMLElement {
  const element = button(label, face, () => {
    element.ariaPressed = `${element.ariaPressed !== "true"}`;
    act(element.ariaPressed === "true");
  });
  element.ariaPressed = `${isOn}`;
  return element;
}
