import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pngSize, project, SINE } from "./project.ts";

const CONFIG = "plotwright.config.yaml";
const figures = ({ added }) =>
  added()
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => /^(?!\.|node_modules).*\.(svg|png|pdf)$/.test(name));

test("a bare build follows the config from a subfolder, and a spec lands in one place however it is named", () => {
  const folder = project({
    [CONFIG]: "inputs: figures\nignore: drafts/\noutput: figures/out.svg\ncache: false",
    "figures/a.plot.yaml": SINE,
    "figures/é b/c.plot.yaml": SINE,
    "figures/drafts/d.plot.yaml": "broken",
    "other/f.plot.yaml": SINE,
  });
  const built = ["figures/out.svg/a.svg", "figures/out.svg/é b/c.svg"];
  expect(folder.run("build", { cwd: "figures/é b" }).status).toBe(0);
  expect(folder.added()).toHaveLength(2);
  expect(figures(folder)).toEqual(built);
  expect(folder.run(["build", "figures/é b/c.plot.yaml", "other"]).status).toBe(0);
  expect(figures(folder)).toEqual([...built, "other/f.svg"].sort());
});

test("flags beat the spec, which beats the config", () => {
  const { run, bytes } = project({
    [CONFIG]: "output: {folder: out, formats: png, dpi: 12}\ntheme: dark",
    "a.plot.yaml": SINE,
    "b.plot.yaml": `${SINE}output: {dpi: 24}\ntheme: default`,
    "c.plot.yaml": `${SINE}theme: dark`,
  });
  expect(run("build").status).toBe(0);
  expect(["a", "b"].map((name) => pngSize(bytes(`out/${name}.png`))[0])).toEqual([72, 144]);
  expect(run("build --dpi 36 -o flag").status).toBe(0);
  expect(["a", "b"].map((name) => pngSize(bytes(`flag/${name}.png`))[0])).toEqual([216, 216]);
  expect(bytes("flag/a.png").equals(bytes("flag/c.png"))).toBe(true);
  expect(bytes("flag/a.png").equals(bytes("flag/b.png"))).toBe(false);
});

test("warning levels and `strict` come from the config", () => {
  const { run, write } = project({ [CONFIG]: "strict: true", "a.plot.yaml": `title: &unused Hello\n${SINE}` });
  const { status, stderr } = run("build");
  expect(status).toBe(1);
  write(CONFIG, `strict: true\nwarnings: [${/warning\[(.*?)\]/.exec(stderr)[1]}]`);
  expect(run("build").status).toBe(0);
});

test.each([
  ["stirct: true\noutput: ../out", /yaml:1:1: error\[unknown-key\][\s\S]*yaml:2:9: error\[outside-root\]/],
  ["inputs: [figures, figrues]", /yaml:1:19: error\[no-specs\][\s\S]*Did you mean `figures`/],
])("the config %j is wrong usage, with its place", (text, report) => {
  const { run, added } = project({ [CONFIG]: text, "figures/a.plot.yaml": SINE });
  expect(run("build")).toMatchObject({ status: 2, stderr: expect.stringMatching(report) });
  expect(added()).toEqual([]);
});

test("the config's time limit holds", () => {
  const { run } = project({ [CONFIG]: "timeLimit: 0.001\njobs: 1", "a.plot.yaml": SINE });
  expect(run("build")).toMatchObject({ status: 1, stderr: expect.stringContaining("error[time-limit]") });
});

test("a config under a near name is not passed over, nor one beyond the repository used", () => {
  const { run } = project({ "plotwright.config.yml": "", "repo/.git": "", "repo/a.plot.yaml": SINE });
  expect(run("build")).toMatchObject({ status: 2, stderr: expect.stringContaining("Rename it") });
  expect(run("build .", { cwd: "repo" }).status).toBe(0);
});

test("after init a bare build works, and a config is never overwritten", () => {
  const folder = project();
  const { run, text, write } = folder;
  expect(run("init figs").stdout).toMatch(/Next: plotwright build\n$/);
  expect(run("build --strict").status).toBe(0);
  expect(figures(folder)).toEqual(["figs/figure.svg"]);
  const published = readFileSync(new URL("../../../schemas/config.schema.json", import.meta.url), "utf8");
  expect([text(/\$schema=(.*)/.exec(text(CONFIG))[1]), run("schema config").stdout]).toEqual([published, published]);
  write(CONFIG, "# Mine.");
  expect(run("init second.plot.yaml", { cwd: "figs" }).stdout).not.toContain("config");
  expect(text(CONFIG)).toBe("# Mine.");
});

test("an empty shard succeeds, and each shard refuses outputs that clash", () => {
  const folder = project({ [CONFIG]: "", "a.plot.yaml": SINE });
  expect(folder.run("build --shard 1/1000").status).toBe(0);
  expect(figures(folder)).toEqual([]);
  folder.write("a.plot.yml", SINE);
  expect(folder.run("build --shard 1/1000").stderr).toContain("output-conflict");
});

test("a spec outside the inputs never takes another's output", () => {
  const config = "inputs: [figures]\noutput: out\n";
  const { at, run } = project({
    "plotwright.config.yaml": config,
    "figures/a.plot.yaml": SINE,
    "drafts/a.plot.yaml": SINE,
  });
  expect(run("build drafts/a.plot.yaml").status).toBe(0);
  expect([existsSync(at("drafts/a.svg")), existsSync(at("out/a.svg"))]).toEqual([true, false]);
});

test("an output folder that hides specs is refused", () => {
  const { run } = project({ "plotwright.config.yaml": "output: one\n", "one/a.plot.yaml": SINE, "b.plot.yaml": SINE });
  expect(run("build")).toMatchObject({ status: 2, stderr: expect.stringContaining("would not be built") });
});
