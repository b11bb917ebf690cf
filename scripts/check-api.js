// Checks the public interface against api.txt. `--record` adds what is new; nothing here ever takes a line out.
// Takes the folder of the repository to check, by default this one.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { apiOf } from "./api.js";
import { ROOT } from "./workspaces.js";

const HEADING = "# Promised for good: see docs/packages.md. `npm run check:api -- --record` adds to this list.";

const { values, positionals } = parseArgs({ options: { record: { type: "boolean" } }, allowPositionals: true });
const root = resolve(positionals[0] ?? ROOT);
const report = join(root, "api.txt");
const recorded = existsSync(report) ? (readFileSync(report, "utf8").match(/^[^#\r\n].*/gm) ?? []) : [];
const current = await apiOf(root);
const removed = recorded.filter((fact) => !current.includes(fact) && !current.some((now) => hasMoreWords(now, fact)));
const added = current.filter((fact) => !recorded.includes(fact));

/** A release may add to a list of words, such as the formats. */
function hasMoreWords(now, fact) {
  const LIST = /"[^"]*"(?: \| "[^"]*")+/g;
  const [lists, before] = [now, fact].map((one) => (one.match(LIST) ?? []).map((list) => list.split(" | ")));
  if (now.replace(LIST, '"…"') !== fact.replace(LIST, '"…"')) return false;
  return before.every((words, index) => words.every((word) => lists[index].includes(word)));
}

function fail(facts, advice) {
  if (facts.length === 0) return;
  console.error([advice, ...facts].join("\n  "));
  process.exitCode = 1;
}

fail(removed, "These are promised in api.txt, but gone or changed. Put them back, or see docs/packages.md:");
if (values.record) writeFileSync(report, `${[HEADING, ...[...recorded, ...added].sort()].join("\n")}\n`);
else fail(added, "These are new. Make them internal, or promise them with `npm run check:api -- --record`:");
