import type { LiveFigure } from "@plotwright/compiler/internal";
import { make } from "./dom.ts";
import { ARROWS, describeKeys, pressKey } from "./keyboard.ts";
import { canMove } from "./moves.ts";
import type { Parts } from "./parts.ts";

/** Unseen elements over panels, legend entries and what can be dragged. They outlive each picture, and so keep focus. */
export class Targets {
  readonly #parts: Parts;
  readonly #panels = make("div");
  readonly #draggables = make("div");
  readonly #entries = make("div", { role: "group" });
  #live?: LiveFigure;

  constructor(parts: Parts) {
    this.#parts = parts;
    parts.stage.picture.after(this.#panels, this.#draggables, this.#entries);
    parts.stage.element.addEventListener("keydown", ({ key, target }) => {
      if (key !== "Escape") return;
      if (parts.tracer.cursor) parts.tracer.moveTo(undefined);
      else if (target instanceof HTMLElement) target.blur();
    });
  }

  show(live: LiveFigure): void {
    const { stage, edits } = this.#parts;
    this.#live = live;
    for (const [element, panel] of matched(this.#panels, live.panels, (index) => this.#panel(index))) {
      stage.place(element, panel.frame);
      const name = live.panels.length > 1 ? `Panel ${panel.index + 1} of ${live.panels.length}` : "Plot";
      element.ariaLabel = `${name}. ${describeKeys(panel)}`;
      element.dataset.drag = canMove(panel) && (panel.can.turn || !panel.can.solve) ? "move" : "";
    }
    const draggables = edits ? live.draggables : [];
    for (const [element, { box, kind }] of matched(this.#draggables, draggables, (index) => this.#draggable(index))) {
      stage.place(element, box);
      element.ariaLabel = `Move the ${kind} with the arrow keys`;
    }
    for (const [element, entry] of matched(this.#entries, live.legendEntries, (index) => this.#entry(index))) {
      stage.place(element, entry.box);
      element.ariaLabel = entry.label;
      element.ariaPressed = `${!entry.hidden}`;
    }
    this.#entries.ariaLabel = live.legendEntries.length > 0 ? "Series shown" : null;
  }

  #panel(index: number): HTMLElement {
    const { moves, tracer } = this.#parts;
    const element = make("div", { class: "pw-panel", role: "application", tabindex: 0 });
    element.addEventListener("focus", () => {
      moves.current = index;
    });
    element.addEventListener("blur", () => tracer.moveTo(undefined));
    onKey(element, (event) => this.#live !== undefined && pressKey(this.#parts, this.#live.panels[index], event));
    return element;
  }

  #draggable(index: number): HTMLElement {
    const element = make("div", { class: "pw-draggable", role: "application", tabindex: 0 });
    onKey(element, ({ key, shiftKey }) => {
      const [arrow, thing, step] = [ARROWS[key], this.#live?.draggables[index], shiftKey ? 10 : 2];
      if (arrow && thing) this.#parts.edits?.nudge(thing, arrow[0] * step, arrow[1] * step);
      return arrow !== undefined;
    });
    return element;
  }

  #entry(index: number): HTMLElement {
    const element = make("button", { class: "pw-entry", type: "button" });
    element.addEventListener("click", () =>
      this.#parts.session.request(({ live }) => ({ state: live.legendEntries[index]?.toggle() })),
    );
    return element;
  }
}

/** The browser keeps its own shortcuts. */
function onKey(element: HTMLElement, handle: (event: KeyboardEvent) => boolean): void {
  element.addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey || event.altKey) && handle(event)) event.preventDefault();
  });
}

/** Gives `parent` one child for each item. */
function matched<Item>(parent: HTMLElement, items: readonly Item[], create: (index: number) => HTMLElement) {
  while (parent.children.length > items.length) parent.lastElementChild?.remove();
  while (parent.children.length < items.length) parent.append(create(parent.children.length));
  return items.map((item, index) => [parent.children[index] as HTMLElement, item] as const);
}
