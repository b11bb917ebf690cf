import { errorCodes } from "@plotwright/diagnostics/internal";
import { expect, test } from "vitest";
import { BROKEN, project, SINE } from "./project.ts";

const WARNED = "layers: [{type: function, y: 1/2x}]\n";
const ACTIONS = { GITHUB_ACTIONS: "true" };
const resultsOf = ({ stdout }) => JSON.parse(stdout).runs[0].results;
/** The lines that GitHub's runner would obey. */
const commandsIn = ({ stdout, stderr }) =>
  `${stdout}${stderr}`.split(/[\r\n]/).filter((line) => /^\s*::|##\[/.test(line.replaceAll("\u200b", "")));

test("the last line counts each figure once, and --quiet leaves the diagnostics", () => {
  const { run, write } = project({ ".git": "", "a.plot.yaml": SINE, "b.plot.yaml": BROKEN });
  expect(run("build . --quiet")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("unknown-key"),
  });
  write("c.plot.yaml", `title: C\n${SINE}`);
  expect(run("build .").stdout).toBe("Wrote c.svg\n3 figures: 1 built, 1 cached, 1 failed.\n");
});

test("json is one document", () => {
  const { run, bytes } = project({ "a é.plot.yaml": SINE, "b.plot.yaml": BROKEN });
  const { status, stdout, stderr } = run("build . --reporter json", { env: ACTIONS });
  const output = { path: "a é.svg", format: "svg", size: bytes("a é.svg").length, state: "written" };
  const words = { message: expect.stringContaining("titel"), hint: expect.stringContaining("title") };
  const error = {
    severity: "error",
    code: "unknown-key",
    ...words,
    file: "b.plot.yaml",
    line: 1,
    column: 1,
    endColumn: 6,
  };
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    figures: [
      { spec: "a é.plot.yaml", status: "built", outputs: [output], diagnostics: [] },
      { spec: "b.plot.yaml", status: "failed", outputs: [], diagnostics: [error] },
    ],
    diagnostics: [],
    summary: { built: 1, cached: 0, failed: 1 },
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/titel: Oops.*1 failed\.\n$/s)]);
});

test("what stops a run goes through the reporter", () => {
  const { run } = project({ "plotwright.config.yaml": "inptus: [.]\n", "a.plot.yaml": SINE });
  const json = run("build --reporter json");
  expect([json.status, JSON.parse(json.stdout).diagnostics]).toMatchObject([
    2,
    [{ file: "plotwright.config.yaml", line: 1 }],
  ]);
  expect(json.stderr).toContain("1 | inptus");
  expect(run("check", { env: ACTIONS }).stdout).toMatch(/^::error file=plotwright\.config\.yaml,line=1,/);
  const [{ results, invocations }] = JSON.parse(run("check absent --no-config --reporter sarif").stdout).runs;
  expect(results).toEqual([]);
  expect(invocations).toMatchObject([
    { executionSuccessful: false, toolExecutionNotifications: [{ descriptor: { id: "no-specs" } }] },
  ]);
});

test("--check names stale and missing outputs, and the cure, in every reporter", () => {
  const { run, text } = project({ "a.plot.yaml": SINE, "a.svg": "old", "b.plot.yaml": SINE });
  for (const reporter of ["pretty", "json", "github", "sarif"]) {
    const { status, stdout, stderr } = run(`build . --check --reporter ${reporter}`);
    expect(status).toBe(1);
    expect(reporter === "pretty" ? stderr : stdout).toMatch(
      /stale-output.*`a\.svg`.*Run `plotwright build \. --reporter.*missing-output.*`b\.svg`/s,
    );
  }
  expect(text("a.svg")).toBe("old");
});

test("github escapes, counts from the workspace, and logs more than the ten that are shown", () => {
  const keys = Array.from({ length: 12 }, (_, index) => `"zz${index}%": 1\n`).join("");
  const { run, path } = project({ "site/a,b:5%.plot.yaml": keys + SINE });
  const { stdout, stderr } = run("check .", { cwd: "site", env: { ...ACTIONS, GITHUB_WORKSPACE: path } });
  expect(stdout).toMatch(
    /^::error file=site\/a%2Cb%3A5%25\.plot\.yaml,line=1,col=1,title=unknown-key::.*zz0%25.*%0Ahint: /,
  );
  expect(stderr.match(/error\[unknown-key\]/g)).toHaveLength(12);
});

test("users' text starts no workflow command", () => {
  const key = "##[error]a\n::error::b #\u200b#[group]";
  const { run } = project({
    "::error::.plot.yaml": `${JSON.stringify(key)}: 1 # ##[error]\n${SINE}`,
    " ::warning::\n::error::.plot.yaml": BROKEN,
    "##[error].plot.yaml": SINE,
    "d.csv": "::error::a,##[error]b\n::error::c,1\n",
  });
  const commands = commandsIn(run("build .", { env: ACTIONS }));
  expect(commands).toHaveLength(2);
  for (const line of commands) expect(line).toMatch(/^::error file=[^:,]*,line=1,col=1,title=unknown-key::(?!.*##\[)/);
  const json = run("check . --reporter json");
  expect(JSON.parse(json.stdout).figures[1].spec).toBe("##[error].plot.yaml");
  for (const result of [json, run("data d.csv"), run("build ##[error]x")]) expect(commandsIn(result)).toEqual([]);
});

test("with -o -, standard output is the figure alone", () => {
  const { stdout, stderr } = project({ "a.plot.yaml": WARNED }).run("build . -o -", { env: ACTIONS });
  expect(stdout).toMatch(/^<.*<\/svg>\n?$/s);
  expect(stderr).toMatch(/^::warning file=a\.plot\.yaml,.*1 built/s);
});

test("sarif cites the catalogue's rules, with URIs and quoted braces", () => {
  const { run } = project({ "f/a é#.plot.yaml": `"{0}": 1\n${SINE}`, "w.plot.yaml": WARNED });
  const result = run("check . --reporter sarif --strict");
  const { rules } = JSON.parse(result.stdout).runs[0].tool.driver;
  const results = resultsOf(result);
  expect(results.map(({ ruleIndex, level }) => `${level} ${rules[ruleIndex].id}`)).toEqual([
    "error unknown-key",
    "warning ambiguous-division",
    "error strict-warnings",
  ]);
  expect(rules[2].shortDescription.text).toBe(errorCodes()["strict-warnings"]);
  expect(results[0].message.text).toContain("{{0}}");
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "f/a%20%C3%A9%23.plot.yaml", uriBaseId: "SRCROOT" },
    region: { startLine: 1, startColumn: 1, endColumn: 6 },
  });
});

test("`each` and `--prune` are reported", () => {
  const spec = "data: d.csv\noutput: {each: s}\nlayers: [{type: points, x: v, y: v}]";
  const { run, write, text } = project({ ".git/HEAD": "", "f.plot.yaml": spec, "d.csv": "s,v\na,1\nb,2\nc,3\n" });
  expect(run("build . --depfile f.d").stdout).toContain("Wrote f-c.svg\n3 figures: 3 built");
  expect(text("f.d")).toContain("f-b.svg: d.csv f.plot.yaml\n");
  write("d.csv", "s,v\na,1\nb,2\n");
  expect(run("build . --prune").stdout).toContain("Removed f-c.svg\n");
  write("d.csv", "s,v\na,1\n");
  expect(JSON.parse(run("build . --prune --reporter json").stdout)).toMatchObject({
    figures: [{ each: { column: "s", value: "a" } }],
    removed: ["f-b.svg"],
  });
});
