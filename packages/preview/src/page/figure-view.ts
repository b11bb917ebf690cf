import type { Host } from "@plotwright/compiler";
import type { Diagnostic } from "@plotwright/diagnostics";
import type { Viewer } from "@plotwright/viewer";
import type { GoodFigure, Listing } from "../protocol.ts";
import { fetchState } from "./connection.ts";
import { make } from "./dom.ts";
import { EachMenu } from "./each-menu.ts";
import { hostFor } from "./host.ts";
import { isError, Problems } from "./problems.ts";

/** One spec: its last good figure, and what is wrong with it now. */
export class FigureView {
  readonly #name: string;
  readonly #problems = new Problems();
  readonly #figure = make("div", { class: "figure" });
  readonly #stage = make("div", { class: "stage" }, this.#figure, this.#problems.errors);
  readonly #menu: EachMenu = new EachMenu(() => this.#redraw());
  readonly element = make("main", { class: "one" }, this.#menu.element, this.#stage, this.#problems.warnings);
  #viewer?: Viewer;
  #shown?: { readonly good: GoodFigure; readonly host: Host };
  #drawing: Promise<unknown> = Promise.resolve();
  /** The server judges only the first of the figures of `output.each`. */
  #isFirst = true;
  #fromServer: readonly Diagnostic[] = [];
  #ofProject: readonly Diagnostic[] = [];
  #fromPage: readonly Diagnostic[] = [];

  constructor(name: string) {
    this.#name = name;
  }

  async show(listing: Listing): Promise<void> {
    const listed = listing.specs.some(({ name }) => name === this.#name);
    const { diagnostics, good } = listed ? await fetchState(this.#name) : { diagnostics: [this.#missing()] };
    if (good && good.id !== this.#shown?.good.id) {
      const [, host] = await Promise.all([import("@plotwright/viewer"), hostFor(this.#name, good)]);
      this.#shown = { good, host };
      await this.#redraw().catch((error) => {
        // The next listing tries again.
        this.#shown = undefined;
        throw error;
      });
    }
    this.#ofProject = listing.diagnostics.filter(({ code }) => listed || code !== "no-specs");
    this.#fromServer = diagnostics;
    this.#showProblems();
  }

  #showProblems(): void {
    // Where the page compiles what the server did, only an error can be the browser's own.
    const own =
      this.#isFirst || this.#fromServer.some(isError)
        ? [...this.#fromServer, ...this.#fromPage.filter(isError)]
        : this.#fromPage;
    const all = [...this.#ofProject, ...own];
    this.#problems.show(all, this.#viewer ? "The figure is the last good one." : "");
    this.#stage.classList.toggle("stale", all.some(isError));
  }

  /** One at a time, since a choice may come in the middle of a save. */
  #redraw(): Promise<unknown> {
    const draw = () => this.#draw();
    this.#drawing = this.#drawing.then(draw, draw);
    return this.#drawing;
  }

  async #draw(): Promise<void> {
    const { mount } = await import("@plotwright/viewer");
    if (!this.#shown) return;
    const { good, host } = this.#shown;
    const each = this.#menu.offer(good.each);
    this.#isFirst = each === good.options.each;
    const figure = { source: good.source, options: { ...good.options, each }, host };
    const onCompiled = (diagnostics: Diagnostic[]) => {
      this.#fromPage = diagnostics;
      this.#showProblems();
    };
    if (this.#viewer) await this.#viewer.update(figure);
    else this.#viewer = mount(this.#figure, figure, { editable: true, onCompiled });
    this.element.style.setProperty("--aspect", String(good.aspect));
  }

  #missing(): Diagnostic {
    const message = `There is no spec \`${this.#name}\`.`;
    const hint = "If it was moved or deleted, it shows here again as soon as it is back.";
    const place = { file: "", line: 1, column: 1, endColumn: 2, sourceLine: "" };
    return { severity: "error", code: "file-not-found", message, hint, ...place };
  }
}
