import type { Diagnostic } from "@plotwright/diagnostics";
import type { Viewer } from "@plotwright/viewer";
import type { GoodFigure, Listing } from "../protocol.ts";
import { fetchState } from "./connection.ts";
import { make } from "./dom.ts";
import { hostFor } from "./host.ts";
import { isError, Problems } from "./problems.ts";

/** One spec: its last good figure, and what is wrong with it now. */
export class FigureView {
  readonly #name: string;
  readonly #problems = new Problems();
  readonly #figure = make("div", { class: "figure" });
  readonly #stage = make("div", { class: "stage" }, this.#figure, this.#problems.errors);
  readonly element = make("main", { class: "one" }, this.#stage, this.#problems.warnings);
  #viewer?: Viewer;
  #shown?: string;
  #fromServer: readonly Diagnostic[] = [];
  /** The page compiles only what the server did, so any error here is the browser's own. */
  #fromPage: readonly Diagnostic[] = [];

  constructor(name: string) {
    this.#name = name;
  }

  async show(listing: Listing): Promise<void> {
    const listed = listing.specs.some(({ name }) => name === this.#name);
    const { diagnostics, good } = listed ? await fetchState(this.#name) : { diagnostics: [this.#missing()] };
    if (good && good.id !== this.#shown) await this.#draw(good);
    this.#fromServer = [...listing.diagnostics.filter(({ code }) => listed || code !== "no-specs"), ...diagnostics];
    this.#showProblems();
  }

  #showProblems(): void {
    const all = [...this.#fromServer, ...this.#fromPage];
    this.#problems.show(all, this.#viewer ? "The figure is the last good one." : "");
    this.#stage.classList.toggle("stale", all.some(isError));
  }

  async #draw(good: GoodFigure): Promise<void> {
    const [{ mount }, host] = await Promise.all([import("@plotwright/viewer"), hostFor(this.#name, good)]);
    const figure = { source: good.source, options: good.options, host };
    const onCompiled = (diagnostics: Diagnostic[]) => {
      this.#fromPage = diagnostics.filter(isError);
      this.#showProblems();
    };
    if (this.#viewer) await this.#viewer.update(figure);
    else this.#viewer = mount(this.#figure, figure, { editable: true, onCompiled });
    this.element.style.setProperty("--aspect", String(good.aspect));
    this.#shown = good.id;
  }

  #missing(): Diagnostic {
    const message = `There is no spec \`${this.#name}\`.`;
    const hint = "If it was moved or deleted, it shows here again as soon as it is back.";
    const place = { file: "", line: 1, column: 1, endColumn: 2, sourceLine: "" };
    return { severity: "error", code: "file-not-found", message, hint, ...place };
  }
}
