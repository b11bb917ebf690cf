import type { IncomingMessage } from "node:http";

/** The port is free to differ, as it does through a tunnel. The name is what a hostile site can't choose. */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d{1,5})?$/i;

/** Sent with every answer: other sites may neither embed nor read it, and the page runs only our scripts. */
export const GUARD_HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": [
    "default-src 'none'",
    "script-src 'self' 'wasm-unsafe-eval'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};

export function refusalOf({ method, headers }: IncomingMessage): { status: number; reason: string } | undefined {
  const { host = "", origin, "sec-fetch-site": site = "none", "sec-fetch-dest": destination } = headers;
  if (!LOOPBACK_HOST.test(host)) {
    return { status: 403, reason: "The preview answers only to `127.0.0.1` and `localhost`." };
  }
  const foreignOrigin = origin !== undefined && origin !== `http://${host.toLowerCase()}`;
  // A link from elsewhere may open the page.
  const foreignFetch = site !== "none" && site !== "same-origin" && destination !== "document";
  if (foreignOrigin || foreignFetch) return { status: 403, reason: "The preview does not answer other sites." };
  if (method !== "GET" && method !== "HEAD") return { status: 405, reason: "The preview is read-only." };
  return undefined;
}
