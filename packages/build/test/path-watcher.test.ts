import { rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { PathWatcher } from "../src/watch/path-watcher.ts";

test("a change during a build is not lost, even to a file that the build was the first to read", async () => {
  const { at, write } = folderWith({ known: "1", still: "1", learnt: "1", gone: "1" });
  const watcher = new PathWatcher();
  onTestFinished(() => watcher.close());
  const start = Date.now();
  watcher.note([at("known"), at("still")]);
  write("known", "22");
  write("learnt", "22");
  rmSync(at("gone"));
  watcher.noteLate(at("learnt"), start, false);
  watcher.noteLate(at("gone"), start, false);
  watcher.noteLate(at("never"), start, true);
  const search = { folders: [], list: async () => [] };
  expect(await watcher.changes(search)).toEqual(["known", "learnt", "gone"].map(at));
  watcher.renew();
  expect(await watcher.changes(search, AbortSignal.timeout(200))).toEqual([]);
});
