import { utimesSync } from "node:fs";
import { RunError } from "../reporters/faults.ts";
import { type Listing, posixRoute } from "./listing.ts";

/** Make has no sure way to quote these, reads `a(b)` as a member of an archive, and `~a` as a home folder. */
const UNQUOTABLE = /[\n\r\t\v\f;|\\]|[) &]$|^~|%.*[[*?]|[[*?].*%/;

export function depfileListing(): Listing {
  return {
    head: "# Written by Plotwright.\n",
    entry({ outputs }, inputs) {
      // An output that kept its bytes must still become newer than its inputs, or Make would ask for it for ever.
      const now = Date.now() / 1000;
      for (const { path, state } of outputs) if (state === "unchanged") utimesSync(path, now, now);
      const sources = [...new Set(inputs.map(quoted))].sort();
      const targets = outputs.map(({ path }) => asTarget(quoted(path)));
      // With an empty rule for each input, deleting one doesn't stop Make.
      const rules = [`${targets.join(" ")}: ${sources.join(" ")}`, ...sources.map((name) => `${asTarget(name)}:`)];
      return `${rules.join("\n")}\n`;
    },
    tail: "",
  };
}

function quoted(path: string): string {
  const name = posixRoute(process.cwd(), path);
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
