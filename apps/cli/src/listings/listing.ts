import { relative, resolve, sep } from "node:path";
import type { FigureResult } from "@plotwright/build";

/** The text of a file that describes a build, a figure at a time. */
export interface Listing {
  readonly head: string;
  /** `inputs` are the figure's own and the config. */
  entry(result: FigureResult, inputs: readonly string[]): string;
  readonly tail: string;
  /** Called once all the listings are in place. */
  finish?(): void;
}

export function posixRoute(folder: string, path: string): string {
  return relative(folder, resolve(path)).replaceAll(sep, "/");
}
