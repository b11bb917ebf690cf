import { existsSync, utimesSync } from "node:fs";
import { dirname } from "node:path";
import { RunError } from "../reporters/faults.ts";
import { type Listing, posixRoute } from "./listing.ts";

/** Make has no sure way to quote these, reads `a(b)` as a member of an archive, and `~a` as a home folder. */
const UNQUOTABLE = /[\n\r\t\v\f;|\\]|[) &]$|^~|%.*[[*?]|[[*?].*%/;

export function depfileListing(): Listing {
  const afterFolders: string[] = [];
  const touch = (paths: readonly string[]) => {
    const now = Date.now() / 1000;
    for (const path of paths) utimesSync(path, now, now);
  };
  return {
    head: "# Written by Plotwright.\n",
    entry({ outputs, searches = [] }, inputs) {
      // An output that kept its bytes must still become newer than its inputs, or Make would ask for it for ever.
      touch(outputs.flatMap(({ path, state }) => (state === "unchanged" ? path : [])));
      // A folder's time moves when a file in it comes or goes.
      // Make would build for ever for the lack of a file, such as a database's log, so its folder stands for it.
      const absent = inputs.filter((input) => !existsSync(input));
      const folders = [...searches.flatMap((search) => search.folders), ...absent.map((input) => dirname(input))];
      if (folders.length > 0) afterFolders.push(...outputs.map(({ path }) => path));
      const sources = [
        ...new Set([...inputs.filter((input) => !absent.includes(input)), ...folders].map(quoted)),
      ].sort();
      const targets = outputs.map(({ path }) => asTarget(quoted(path)));
      // With an empty rule for each input, deleting one doesn't stop Make.
      const rules = [`${targets.join(" ")}: ${sources.join(" ")}`, ...sources.map((name) => `${asTarget(name)}:`)];
      return `${rules.join("\n")}\n`;
    },
    tail: "",
    // The build's own files may have gone into those folders.
    finish: () => touch(afterFolders),
  };
}

function quoted(path: string): string {
  const name = posixRoute(process.cwd(), path) || ".";
  if (UNQUOTABLE.test(name)) {
    throw new RunError(
      "write-failed",
      `Make cannot name the file \`${name}\`.`,
      "Rename it, or do without `--depfile`.",
    );
  }
  return name
    .replace(/[ #:*?[]/g, "\\$&")
    .replaceAll("$", "$$$$")
    .replaceAll("=", () => "$(strip =)");
}

function asTarget(name: string): string {
  return name.replaceAll("%", "\\%");
}
