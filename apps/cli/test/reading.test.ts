import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { CSV, project, reading } from "./project.ts";

test.each([".git/HEAD", "plotwright.config.yaml"])("%s marks the root, and --root moves it", (mark) => {
  const { run, at } = project({
    [`repo/${mark}`]: "",
    "repo/d.csv": CSV,
    "outside.csv": CSV,
    "repo/f/inside.plot.yaml": reading("../d.csv"),
    "repo/f/link.plot.yaml": reading("link.csv"),
    "repo/f/outside.plot.yaml": reading("../../outside.csv"),
  });
  symlinkSync(at("outside.csv"), at("repo/f/link.csv"));
  const { status, stderr } = run("check repo");
  expect(status).toBe(1);
  expect(stderr.match(/\w+\.plot\.yaml:1:7: error\[outside-root\]/g)).toEqual([
    "link.plot.yaml:1:7: error[outside-root]",
    "outside.plot.yaml:1:7: error[outside-root]",
  ]);
  expect(stderr).toContain("--root");
  expect(run("check repo --root .").status).toBe(0);
  expect(run("check repo --root repo/f").stdout).toContain("0 built, 0 cached, 3 failed");
});

test("with no mark, a spec reads under its own folder and the working folder", () => {
  const { run } = project({ "f/a.plot.yaml": reading("../d.csv"), "d.csv": CSV });
  expect(run("check f").status).toBe(0);
  expect(run("check .", { cwd: "f" }).stderr).toContain("error[outside-root]");
});

test("a link that poses as a spec doesn't show a file outside the root", () => {
  const { run, at } = project({ "repo/.git": "", private: "secret: [" });
  symlinkSync(at("private"), at("repo/a.plot.yaml"));
  const { stderr } = run("check repo");
  expect(stderr).toContain("error[outside-root]");
  expect(stderr).not.toContain("secret");
});

test.each([
  ["run.csv", /error\[file-not-found\].*Did you mean `runs.csv`/s],
  ["../absent.csv", /error\[outside-root\]/],
  ["file:///runs.csv", /error\[url-not-allowed\]/],
  ["folder.csv", /error\[unreadable-file\].*is a folder/],
])("explains why it can't read %s", (path, explanation) => {
  const { run } = project({ "a.plot.yaml": reading(path), "runs.csv": CSV, "folder.csv/x": "" });
  expect(run("check .")).toMatchObject({ status: 1, stderr: expect.stringMatching(explanation) });
});
