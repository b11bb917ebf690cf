import type { LivePanel, LiveState } from "@plotwright/compiler/internal";
import type { Pair } from "./dom.ts";
import type { Session } from "./session.ts";

type Gesture = (panel: LivePanel) => LiveState;

export const canMove = ({ can }: LivePanel) => can.pan || can.turn;

/** What a plain drag does to a panel. */
export const dragged = (panel: LivePanel, dx: number, dy: number) =>
  panel.can.turn ? panel.turn(dx, dy) : panel.pan(dx, dy);

/** Gestures on panels. Those that come faster than they can be drawn add up, and none is lost. */
export class Moves {
  /** The panel that the toolbar acts on. */
  current = 0;
  readonly #session: Session;
  #sum?: { key: string; factor: number; dx: number; dy: number };

  constructor(session: Session) {
    this.#session = session;
  }

  once(index: number, gesture: Gesture): void {
    this.#sum = undefined;
    this.#request(index, gesture);
  }

  /** For a drag: each gesture is the whole movement so far, from the panel as it was at first. */
  follow(index: number): (gesture: Gesture) => void {
    const key = Symbol();
    let first: LivePanel | undefined;
    this.#sum = undefined;
    return (gesture) =>
      this.#request(
        index,
        (panel) => {
          first ??= panel;
          return gesture(first);
        },
        key,
      );
  }

  zoom(index: number, factor: number, about?: Pair): void {
    this.#add(`zoom ${index}`, index, [factor, 0, 0], (panel, sum) => panel.zoom(sum.factor, about));
  }

  shift(index: number, dx: number, dy: number): void {
    this.#add(`shift ${index}`, index, [1, dx, dy], (panel, sum) => dragged(panel, sum.dx, sum.dy));
  }

  resetAll(): void {
    this.#sum = undefined;
    this.#session.request(() => ({ state: {}, sliders: {} }));
  }

  #add(
    key: string,
    index: number,
    [factor, dx, dy]: number[],
    gesture: (panel: LivePanel, sum: { factor: number; dx: number; dy: number }) => LiveState,
  ): void {
    const sum = this.#sum?.key === key ? this.#sum : { key, factor: 1, dx: 0, dy: 0 };
    this.#sum = Object.assign(sum, { factor: sum.factor * factor, dx: sum.dx + dx, dy: sum.dy + dy });
    const spend: Gesture = (panel) => {
      const spent = { ...sum };
      Object.assign(sum, { factor: 1, dx: 0, dy: 0 });
      return gesture(panel, spent);
    };
    this.#request(index, spend, sum);
  }

  #request(index: number, gesture: Gesture, key?: unknown): void {
    this.current = index;
    this.#session.request(({ live }) => live.panels[index] && { state: gesture(live.panels[index]) }, key);
  }
}
