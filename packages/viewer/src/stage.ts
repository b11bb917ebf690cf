import { emitSvg } from "@plotwright/emit-svg";
import type { Box, Scene } from "@plotwright/scene";
import { make, type Pair } from "./dom.ts";

/** The picture, and the page's coordinates for all that lies over it. */
export class Stage {
  readonly picture = make("div", { class: "pw-picture" });
  readonly #note = make("div", { class: "pw-note", role: "status" });
  readonly #speech = make("div", { class: "pw-speech", "aria-live": "polite", "aria-atomic": "true" });
  readonly element = make("div", { class: "pw-stage", tabindex: -1 }, this.picture, this.#note, this.#speech);
  size = { width: 1, height: 1 };
  #noteTimer?: ReturnType<typeof setTimeout>;
  #speechTimer?: ReturnType<typeof setTimeout>;

  show(scene: Scene): void {
    // The emitter escapes all of a user's text.
    this.picture.innerHTML = emitSvg(scene);
    this.size = { width: scene.width, height: scene.height };
  }

  pointOf({ clientX, clientY }: MouseEvent): Pair {
    const { left, top, width, height } = this.picture.getBoundingClientRect();
    return [((clientX - left) / width) * this.size.width, ((clientY - top) / height) * this.size.height];
  }

  /** In percentages, which follow the picture through every resize. */
  place({ style }: HTMLElement, { x, y, width, height }: Box): void {
    style.left = `${(100 * x) / this.size.width}%`;
    style.top = `${(100 * y) / this.size.height}%`;
    style.width = `${(100 * width) / this.size.width}%`;
    style.height = `${(100 * height) / this.size.height}%`;
  }

  /** Whether the wheel and upright swipes are ours: once the reader has chosen the figure, or if nothing scrolls. */
  get ownsScrolling(): boolean {
    return this.element.matches(":focus-within") || !canScroll(this.element);
  }

  /** A passing message over the picture. An empty one takes it away. */
  note(text: string): void {
    clearTimeout(this.#noteTimer);
    if (this.#note.textContent !== text) this.#note.textContent = text;
    if (text) this.#noteTimer = setTimeout(() => this.note(""), 1500 + 30 * text.length);
  }

  /** Tells a screen reader, once the text has stopped changing. */
  say(text: string): void {
    clearTimeout(this.#speechTimer);
    this.#speechTimer = setTimeout(() => this.#speech.replaceChildren(text), 200);
  }
}

function canScroll(element: Element): boolean {
  for (let outer = element.parentElement; outer; outer = outer.parentElement) {
    const mayScroll = outer === document.documentElement || /auto|scroll/.test(getComputedStyle(outer).overflowY);
    if (mayScroll && outer.scrollHeight > outer.clientHeight + 1) return true;
  }
  // What lies round a frame can't be seen from inside it.
  return window.parent !== window;
}
