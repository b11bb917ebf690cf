import { dirname, join, resolve } from "node:path";
import type { SourceFile } from "@plotwright/diagnostics";
import { FigureError } from "../errors.ts";
import { createHost } from "../host.ts";
import { displayName, isInside, realPath, statOf } from "../paths.ts";
import { decode } from "../read-spec.ts";
import type { Roots } from "../root.ts";
import { readInfo } from "./info.ts";

/** A spec written in a Markdown file. `line` and `column` are where the spec's first line starts. */
interface Fence {
  readonly file: string;
  readonly text: string;
  readonly line: number;
  readonly column?: number;
  /** What follows the word `plot`. */
  readonly info?: string;
}

/** An image whose address is a spec. */
interface Link {
  readonly file: string;
  readonly link: string;
  readonly line: number;
  readonly column?: number;
  readonly alt?: string;
  readonly title?: string;
}

export type Embed = Fence | Link;

/** Whether an image's address names a spec on disk. */
export function isSpecLink(url: string): boolean {
  return !/^([a-z][a-z\d+.-]+:|\/\/)/i.test(url) && /\.plot\.(ya?ml|json)$/i.test(pathIn(url));
}

const pathIn = (url: string) => decoded(url.replace(/[?#].*/s, ""));

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Which of the figures of `output.each` is wanted. In a link's value, `+` stands for itself. */
export function eachOf(embed: Embed): string | undefined {
  if ("text" in embed) return readInfo(embed.info).labels.each;
  const value = /^[^#]*[?&]each=([^&#]*)/.exec(embed.link)?.[1];
  return value && decoded(value);
}

/** Where a link leads. The top of a site is not known here, so `/` is the nearest folder above that has the file. */
export function linkedPath({ file, link }: Link, roots: Roots): string {
  const written = pathIn(link);
  const home = dirname(resolve(file));
  if (!written.startsWith("/")) return resolve(home, written);
  const isAllowed = (folder: string) => roots.allowed(home).some((root) => isInside(root, realPath(folder)));
  for (let folder = home; isAllowed(folder) && folder !== dirname(folder); folder = dirname(folder)) {
    if (statOf(join(folder, written))) return join(folder, written);
  }
  return join(home, written);
}

/** The spec itself. A page may link only to what a spec beside it could read. Throws a `FigureError`. */
export function sourceOf(embed: Embed, roots: Roots): SourceFile {
  const page = resolve(embed.file);
  if ("text" in embed) return { file: displayName(page), text: embed.text };
  const written = pathIn(embed.link);
  const read = createHost(dirname(page), roots).readFile(
    written.startsWith("/") ? linkedPath(embed, roots) : written,
    page,
  );
  if ("problem" in read) {
    const { code, message, hint } = read.problem;
    throw new FigureError(code, message, hint.replace("relative to the spec", "relative to the Markdown file"));
  }
  return { file: read.file, text: decode(Buffer.from(read.bytes)) };
}
