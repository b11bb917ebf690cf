import { aboutFile, FigureError } from "./errors.ts";
import { emit, type Format } from "./formats.ts";
import type { Job, Rendering } from "./job.ts";
import { render } from "./render.ts";
import type { Roots } from "./root.ts";

/** Makes the file that several specs share. Its notes go to the last of them, whose rendering this extends. */
export async function bindPages(
  pages: readonly (() => Promise<Rendering | Job>)[],
  format: Format,
  roots: Roots,
  creationDate: Date | undefined,
): Promise<Pick<Rendering, "files" | "diagnostics">> {
  const all = [];
  let last = "";
  for (const get of pages) {
    const found = await get();
    const { page, inputs } = "source" in found ? await render(found, roots) : found;
    [last] = inputs;
    if (!page) throw new FigureError("write-failed", `\`${last}\` changed during the build.`, "Build again.");
    all.push(page);
  }
  const { bytes, notes = [] } = await emit(
    all.flatMap(({ sheets }) => sheets),
    format,
    creationDate,
  );
  const diagnostics = all[all.length - 1].weigh(notes.map((note) => aboutFile(note, last)));
  return { files: [{ format, bytes }], diagnostics };
}
