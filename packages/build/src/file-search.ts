// Finds the files of a data source's pattern on the disk.

import { type Dirent, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  type FilePattern,
  fitsSegment,
  inNaturalOrder,
  isSearched,
  matchPattern,
  parsePattern,
} from "@plotwright/data/internal";
import { countText, pastLimit } from "@plotwright/diagnostics/internal";
import { FigureError, reasonOf } from "./errors.ts";
import { statOf } from "./paths.ts";
import { confine } from "./root.ts";
import { isSourceData } from "./source-data/own-files.ts";

/** Plain data, from which a search can be repeated. */
export interface FileSearch {
  readonly pattern: string;
  /** The absolute folder that it is relative to. */
  readonly base: string;
  /** Absent for a pattern that the user typed, which may lead anywhere. */
  readonly roots?: readonly string[];
  /** The limit `files`. */
  readonly most: number;
  /** Absolute: those in which a file that came or went could change the result. */
  readonly folders: string[];
}

/** Links that lead back to their own folder make a search grow without end. */
const FOLDERS_FOR_A_FILE = 10;

/** The matching paths, written as the pattern is, in natural order. It fills in `folders`, even if it throws. */
export function searchFiles({ pattern: written, base, roots, most, folders }: FileSearch): string[] {
  const pattern = parsePattern(written) as FilePattern;
  const { fixed, segments } = pattern;
  const [paths, visited, listed] = [[] as string[], new Set<string>(), new Map<string, Dirent[]>()];
  /** The first thing that was not matched, at the deepest segment. */
  let miss = { depth: -1, path: "" };

  function entriesIn(route: string): Dirent[] {
    const folder = resolve(base, route);
    if (roots) confine(route || written, folder, roots);
    if (listed.size >= FOLDERS_FOR_A_FILE * most) {
      const fact = `\`${written}\` searches more than ${countText(listed.size)} folders, which is ${FOLDERS_FOR_A_FILE} for each file allowed`;
      const { code, message, hint } = pastLimit("files", most, fact, "Start the pattern in a deeper folder");
      throw new FigureError(code, message, hint);
    }
    folders.push(folder);
    try {
      return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      const isAbsent = ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
      const message = isAbsent
        ? `No file matches \`${written}\`: there is no folder \`${route}\`.`
        : `The folder \`${route || "."}\` cannot be searched: ${reasonOf(error)}.`;
      if (isAbsent) throw new FigureError("file-not-found", message, `It was looked for at \`${folder}\`.`);
      throw new FigureError(
        "unreadable-file",
        message,
        "Check its permissions, or write a pattern that leaves it out.",
      );
    }
  }

  function visit(route: string, depth: number): void {
    if (visited.has(`${depth} ${route}`)) return;
    visited.add(`${depth} ${route}`);
    const entries = listed.get(route) ?? entriesIn(route);
    listed.set(route, entries);
    const segment = segments[depth];
    if (segment.kind === "folders") visit(route, depth + 1);
    for (const entry of entries) {
      const path = route + entry.name;
      if (segment.kind === "folders") {
        // It follows no link, so a loop of them does no harm.
        if (entry.isDirectory() && isSearched(entry.name)) visit(`${path}/`, depth);
        continue;
      }
      const isFolder = entry.isSymbolicLink()
        ? statOf(join(resolve(base, route), entry.name))?.isDirectory()
        : entry.isDirectory();
      if (depth < segments.length - 1) {
        if (isFolder && fitsSegment(segment, entry.name)) visit(`${path}/`, depth + 1);
      } else if (!isFolder && matchPattern(pattern, path)) {
        // Or `*.csv` would feed a figure its own numbers.
        if (!isSourceData(resolve(base, path))) paths.push(path);
      }
      if (depth > miss.depth && isSearched(entry.name)) miss = { depth, path: isFolder ? `${path}/` : path };
    }
  }

  visit(fixed, 0);
  if (paths.length > 0) return inNaturalOrder(paths);
  const nearest = miss.path ? `The search came upon \`${miss.path}\`.` : `\`${fixed || "."}\` is empty.`;
  const hint = `${nearest} \`{name}\` and \`*\` match within one name, in its own letter case; \`**\` matches any folders.`;
  throw new FigureError("file-not-found", `No file matches \`${written}\`.`, hint);
}

/** The absolute paths that a search finds now. It bears faults in silence: the build reports them. */
export function searchAgain(search: FileSearch): string[] {
  try {
    return searchFiles({ ...search, folders: [] }).map((path) => resolve(search.base, path));
  } catch (error) {
    if (error instanceof FigureError) return [];
    throw error;
  }
}
