import { type CompileOptions, compile, type Host } from "@plotwright/compiler";
import type { LiveFigure, LiveState } from "@plotwright/compiler/internal";
import type { Diagnostic, SourceFile } from "@plotwright/diagnostics";
import type { Color, Scene } from "@plotwright/scene";

export interface Figure {
  readonly source: SourceFile;
  readonly host: Host;
  readonly options?: CompileOptions;
}

type Sliders = Readonly<Record<string, string>>;

/** A figure with all that the reader has done to it. */
export interface View {
  readonly figure: Figure;
  readonly state: LiveState;
  readonly sliders: Sliders;
  readonly scene: Scene;
  readonly live: LiveFigure;
  readonly dpi: number;
  /** The page's colour, even when the scene is transparent. */
  readonly ground?: Color;
}

/** Is called when its turn comes, so that it builds on all that was asked before it. */
type Step = (view: View) => { state?: LiveState; sliders?: Sliders } | undefined;

interface Listener {
  show(view: View): void;
  refuse(reason: string): void;
}

/** Compiles one request a frame. A waiting request gives way to a newer one with the same key. */
export class Session {
  view?: View;
  readonly #listener: Listener;
  #waiting: { key?: unknown; run(): Promise<void> }[] = [];
  #isRunning = false;
  #isClosed = false;
  #writtenValues = new Map<string, number>();
  #nextUpdate?: { figure: Figure; done: Promise<Diagnostic[]> };

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  request(step: Step, key?: unknown): void {
    if (key !== undefined && this.#waiting.at(-1)?.key === key) this.#waiting.pop();
    this.#enqueue(() => this.#take(step).catch((error) => this.#listener.refuse(error.message)), key);
  }

  /** Updates that pile up all get the diagnostics of the last. */
  update(figure: Figure): Promise<Diagnostic[]> {
    if (this.#nextUpdate) this.#nextUpdate.figure = figure;
    else {
      const done = new Promise<Diagnostic[]>((resolve, reject) =>
        this.#enqueue(() => {
          const newest = this.#nextUpdate?.figure ?? figure;
          this.#nextUpdate = undefined;
          return this.#replace(newest).then(resolve, reject);
        }),
      );
      this.#nextUpdate = { figure, done };
    }
    return this.#nextUpdate.done;
  }

  /** The view once all that was asked for is drawn. */
  settled(): Promise<View | undefined> {
    return new Promise((resolve) => this.#enqueue(async () => resolve(this.view)));
  }

  close(): void {
    this.#isClosed = true;
  }

  async #enqueue(run: () => Promise<void>, key?: unknown): Promise<void> {
    this.#waiting.push({ key, run });
    if (this.#isRunning) return;
    this.#isRunning = true;
    while (this.#waiting.length > 0) {
      await nextFrame();
      await this.#waiting.shift()?.run();
    }
    this.#isRunning = false;
  }

  async #take(step: Step): Promise<void> {
    const before = this.view;
    if (!before || this.#isClosed) return;
    const { state = before.state, sliders = before.sliders } = step(before) ?? {};
    if ((state === before.state || state === before.live.state) && sliders === before.sliders) return;
    const { view, diagnostics } = await viewOf(before.figure, state, sliders);
    if (view) this.#show(view);
    else this.#listener.refuse(diagnostics.find(({ severity }) => severity === "error")?.message ?? "");
  }

  /** The diagnostics are those of the figure as written, whatever the reader has done. */
  async #replace(figure: Figure): Promise<Diagnostic[]> {
    const { view: written, diagnostics } = await viewOf(figure, {}, {});
    if (!written) return diagnostics;
    const values = new Map(written.live.sliders.map(({ name, value }) => [name, value]));
    // An edit to a slider's value wins over its position, and the layout may change with any edit.
    const sliders = Object.fromEntries(
      Object.entries(this.view?.sliders ?? {}).filter(([name]) => values.get(name) === this.#writtenValues.get(name)),
    );
    const { held: _, ...state } = this.view?.state ?? {};
    this.#writtenValues = values;
    const kept = isUntouched({ state, sliders }) ? undefined : (await viewOf(figure, state, sliders)).view;
    this.#show(kept ?? written);
    return diagnostics;
  }

  #show(view: View): void {
    if (this.#isClosed) return;
    this.view = view;
    this.#listener.show(view);
  }
}

export function isUntouched({ state, sliders }: Pick<View, "state" | "sliders">): boolean {
  const changes = Object.values(state.panels ?? {}).flatMap((panel) => Object.keys(panel));
  return changes.length + (state.hidden?.length ?? 0) + Object.keys(sliders).length === 0;
}

async function viewOf(figure: Figure, state: LiveState, sliders: Sliders) {
  const { source, host, options = {} } = figure;
  const compilation = await compile(source, host, {
    ...options,
    set: { ...options.set, ...sliders },
    live: state,
  });
  const { scene, output, diagnostics } = compilation;
  const live = compilation.live();
  const view: View | undefined = scene &&
    live && {
      figure,
      state,
      sliders,
      scene,
      live,
      dpi: output.dpi,
      ground: output.ground,
    };
  return { view, diagnostics };
}

/** A hidden tab has no frames, and must still follow edits. */
function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => (document.hidden ? setTimeout(resolve) : requestAnimationFrame(resolve)));
}
