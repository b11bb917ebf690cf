import type { LiveDraggable, SpecEdit } from "@plotwright/compiler/internal";
import { make } from "./dom.ts";
import type { Figure, View } from "./session.ts";
import type { Stage } from "./stage.ts";

/** Offers the YAML that would keep the present view, or something that was dragged. */
export class Edits {
  readonly element = make("div", { class: "pw-edits" });
  readonly #stage: Stage;
  readonly #ghost = make("div", { class: "pw-ghost", "aria-hidden": "true" });
  #ofView: readonly SpecEdit[] = [];
  /** What was dragged stays on offer until the spec changes. By the place and key that it sets. */
  readonly #ofDrags = new Map<string, SpecEdit>();
  #figure?: Figure;
  #moved?: { thing: LiveDraggable; dx: number; dy: number };

  constructor(stage: Stage) {
    this.#stage = stage;
    stage.element.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape") return;
      this.#ofDrags.clear();
      this.#drop();
    });
  }

  show({ live, figure }: View): void {
    if (figure !== this.#figure) this.#ofDrags.clear();
    this.#figure = figure;
    this.#ofView = live.viewEdits();
    this.#drop();
  }

  /** The figure is the spec's to change, so a cutting of the picture moves instead. */
  drag(thing: LiveDraggable, dx: number, dy: number): void {
    const { x, y, width, height } = thing.box;
    if (this.#moved?.thing !== thing) {
      const cutting = this.#stage.picture.firstElementChild?.cloneNode(true) as Element;
      cutting.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
      this.#ghost.replaceChildren(cutting);
      this.#stage.element.append(this.#ghost);
    }
    this.#moved = { thing, dx, dy };
    this.#stage.place(this.#ghost, { x: x + dx, y: y + dy, width, height });
    const edit = thing.edit(dx, dy);
    this.#ofDrags.set(`${edit.place} ${edit.yaml.split(":")[0]}`, edit);
    this.#offer();
  }

  nudge(thing: LiveDraggable, dx: number, dy: number): void {
    const before = this.#moved?.thing === thing ? this.#moved : { dx: 0, dy: 0 };
    this.drag(thing, before.dx + dx, before.dy + dy);
    this.#stage.say(thing.edit(before.dx + dx, before.dy + dy).yaml);
  }

  #drop(): void {
    this.#moved = undefined;
    this.#ghost.remove();
    this.#offer();
  }

  #offer(): void {
    this.element.replaceChildren(...[...this.#ofDrags.values(), ...this.#ofView].map(card));
  }
}

function card({ path, place, yaml }: SpecEdit): HTMLElement {
  const code = make("pre", {}, yaml);
  const copy = make("button", { type: "button", "aria-live": "polite" }, "Copy");
  copy.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(`${yaml}\n`);
      copy.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(code);
      copy.textContent = "Selected: press Ctrl+C";
    }
  });
  const where = path.length > 0 ? ["in ", make("code", {}, place)] : [`at ${place}`];
  return make(
    "div",
    { class: "pw-edit" },
    make("span", {}, "To keep this, merge these keys with those ", ...where),
    copy,
    code,
  );
}
