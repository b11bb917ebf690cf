import { startPreview } from "@plotwright/preview";
import type { CommandLine } from "./model.ts";
import { STDERR, STDOUT, write } from "./terminal.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Serves until a signal comes. Standard output gets the URL alone, for scripts. */
export async function preview({ inputs, given, options: { root, theme, config } }: CommandLine): Promise<number> {
  const typed = given.port?.at(-1);
  const port = typed === undefined ? undefined : /^\d+$/.test(typed) ? Number(typed) : Number.NaN;
  const server = await startPreview(inputs[0], { port, root, theme, config });
  await new Promise<void>((resolve) => {
    const stop = () => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
    write(STDOUT, `${server.url}\n`);
    write(STDERR, "Open this address in a browser. It follows your saves; Ctrl+C ends it.\n");
  });
  await server.close();
  return 0;
}
