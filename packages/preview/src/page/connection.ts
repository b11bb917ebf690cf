import type { FigureState, Listing } from "../protocol.ts";

export const address = (path: string, parameters: Record<string, string>) =>
  `${path}?${new URLSearchParams(parameters)}`;

export async function fetchState(spec: string): Promise<FigureState> {
  return (await fetchOk(address("/figure", { spec }))).json() as Promise<FigureState>;
}

export async function fetchOk(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response;
}

/** The server sends a listing on connecting, and after each change. */
export function subscribe(onListing: (listing: Listing) => void, onLost: () => void): void {
  let events: EventSource | undefined;
  const open = () => {
    events?.close();
    events = new EventSource("/events");
    events.onmessage = ({ data }) => onListing(JSON.parse(data));
    events.onerror = onLost;
  };
  // A browser allows six connections to a host, so tabs in the background must give theirs up.
  document.addEventListener("visibilitychange", () => (document.hidden ? events?.close() : open()));
  if (!document.hidden) open();
}
