import type { Listing } from "../protocol.ts";
import { address, fetchState } from "./connection.ts";
import { counted, make } from "./dom.ts";
import { isError, Problems } from "./problems.ts";

/** A card for each spec. Only those near the window are compiled, so a large folder opens at once. */
export class IndexView {
  readonly #problems = new Problems();
  readonly #list = make("ul", { class: "cards" });
  readonly element = make("main", {}, this.#problems.errors, this.#list);
  #cards = new Map<string, Card>();

  async show({ specs, diagnostics }: Listing): Promise<void> {
    this.#problems.show(diagnostics);
    const old = this.#cards;
    this.#cards = new Map(specs.map(({ name }) => [name, old.get(name) ?? new Card(name)]));
    for (const [name, card] of old) if (!this.#cards.has(name)) card.remove();
    const shared = sharedFolder(specs.map(({ name }) => name));
    // Cards that stay are not moved, which would take the focus from them.
    let next = this.#list.firstChild;
    for (const { name, revision } of specs) {
      const card = this.#cards.get(name) as Card;
      if (card.element === next) next = next.nextSibling;
      else this.#list.insertBefore(card.element, next);
      card.show(name.slice(shared.length), revision);
    }
  }
}

class Card {
  readonly element: HTMLElement;
  readonly #name: string;
  readonly #picture = make("div", { class: "picture" });
  readonly #label = make("span", { class: "name" });
  readonly #badge = make("span", { class: "badge" });
  readonly #sight = new IntersectionObserver((entries) => this.#seen(entries), { rootMargin: "300px" });
  #revision?: string;
  #shown?: string;

  constructor(name: string) {
    this.#name = name;
    const caption = make("div", { class: "caption" }, this.#label, this.#badge);
    this.element = make("li", {}, make("a", { href: address("/", { spec: name }) }, this.#picture, caption));
  }

  show(label: string, revision: string): void {
    this.#label.textContent = label;
    if (revision !== this.#revision) this.#sight.observe(this.element);
    this.#revision = revision;
  }

  remove(): void {
    this.#sight.disconnect();
    this.element.remove();
  }

  #seen(entries: IntersectionObserverEntry[]): void {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    this.#sight.disconnect();
    // The next listing tries again.
    this.#load().catch(() => {
      this.#revision = undefined;
    });
  }

  async #load(): Promise<void> {
    const revision = this.#revision;
    const { diagnostics, good } = await fetchState(this.#name);
    if (revision !== this.#revision) return;
    const errors = diagnostics.filter(isError);
    const [count, noun] = errors.length > 0 ? [errors.length, "error"] : [diagnostics.length, "warning"];
    this.#badge.textContent = count > 0 ? counted(count, noun) : "";
    this.element.classList.toggle("stale", errors.length > 0);
    if (!good) this.#picture.replaceChildren(make("p", { class: "reason" }, errors[0]?.message ?? ""));
    else if (good.id !== this.#shown) {
      const src = address("/picture", { spec: this.#name, id: good.id });
      this.#picture.replaceChildren(make("img", { src, alt: good.description }));
    }
    this.#shown = good?.id;
  }
}

function sharedFolder(names: readonly string[]): string {
  let folder = (names[0] ?? "").replace(/[^/]*$/, "");
  while (!names.every((name) => name.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, "");
  return folder;
}
