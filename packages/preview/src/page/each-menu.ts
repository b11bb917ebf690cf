import type { GoodFigure } from "../protocol.ts";
import { make } from "./dom.ts";

/** Chooses among the figures of `output.each`. The choice is kept in the address, so it outlasts a reload. */
export class EachMenu {
  readonly #column = make("span");
  readonly #select = make("select");
  readonly element = make("label", { class: "each", hidden: "" }, this.#column, this.#select);

  constructor(onChoose: () => void) {
    this.#select.addEventListener("change", () => {
      const url = new URL(location.href);
      url.searchParams.set("each", this.#select.value);
      history.replaceState(null, "", url);
      onChoose();
    });
  }

  /** Gives the value to draw: the chosen one while the data have it, else the first. */
  offer(each: GoodFigure["each"]): string | undefined {
    this.element.hidden = !each;
    if (!each) return undefined;
    const { column, values } = each;
    const wanted = new URLSearchParams(location.search).get("each");
    const chosen = values.find((value) => value === wanted) ?? values[0];
    this.#column.textContent = column;
    this.#select.replaceChildren(...values.map((value) => make("option", { value }, value)));
    this.#select.value = chosen;
    return chosen;
  }
}
