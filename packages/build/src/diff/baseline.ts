import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { reasonOf, UsageError } from "../errors.ts";
import { realPath, statOf } from "../paths.ts";

/** The earlier bytes of an output, if it had any. `now` itself may come back when they are the same. */
export type Baseline = (path: string, now: Uint8Array) => Uint8Array | undefined;

export const onDisk: Baseline = (path) => {
  if (!statOf(path)?.isFile()) return undefined;
  try {
    return readFileSync(path);
  } catch (error) {
    const message = `\`${path}\` cannot be read: ${reasonOf(error)}.`;
    throw new UsageError("unreadable-file", message, "Check its permissions.");
  }
};

/** Lists the revision's files once, and reads only those whose hash differs. */
export function inGit(revision: string): Baseline {
  const top = realPath(String(git(["rev-parse", "--show-toplevel"], revision)).replace(/\r?\n$/, ""));
  const tree = String(git(["rev-parse", "--verify", "--end-of-options", `${revision}^{tree}`], revision)).trim();
  const blobs = new Map<string, string>();
  for (const entry of String(git(["ls-tree", "-r", "-z", "--full-tree", tree], revision)).split("\0")) {
    const match = /^100\d+ blob (\w+)\t(.*)$/s.exec(entry);
    if (match) blobs.set(match[2], match[1]);
  }
  return (path, now) => {
    const place = join(realPath(dirname(resolve(path))), basename(path));
    const id = blobs.get(relative(top, place).replaceAll(sep, "/"));
    if (!id) return undefined;
    const hash = createHash(id.length === 40 ? "sha1" : "sha256").update(`blob ${now.length}\0`);
    if (hash.update(now).digest("hex") === id) return now;
    const bytes = git(["cat-file", "blob", id], revision);
    const stored = largeFileHash(bytes);
    return stored && stored === createHash("sha256").update(now).digest("hex") ? now : bytes;
  };
}

/** The SHA-256 of the file that a Git LFS pointer stands for. */
export function largeFileHash(bytes: Uint8Array): string | undefined {
  return /^version \S+git-lfs\S+\noid sha256:(\w+)/.exec(Buffer.from(bytes.subarray(0, 200)).toString())?.[1];
}

function git(args: readonly string[], revision: string): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", args, { maxBuffer: 2 ** 31 });
  if (status === 0) return stdout;
  const said = error ? "git cannot be run" : `git says "${String(stderr).trim().split("\n")[0]}"`;
  const hint = error
    ? "Install git, or leave out `--base` to compare with the outputs on disk."
    : "Name a branch, tag or commit of this repository. A shallow clone must `git fetch` it first.";
  throw new UsageError("unknown-revision", `The revision \`${revision}\` cannot be read: ${said}.`, hint);
}
