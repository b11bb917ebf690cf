import type { LiveSlider } from "@plotwright/compiler/internal";
import { make } from "./dom.ts";
import type { Session, View } from "./session.ts";

interface Row {
  readonly element: HTMLElement;
  show(slider: LiveSlider): void;
}

export class Sliders {
  readonly element = make("div", { class: "pw-sliders" });
  readonly #session: Session;
  #rows: Row[] = [];
  #shape = "";

  constructor(session: Session) {
    this.#session = session;
  }

  show({ live: { sliders } }: View): void {
    const shape = JSON.stringify(sliders.map(({ value: _, ...fixed }) => fixed));
    if (shape !== this.#shape) {
      this.#shape = shape;
      this.#rows = sliders.map((slider) => this.#row(slider));
      this.element.replaceChildren(...this.#rows.map(({ element }) => element));
    }
    for (const [index, slider] of sliders.entries()) this.#rows[index].show(slider);
  }

  #row(slider: LiveSlider): Row {
    const { name, label, min, max, step } = slider;
    const input = make("input", { type: "range", min, max, step, "aria-label": label });
    const shown = make("span", { class: "pw-value", "aria-hidden": "true" });
    let isAhead = false;
    const write = (value: number) => {
      shown.textContent = input.ariaValueText = slider.format(value);
    };
    input.addEventListener("input", () => {
      const value = input.valueAsNumber;
      isAhead = true;
      write(value);
      this.#session.request(({ live, sliders }) => {
        isAhead = value !== input.valueAsNumber;
        return { state: live.hold(), sliders: { ...sliders, [name]: slider.expression(value) } };
      }, input);
    });
    return {
      element: make("label", {}, make("span", {}, label), input, shown),
      show({ value }) {
        // The picture may lag behind the hand, and must not pull the thumb back.
        if (isAhead) return;
        input.valueAsNumber = value;
        write(value);
      },
    };
  }
}
