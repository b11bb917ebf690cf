// markdown-it's rules can't wait for a promise, so the compiler runs here while the main thread blocks.
import { workerData } from "node:worker_threads";

const { port, done } = workerData;

function answer(reply) {
  port.postMessage(reply);
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
}

port.on("message", async ({ embed, options }) => {
  try {
    // Imported late, so that a broken installation is an error for the caller and not a long wait.
    const { renderEmbedded } = await import("@plotwright/build/markdown");
    answer({ figure: await renderEmbedded(embed, options) });
  } catch (error) {
    // A copied error loses its own properties, such as its code and hint.
    answer({ error, properties: { ...error } });
  }
});
