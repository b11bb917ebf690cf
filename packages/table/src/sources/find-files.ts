import { inNaturalOrder, matchPattern, parsePattern, patternProblem } from "@plotwright/data/internal";
import type { Problem } from "@plotwright/diagnostics";
import { countText, pastLimit } from "@plotwright/diagnostics/internal";
import type { FileHost } from "./host.ts";

/** A path or a pattern, and the file that it is written in; that is empty for one from the options. */
export interface Entry {
  readonly path: string;
  readonly from: string;
  /** The entry of a list that it replaces, and takes its label from. */
  readonly replaces?: string;
}

interface FoundFile extends Entry {
  /** The place of its entry in the list. */
  readonly entry: number;
  /** What each of the pattern's names stands for. */
  readonly values: ReadonlyMap<string, string>;
  /** Its path as the spec would write it. */
  readonly label: string;
  /** Where finding it has read it. */
  readonly read?: ReturnType<FileHost["readFile"]>;
}

export interface FileSet {
  readonly files: readonly FoundFile[];
  /** The columns that the paths give. Absent for one plain path. */
  readonly names?: readonly string[];
  /** Each file's path from the folder that they all share, where an entry has no `{name}`. */
  readonly labels?: readonly string[];
}

interface EntryFault {
  readonly problem: Problem;
  readonly entry: number;
}

/** The files that some entries stand for. With `isList`, even a single plain path is one of a kind. */
export function findFiles(
  entries: readonly Entry[],
  isList: boolean,
  host: FileHost,
  most: number,
): FileSet | EntryFault {
  const files: FoundFile[] = [];
  const [names, folders] = [new Set<string>(), [] as string[]];
  let [isSeveral, hasNameless] = [isList, false];
  for (const [entry, { path, from, replaces }] of entries.entries()) {
    const parsed = parsePattern(path);
    // A file that has just that name is no pattern.
    const read = parsed && host.readFile(path, from);
    const pattern = read && "problem" in read ? parsed : undefined;
    const folder = plain(parsePattern(replaces ?? "")?.fixed ?? replaces ?? pattern?.fixed ?? path).replace(
      /[^/]*$/,
      "",
    );
    if (pattern) {
      const fault = patternProblem(pattern);
      const found = fault ? { problem: fault } : (host.findFiles?.(path, from) ?? { problem: cannotSearch(path) });
      if ("problem" in found) return { problem: found.problem, entry };
      const before = files.length;
      for (const match of inNaturalOrder(found.paths)) {
        const values = matchPattern(pattern, match);
        if (values) files.push({ path: match, from, entry, values, label: folder + match.slice(pattern.fixed.length) });
      }
      if (files.length === before) return { problem: noMatch(path), entry };
    } else files.push({ path, from, entry, values: new Map(), read, label: plain(replaces ?? path) });
    if (files.length > most) {
      const fact = `This source has ${countText(files.length)} files${entry < entries.length - 1 ? " or more" : ""}`;
      return { problem: pastLimit("files", most, fact, "Match fewer files, or join them into one first"), entry };
    }
    for (const name of pattern?.names ?? []) names.add(name);
    folders.push(folder);
    isSeveral ||= pattern !== undefined;
    hasNameless ||= !pattern?.names.length;
  }
  if (!isSeveral) return { files };
  const { length } = folders.reduce(sharedFolder);
  return {
    files,
    names: [...names],
    labels: hasNameless ? files.map(({ label }) => label.slice(length)) : undefined,
  };
}

const plain = (path: string) => path.replaceAll("\\", "/").replace(/^(\.\/)+/, "");

function sharedFolder(a: string, b: string): string {
  let shared = a;
  while (!b.startsWith(shared)) shared = shared.replace(/[^/]*\/$/, "");
  return shared;
}

const notFound = (message: string, hint: string): Problem => ({
  severity: "error",
  code: "file-not-found",
  message,
  hint,
});

const cannotSearch = (path: string) =>
  notFound(
    `There is no file \`${path}\`, and files can't be searched for by a pattern here.`,
    "List the files, as in `file: [a.csv, b.csv]`. In a program, give the host a `findFiles`.",
  );

const noMatch = (path: string) =>
  notFound(
    `No file matches \`${path}\`.`,
    "`{name}` and `*` match within one folder's or file's name, and `**` any folders.",
  );
