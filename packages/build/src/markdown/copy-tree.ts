import { chmodSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { loadConfig } from "../config.ts";
import { diagnose, UsageError } from "../errors.ts";
import { parseFormat } from "../formats.ts";
import { readBytes } from "../host.ts";
import type { FigureResult } from "../model.ts";
import { displayName, isInside, realPath, statOf } from "../paths.ts";
import { isMarkdown } from "../search.ts";
import { compareWithDisk, type OutputFile, writeFailure, writeFiles } from "../write-files.ts";
import { type Drawing, draw, hashedName, type Settings, settingsFor } from "./draw.ts";
import { rewrite } from "./rewrite.ts";
import { scan } from "./scan.ts";
import { type Entry, listTree } from "./tree.ts";

export interface CopyOptions {
  /** The folder for the copy. */
  readonly output: string;
  /** By default `svg`. */
  readonly format?: string;
  readonly dpi?: number;
  readonly quality?: number;
  readonly theme?: string;
  /** Makes dark variants too, in the theme `dark` or the one named. */
  readonly dark?: boolean | string;
  readonly root?: string;
  readonly strict?: boolean;
  readonly cache?: boolean;
  /** The config's path, or `false` for none. By default it is looked for from the working folder upwards. */
  readonly config?: string | false;
}

/** PDF and EPS serve Markdown that goes on to LaTeX. */
const IMAGE_FORMATS = ["svg", "png", "jpeg", "webp", "avif", "gif", "pdf", "eps"];

/**
 * Copies a folder, with the figures in its Markdown turned into image files. There is a result for each figure, and
 * for each file that could not be copied. Throws a `UsageError` if the request is wrong.
 */
export async function* copyMarkdown(input: string, options: CopyOptions): AsyncGenerator<FigureResult, void> {
  const format = parseFormat(options.format ?? "svg");
  if (!IMAGE_FORMATS.includes(format)) {
    const hint = `Give one of ${IMAGE_FORMATS.join(", ")}.`;
    throw new UsageError("invalid-option", `A page cannot show \`${format}\` as an image.`, hint);
  }
  const config = await loadConfig(options.config);
  const settings = settingsFor({ ...options, formats: [format] }, config);
  const cache = settings.placeOf?.({ source: { file: join(input, "_"), text: "" }, options: {}, formats: "first" });
  const entries = listTree(input, options.output, settings.roots, cache ? [cache.folder] : []);
  const output = realPath(resolve(options.output));
  for (const entry of entries) {
    const spec = displayName(entry.from);
    try {
      if (entry.error) throw entry.error;
      yield* await copy(entry, output, settings);
    } catch (error) {
      yield { spec, failed: true, cached: false, diagnostics: [diagnose(error, spec)], outputs: [], inputs: [spec] };
    }
  }
}

async function copy({ from, to }: Entry, output: string, settings: Settings): Promise<FigureResult[]> {
  const spec = displayName(from);
  if (!isInside(output, realPath(dirname(to))))
    throw writeFailure(to, "a symbolic link leads out of the output folder");
  const bytes = readBytes(spec, from, "the working folder");
  const { text, spots } = isMarkdown(from) ? await scan(from, bytes) : { text: "", spots: [] };
  if (spots.length === 0) {
    const { mode = 0 } = statOf(from) ?? {};
    if (writeChanged([{ path: to, bytes }]).size > 0 && mode & 0o111) chmodSync(to, mode & 0o777);
    return [];
  }

  const drawings: Drawing[] = [];
  for (const { embed } of spots) drawings.push(await draw(embed, settings));
  const images = drawings.map(({ pictures }, index) =>
    pictures.map((picture) => ({ ...picture, path: join(dirname(to), hashedName(spots[index].embed, picture)) })),
  );
  const isWhole = !drawings.some(({ failed }) => failed);
  // The page comes last, so that it never links to a picture that is not there yet.
  const written = isWhole
    ? writeChanged([...images.flat(), { path: to, bytes: Buffer.from(rewrite(text, spots, drawings)) }])
    : undefined;
  return drawings.map(({ failed, cached, diagnostics, inputs, figure }, index) => {
    const outputs = images[index].map(({ path, format, bytes }): FigureResult["outputs"][number] => {
      const state = !written ? "unwritten" : written.delete(path) ? "written" : "unchanged";
      return { path: displayName(path), format, size: bytes.length, state };
    });
    return { spec, failed, cached, diagnostics, outputs, inputs: inputs.map(displayName), figure };
  });
}

/** Files that are already right keep their dates, so that a generator that watches them has nothing to do. */
function writeChanged(files: readonly OutputFile[]): Set<string> {
  const changed = new Map(files.filter((file) => compareWithDisk(file) !== "unchanged").map((one) => [one.path, one]));
  writeFiles([...changed.values()]);
  return new Set(changed.keys());
}
