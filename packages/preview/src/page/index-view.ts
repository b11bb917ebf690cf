import type { Listing } from "../protocol.ts";
import { address, fetchState } from "./connection.ts";
import { counted, make } from "./dom.ts";
import { isError, Problems, withCode } from "./problems.ts";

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

/** Cards load in turn. Asked for together, every picture would wait behind all the compiling. */
let turn = Promise.resolve();
const cardOf = new WeakMap<Element, Card>();
/** One observer for all reports them in reading order. */
const sight = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      sight.unobserve(target);
      turn = turn.then(() => cardOf.get(target)?.load());
    }
  },
  { rootMargin: "300px" },
);

class Card {
  readonly element: HTMLElement;
  readonly #name: string;
  readonly #picture = make("div", { class: "picture" });
  readonly #label = make("span", { class: "name" });
  readonly #badge = make("span", { class: "badge" });
  #revision?: string;
  #shown?: string;

  constructor(name: string) {
    this.#name = name;
    const caption = make("div", { class: "caption" }, this.#label, this.#badge);
    this.element = make("li", {}, make("a", { href: address("/", { spec: name }) }, this.#picture, caption));
    cardOf.set(this.element, this);
  }

  show(label: string, revision: string): void {
    this.#label.textContent = label;
    if (revision !== this.#revision) sight.observe(this.element);
    this.#revision = revision;
  }

  remove(): void {
    sight.unobserve(this.element);
    this.element.remove();
  }

  async load(): Promise<void> {
    // After a failure, the next listing tries again.
    await this.#fetch().catch(() => {
      this.#revision = undefined;
    });
  }

  async #fetch(): Promise<void> {
    if (!this.element.isConnected) return;
    const revision = this.#revision;
    const { diagnostics, good } = await fetchState(this.#name);
    if (revision !== this.#revision) return;
    const errors = diagnostics.filter(isError);
    const [count, noun] = errors.length > 0 ? [errors.length, "error"] : [diagnostics.length, "warning"];
    this.#badge.textContent = count > 0 ? counted(count, noun) : "";
    this.element.classList.toggle("stale", errors.length > 0);
    if (!good) this.#picture.replaceChildren(reasonFor(errors[0]?.message));
    else if (good.id !== this.#shown) {
      const src = address("/picture", { spec: this.#name, id: good.id });
      const image = make("img", { src, alt: good.description });
      await new Promise((onload, onerror) => Object.assign(image, { onload, onerror }));
      this.#picture.replaceChildren(image);
    }
    this.#shown = good?.id;
  }
}

const reasonFor = (message = "") => make("p", { class: "reason" }, make("span", {}, ...withCode(message)));

function sharedFolder(names: readonly string[]): string {
  let folder = (names[0] ?? "").replace(/[^/]*$/, "");
  while (!names.every((name) => name.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, "");
  return folder;
}
