// markdown-it's rules can't wait for a promise, so the compiler runs here while the main thread blocks.
import { runAsWorker } from "synckit";

runAsWorker(async (embed, options) => {
  // Imported late, so that a broken installation is an error for the caller and not a wait without end.
  const { renderEmbedded } = await import("@plotwright/build/markdown");
  return renderEmbedded(embed, options);
});
