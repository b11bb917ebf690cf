import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { basename, resolve } from "node:path";
import { LiveProject } from "@plotwright/build/internal";
import { Figures } from "./figures.ts";
import { GUARD_HEADERS, refusalOf } from "./guard.ts";
import { listen } from "./listen.ts";
import type { Listing } from "./protocol.ts";
import { answer } from "./routes.ts";

export interface PreviewOptions {
  /** `0` for any free port. By default 7568, or a free one if that is taken. */
  readonly port?: number;
  /** The folder that specs may read from. */
  readonly root?: string;
  /** A built-in theme that replaces the specs'. */
  readonly theme?: string;
  /** The config's path, or `false` for none. By default it is looked for from the working folder upwards. */
  readonly config?: string | false;
}

export interface Preview {
  readonly url: string;
  /** Stops serving and watching. */
  close(): Promise<void>;
}

const RECONNECT_MS = 1000;

/**
 * Serves a spec or a folder of specs: by default the config's, or else the working folder's.
 * Throws a `UsageError` if the request is wrong.
 */
export async function startPreview(input?: string, options: PreviewOptions = {}): Promise<Preview> {
  const { port, root, theme, config } = options;
  const project = await LiveProject.open(input, { root, theme, config });
  const figures = new Figures(project);
  const listeners = new Set<ServerResponse>();
  const isFile = input !== undefined && statSync(input, { throwIfNoEntry: false })?.isFile();
  const only = isFile ? project.specs[0]?.name : undefined;
  // A page that outlives one server must not take the next one's revisions for those it has.
  const run = randomUUID().slice(0, 8);

  function listingEvent(): string {
    const specs = project.specs.map(({ name, revision }) => ({ name, revision: `${run}-${revision}` }));
    const listing: Listing = { title: basename(resolve(input ?? "")), only, specs, diagnostics: project.diagnostics };
    return `data: ${JSON.stringify(listing)}\n\n`;
  }

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const refusal = refusalOf(request);
    if (refusal) return fail(response, refusal.status, refusal.reason);
    if (!request.url?.startsWith("/")) return fail(response, 400, "The address is not a path.");
    const url = new URL(`http://localhost${request.url}`);
    if (url.pathname === "/events") {
      response.writeHead(200, { ...GUARD_HEADERS, "content-type": "text/event-stream" });
      if (request.method === "HEAD") return void response.end();
      response.write(`retry: ${RECONNECT_MS}\n${listingEvent()}`);
      listeners.add(response.on("close", () => listeners.delete(response)));
      return;
    }
    const found = await answer(url, figures);
    if (!found) return fail(response, 404, "There is nothing at this address.");
    response.writeHead(200, { ...GUARD_HEADERS, "content-type": found.type }).end(found.body);
  }

  const server = createServer((request, response) => {
    serve(request, response).catch((error) => fail(response, 500, `The preview failed unexpectedly: ${error}`));
  });
  const url = await listen(server, port);
  const watch = new AbortController();
  const following = project.follow(() => {
    figures.forgetDeleted();
    const event = listingEvent();
    for (const listener of listeners) listener.write(event);
  }, watch.signal);

  return {
    url,
    async close() {
      watch.abort();
      const closed = new Promise((done) => server.close(done));
      server.closeAllConnections();
      await Promise.all([closed, following]);
    },
  };
}

function fail(response: ServerResponse, status: number, reason: string): void {
  const headers = { ...GUARD_HEADERS, allow: "GET, HEAD", "content-type": "text/plain; charset=utf-8" };
  if (!response.headersSent) response.writeHead(status, headers);
  response.end(`${reason}\n`);
}
