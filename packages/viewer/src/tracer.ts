import type { LiveFigure, LiveTrace } from "@plotwright/compiler/internal";
import { make, makeSvg, type Pair } from "./dom.ts";
import type { Stage } from "./stage.ts";

/** In CSS pixels. */
const GAP = 12;

/** The dot, the tangent and the readout for what is nearest to the pointer, or to the keyboard's cursor. */
export class Tracer {
  readonly #stage: Stage;
  readonly #marks = makeSvg("svg", { class: "pw-marks", "aria-hidden": "true" });
  readonly #readout = make("div", { class: "pw-readout", "aria-hidden": "true", hidden: "" });
  #live?: LiveFigure;
  #point?: Pair;
  #isKeyboard = false;
  #isOn = true;

  constructor(stage: Stage) {
    this.#stage = stage;
    stage.element.append(this.#marks, this.#readout);
  }

  get cursor(): Pair | undefined {
    return this.#isKeyboard ? this.#point : undefined;
  }

  show(live: LiveFigure): void {
    this.#live = live;
    this.#marks.setAttribute("viewBox", `0 0 ${this.#stage.size.width} ${this.#stage.size.height}`);
    this.#draw();
  }

  switchTo(isOn: boolean): void {
    this.#isOn = isOn;
    this.#draw();
  }

  moveTo(point: Pair | undefined, isKeyboard = false): void {
    this.#point = point;
    this.#isKeyboard = isKeyboard;
    this.#draw();
  }

  #draw(): void {
    const trace = this.#isOn && this.#point ? this.#live?.trace(...this.#point) : undefined;
    const { cursor } = this;
    const cross = cursor ? [makeSvg("path", { class: "pw-cursor", d: `M${cursor}m-5 0h10m-5-5v10` })] : [];
    this.#marks.replaceChildren(...cross, ...(trace ? marksOf(trace) : []));
    this.#readout.hidden = !trace;
    if (!trace) return;
    const { label, values, color = "currentColor" } = trace;
    this.#stage.element.style.setProperty("--pw-series", color);
    this.#readout.replaceChildren(
      ...(label ? [make("b", {}, label)] : []),
      ...values.flatMap(({ role, name, text }) => [make("span", {}, name), make("span", { "data-role": role }, text)]),
    );
    this.#placeReadout(trace);
    this.#stage.say([label ?? [], values.map(({ name, text }) => `${name} ${text}`)].flat().join(", "));
  }

  /** In a corner that the tangent doesn't cross, and within the picture. */
  #placeReadout({ at, tangent }: LiveTrace): void {
    const { clientWidth, clientHeight } = this.#stage.picture;
    const { offsetWidth: width, offsetHeight: height, style } = this.#readout;
    const [x, y] = at.map((points) => (points * clientWidth) / this.#stage.size.width);
    const rises = tangent ? (tangent[1][0] - tangent[0][0]) * (tangent[1][1] - tangent[0][1]) < 0 : false;
    const corners = [rises, !rises].flatMap((isLeft) =>
      [true, false].map((isAbove) => [
        isLeft === isAbove ? x - GAP - width : x + GAP,
        isAbove ? y - GAP - height : y + GAP,
      ]),
    );
    const fits = ([left, top]: number[]) =>
      left >= 0 && top >= 0 && left + width <= clientWidth && top + height <= clientHeight;
    const [left, top] = corners.find(fits) ?? corners[0];
    style.left = `${Math.max(0, Math.min(left, clientWidth - width))}px`;
    style.top = `${Math.max(0, Math.min(top, clientHeight - height))}px`;
  }
}

function marksOf({ at, tangent }: LiveTrace): SVGElement[] {
  const dot = (name: string) => makeSvg("path", { class: name, d: `M${at}h0` });
  const line = tangent ? [makeSvg("path", { class: "pw-tangent", d: `M${tangent[0]}L${tangent[1]}` })] : [];
  return [...line, dot("pw-halo"), dot("pw-dot")];
}
