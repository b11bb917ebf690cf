import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { onTestFinished } from "vitest";

/** A temporary folder that holds `files` until the test ends. */
export function folderWith(files = {}) {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "plotwright-test-")));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }), 120_000);
  const at = (name) => join(path, name);
  const write = (name, content) => {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    at,
    write,
    bytes: (name) => readFileSync(at(name)),
    text: (name) => readFileSync(at(name), "utf8"),
    /** The regular files that were not there at the start. */
    added: () =>
      readdirSync(path, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(path, join(entry.parentPath ?? entry.path, entry.name)))
        .filter((name) => !(name in files))
        .sort(),
  };
}
