import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { BIN, BROKEN, ENV, project } from "./project.ts";

function excerptOf(spec) {
  const [, source, marks] = project().run("check -", { input: spec }).stderr.split("\n");
  return [source, marks];
}

test("a diagnostic is a heading, the marked line and a hint", () => {
  const { stderr, stdout } = project({ "a.plot.yaml": BROKEN }).run("check .");
  expect(stdout).toBe("Checked 1 figure: 0 built, 0 cached, 1 failed.\n");
  expect(stderr.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^a\.plot\.yaml:1:1: error\[unknown-key\]: /),
    "  1 | titel: Oops",
    "    | ^^^^^",
    expect.stringMatching(/^ {2}hint: .*`title`/),
  ]);
});

test("marks stay in place after tabs, wide characters and accents", () => {
  const [source, marks] = excerptOf('{description: "漢字\te\u0301", widht: 99, layers: [{type: function, y: x}]}');
  expect(source).not.toContain("\t");
  expect(marks).toBe(`    | ${" ".repeat('{description: "wide    e", '.length)}^^^^^`);
});

test("a long line is cut to the part at fault", () => {
  const filler = "a".repeat(5000);
  const [source, marks] = excerptOf(`{description: ${filler}, widht: 99, layers: [{type: function, y: x}]} #${filler}`);
  expect(source).toMatch(/^ {2}1 \| \.\.\..{100}\.\.\.$/);
  expect(marks.indexOf("^")).toBe(source.indexOf("widht"));
});

test("control characters don't reach the terminal", () => {
  const { stderr } = project({ "a\x1b[2J\n.plot.yaml": `"\\e[2J\\n": 1 # \u202e\x9b\n${BROKEN}` }).run("check .");
  expect(stderr).toMatch(/^a␛\[2J␊\.plot\.yaml:1:/);
  for (const control of ["\x1b", "\x9b", "\u202e"]) expect(stderr).not.toContain(control);
});

test("colour needs a terminal and no NO_COLOR", () => {
  const { run, at } = project({ "a.plot.yaml": BROKEN, "terminal.cjs": "process.stderr.isTTY = true;" });
  const terminal = { NODE_OPTIONS: `--require "${at("terminal.cjs")}"`, TERM: "xterm" };
  expect(run("check .", { env: terminal }).stderr).toContain("\x1b[1;31m");
  expect(run("check .", { env: { ...terminal, NO_COLOR: "1" } }).stderr).not.toContain("\x1b");
});

function inspectLarge() {
  const y = Array.from({ length: 8000 }, (_, index) => Math.sin(index));
  const { path } = project({ "a.plot.json": JSON.stringify({ layers: [{ type: "points", y }] }) });
  // Touching the stream makes the pipe non-blocking, as another program on it might.
  const args = ["--import", "data:text/javascript,process.stdout", BIN, "inspect", "a.plot.json"];
  return spawn(process.execPath, args, { cwd: path, env: ENV });
}

test("a slow reader gets all of a large output", async () => {
  const child = inspectLarge();
  await once(child.stdout, "readable");
  await new Promise((resolve) => setTimeout(resolve, 50));
  const text = Buffer.concat(await child.stdout.toArray()).toString();
  expect(JSON.parse(text).panels[0].layers[0].series[0].points).toHaveLength(8000);
});

test("a reader that leaves is no error", async () => {
  const child = inspectLarge();
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
  expect([status, stderr.join("")]).toEqual([0, ""]);
});
