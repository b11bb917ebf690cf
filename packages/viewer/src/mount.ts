import type { Diagnostic } from "@plotwright/diagnostics";
import { make } from "./dom.ts";
import { Edits } from "./edits.ts";
import { Moves } from "./moves.ts";
import type { Parts } from "./parts.ts";
import { listenToPointers } from "./pointer.ts";
import { type Figure, Session } from "./session.ts";
import { Sliders } from "./sliders.ts";
import { Stage } from "./stage.ts";
import { adoptStyle, applyTheme } from "./style.ts";
import { Targets } from "./targets.ts";
import { Toolbar } from "./toolbar.ts";
import { Tracer } from "./tracer.ts";

export interface ViewerSettings {
  /** Zooming, and dragging a legend or an annotation, offer the YAML that would keep the change. */
  readonly editable?: boolean;
  /** Gets the diagnostics of the first figure, and of each update. */
  onCompiled?(diagnostics: Diagnostic[]): void;
}

export interface Viewer {
  /** Keeps the view. After an error, the last good figure stays. */
  update(figure: Figure): Promise<Diagnostic[]>;
  destroy(): void;
}

/** Fills the element's width with the figure. What the element holds stays until there is a picture to replace it. */
export function mount(element: HTMLElement, figure: Figure, settings: ViewerSettings = {}): Viewer {
  const stage = new Stage();
  const session = new Session({
    show(view) {
      stage.show(view.scene);
      stage.note("");
      applyTheme(root, view.ground, !view.scene.background);
      if (root.parentNode !== element) {
        adoptStyle(element);
        element.replaceChildren(root);
      }
      for (const part of [targets, tracer]) part.show(view.live);
      for (const part of [toolbar, sliders, edits]) part?.show(view);
    },
    refuse: (reason) => stage.note(`That can't be drawn. ${reason}`),
  });
  const tracer = new Tracer(stage);
  const edits = settings.editable ? new Edits(stage) : undefined;
  const parts: Parts = { session, stage, tracer, edits, moves: new Moves(session), boxZoom: false };
  const targets = new Targets(parts);
  const toolbar = new Toolbar(parts);
  const sliders = new Sliders(session);
  const root = make("div", { class: "pw-viewer" }, stage.element, sliders.element, toolbar.element, toolbar.help);
  if (edits) root.append(edits.element);
  listenToPointers(parts);

  let isDestroyed = false;
  async function update(next: Figure): Promise<Diagnostic[]> {
    const diagnostics = await session.update(next);
    if (!isDestroyed) settings.onCompiled?.(diagnostics);
    return diagnostics;
  }
  update(figure).catch(reportError);
  return {
    update,
    destroy() {
      isDestroyed = true;
      session.close();
      root.remove();
    },
  };
}
