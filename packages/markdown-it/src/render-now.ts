// synckit does this job, but waits for ever under `node -e`, where it mistakes its own folder.
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Embed, Embedded, EmbedOptions } from "@plotwright/build/markdown";

/** A worker that has died never answers. This is a build's default time limit, for each of two variants. */
const TIMEOUT_MS = 600_000;

let thread: ReturnType<typeof start> | undefined;

function start() {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("../worker.js", import.meta.url), {
    workerData: { port: port2, done },
    transferList: [port2],
    // Some of the host's flags, such as `--input-type`, would stop it from starting.
    execArgv: [],
  });
  worker.unref();
  return { worker, port: port1, done };
}

/** `renderEmbedded`, without the promise. */
export function renderNow(embed: Embed, options: EmbedOptions): Embedded {
  thread ??= start();
  const { worker, port, done } = thread;
  Atomics.store(done, 0, 0);
  port.postMessage({ embed, options });
  const deadline = performance.now() + TIMEOUT_MS;
  // The signal for the last answer may come late, so a wake-up alone proves nothing.
  while (Atomics.load(done, 0) === 0 && performance.now() < deadline) {
    Atomics.wait(done, 0, 0, deadline - performance.now());
  }
  const reply = receiveMessageOnPort(port)?.message;
  if (!reply) {
    thread = undefined;
    void worker.terminate();
    throw new Error(`${embed.file}:${embed.line}: The figure ran out of time or memory. Try \`plotwright check\`.`);
  }
  if (!reply.figure) throw Object.assign(reply.error, reply.properties);
  return reply.figure;
}
