import type { Listing } from "../protocol.ts";
import { subscribe } from "./connection.ts";
import { make } from "./dom.ts";
import { FigureView } from "./figure-view.ts";
import { IndexView } from "./index-view.ts";

const STATES = { live: "Live", lost: "Disconnected", failed: "Not up to date" };

const heading = make("h1");
const status = make("span", { class: "status", role: "status" });
const notice = make("p", { class: "notice", hidden: "" });
document.body.append(make("header", {}, heading, status), notice);

let view: FigureView | IndexView | undefined;
let shownSpec: string | undefined;
let latest: Listing | undefined;
let work = Promise.resolve();

subscribe(
  (listing) => {
    latest = listing;
    setStatus("live");
    // One at a time, and only the newest of those that wait.
    work = work
      .then(() => (listing === latest ? show(listing) : undefined))
      .catch((error) => {
        if (listing === latest) setStatus("failed", `The last change could not be shown. ${error}`);
      });
  },
  () => {
    latest = undefined;
    setStatus("lost", "Saves no longer show here. The page catches up when the preview runs again on this port.");
  },
);

function show(listing: Listing): Promise<void> {
  const spec = listing.only ?? new URLSearchParams(location.search).get("spec") ?? undefined;
  if (!view || spec !== shownSpec) {
    view?.element.remove();
    view = spec === undefined ? new IndexView() : new FigureView(spec);
    shownSpec = spec;
    document.body.append(view.element);
    const name = spec?.replace(/^.*\//s, "") ?? listing.title;
    const hasIndex = spec !== undefined && listing.only === undefined;
    heading.replaceChildren(hasIndex ? make("a", { href: "/" }, listing.title) : "", make("span", {}, name));
    document.title = `${name} · Plotwright`;
  }
  return view.show(listing);
}

function setStatus(state: keyof typeof STATES, explanation = ""): void {
  status.dataset.state = state;
  if (status.textContent !== STATES[state]) status.textContent = STATES[state];
  notice.textContent = explanation;
  notice.hidden = explanation === "";
}
