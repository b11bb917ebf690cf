// Reached only by `import()`, so that every bundler gives it a file of its own for a thread to load.

import type { Job, Rendering } from "../job.ts";
import { render } from "../render.ts";
import { Roots } from "../root.ts";

export const location = import.meta.url;

let turn: Promise<unknown> = Promise.resolve();

/** Does one job at a time, though more may wait. A task with no job only shows that the thread has started. */
export function work({ job, root }: { job?: Job; root?: string }): Promise<Rendering | undefined> {
  const result = turn.then(async () => {
    if (!job) return undefined;
    const { page, ...rendering } = await render(job, new Roots(root));
    return rendering;
  });
  turn = result;
  return result;
}
