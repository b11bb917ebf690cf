import { execFile } from "node:child_process";
import { cpSync, existsSync, readdirSync, rmSync, statSync, symlinkSync, truncateSync, utimesSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { BIN, CSV, ENV, project, reading, SINE } from "./project.ts";

const NODE_OPTIONS = `--require ${JSON.stringify(fileURLToPath(new URL("mishaps.cjs", import.meta.url)))}`;
const GAPPY = "t,v\n1,2\n2,oops\n3,8\n4,9\n5,1\n6,2\n7,3\n8,4\n9,5\n10,6\n11,7\n";
const WARNS = "y: {scale: log}\nlayers: [{type: points, x: [1, 2, 3], y: [-1, 1, 10]}]\n";

/** A repository in which `build` gives the JSON report, with each figure's status in `statuses`. */
function repository(files) {
  const folder = project({ ".git/HEAD": "", ...files });
  const build = (words = ".", { env = {}, cwd = "." } = {}) => {
    const { status, stdout } = folder.run(`build ${words} --reporter json`, { cwd, env: { NODE_OPTIONS, ...env } });
    const report = status === null ? { figures: [] } : JSON.parse(stdout);
    const codes = report.figures.map(({ diagnostics }) => diagnostics[0]?.code);
    return { status, ...report, codes, statuses: report.figures.map((figure) => figure.status).join(" ") };
  };
  return { ...folder, build };
}

describe("the cache", () => {
  test("rebuilds just the figures of an edited file, restores outputs, and remembers earlier content", () => {
    const { build, write, text, at } = repository({
      "a é.plot.yaml": reading("ü 1.csv"),
      "b.plot.yaml": "extends: style.yaml\n",
      "c.plot.yaml": SINE,
      "style.yaml": SINE,
      "ü 1.csv": CSV,
    });
    expect(build().statuses).toBe("built built built");
    const [a, b, c] = ["a é.svg", "b.svg", "c.svg"].map(text);
    const { ino } = statSync(at("b.svg"));
    write("ü 1.csv", CSV.replace("8", "9"));
    write("c.svg", c.replace("<svg", "<SVG"));
    expect(build().statuses).toBe("built cached cached");
    expect([text("a é.svg") === a, statSync(at("b.svg")).ino, text("c.svg")]).toEqual([false, ino, c]);
    write("ü 1.csv", CSV);
    write("style.yaml", `title: New\n${SINE}`);
    rmSync(at("c.svg"));
    expect(build().statuses).toBe("cached built cached");
    expect([text("a é.svg"), text("b.svg") === b, text("c.svg")]).toEqual([a, false, c]);
    expect(text(".plotwright-cache/.gitignore")).toBe("*\n");
  });

  test("is keyed on options and the date, and ignores damage", () => {
    const { build, at, bytes, write, text } = repository({ "a.plot.yaml": SINE, "node_modules/x": "" });
    build();
    const good = text("a.svg");
    expect(build(". --theme dark").statuses).toBe("built");
    expect(build(".", { env: { SOURCE_DATE_EPOCH: "1" } }).statuses).toBe("built");
    const cache = "node_modules/.cache/plotwright";
    for (const name of readdirSync(at(cache)).filter((one) => one.endsWith(".figure"))) {
      write(`${cache}/${name}`, String(bytes(`${cache}/${name}`)).replace("<svg", "<SVG"));
    }
    expect([build().statuses, text("a.svg")]).toEqual(["built", good]);
  });

  test("repeats warnings after a move and from another folder, and still confines reads", () => {
    const first = repository({ "f/a.plot.yaml": WARNS, "f/b.plot.yaml": reading("../d.csv"), "d.csv": CSV });
    const [warning] = first.build().figures[0].diagnostics;
    expect(warning.severity).toBe("warning");
    const { build, path } = repository({});
    cpSync(first.path, path, { recursive: true });
    const moved = build(".", { cwd: "f" });
    expect(moved.statuses).toBe("cached cached");
    expect(moved.figures[0].diagnostics).toEqual([{ ...warning, file: "a.plot.yaml" }]);
    expect(build("f --root f --strict")).toMatchObject({
      statuses: "failed failed",
      codes: [warning.code, "outside-root"],
    });
  });

  test("drops its oldest entries when it is too big, and is no error when it can't be written", () => {
    const old = ".plotwright-cache/0123456789abcdef.figure";
    const full = repository({ "a.plot.yaml": SINE, [old]: "", ".plotwright-cache/growth": ".".repeat(9000) });
    truncateSync(full.at(old), 600 * 2 ** 20);
    utimesSync(full.at(old), 1, 1);
    full.build();
    expect(readdirSync(full.at(".plotwright-cache")).filter((name) => name.endsWith(".figure"))).toHaveLength(1);
    expect(existsSync(full.at(old))).toBe(false);
    expect(repository({ "a.plot.yaml": SINE, ".plotwright-cache": "" }).build()).toMatchObject({
      status: 0,
      codes: [undefined],
    });
  });

  test("is the user's own for a spec outside any project", () => {
    const { run, added } = project({ "a.plot.yaml": SINE });
    const home = project();
    run("build a.plot.yaml", { env: { XDG_CACHE_HOME: home.path } });
    expect(added()).toEqual(["a.svg"]);
    expect(home.added().filter((name) => name.endsWith(".figure"))).toHaveLength(1);
  });
});

test("--check writes nothing, and fails stale and missing outputs", () => {
  const { build, added, write, text, at } = repository({
    "a.plot.yaml": SINE,
    "b.plot.yaml": SINE,
    "c.plot.yaml": SINE,
  });
  build(". --no-cache");
  write("b.svg", "old");
  rmSync(at("c.svg"));
  const { status, figures } = build(". --check");
  expect([status, ...figures.map(({ outputs }) => outputs[0].state)]).toEqual([1, "unchanged", "stale", "missing"]);
  expect([added(), text("b.svg")]).toEqual([["a.svg", "b.svg"], "old"]);
});

describe("workers", () => {
  test("start only for a batch that pays, and change neither bytes nor messages", () => {
    const files = {
      "a.plot.yaml": reading("1slow.csv"),
      "b.plot.yaml": reading("2slow.csv"),
      "1slow.csv": CSV,
      "2slow.csv": GAPPY,
    };
    for (let n = 10; n < 40; n++) files[`c${n}.plot.yaml`] = `title: Run ${n}\n${n % 3 ? SINE : WARNS}`;
    const [one, three] = [repository(files), repository(files)];
    const env = { WORKER_LOG: "workers" };
    expect(three.build(". --jobs 3", { env })).toEqual(one.build(". --jobs 1", { env }));
    expect([one, three].map(({ at }) => existsSync(at("workers")))).toEqual([false, true]);
    const outputs = ({ added, text }) =>
      added()
        .filter((name) => name.endsWith(".svg"))
        .map(text);
    expect(outputs(three)).toEqual(outputs(one));
    rmSync(three.at("workers"));
    three.build("c*.yaml --jobs 3 --time-limit 60", { env });
    expect(existsSync(three.at("workers"))).toBe(false);
  });

  test("a figure that crashes or passes its memory limit fails alone", () => {
    const { build, bytes } = repository({
      "a.plot.yaml": SINE,
      "b.plot.yaml": reading("crash.csv"),
      "c.plot.yaml": reading("greedy.csv"),
      "d.plot.yaml": `output: {formats: [png, pdf], dpi: 30}\n${SINE}`,
      "crash.csv": CSV,
      "greedy.csv": CSV,
    });
    const { status, statuses, codes, figures } = build(". --memory-limit 64 --jobs 2");
    expect([status, statuses, codes[1], codes[2]]).toEqual([
      1,
      "built failed failed built",
      "internal-error",
      "memory-limit",
    ]);
    expect(figures[2].diagnostics[0]).toMatchObject({
      file: "c.plot.yaml",
      hint: expect.stringContaining("--memory-limit"),
    });
    const fromWorker = ["d.png", "d.pdf"].map(bytes);
    build("d.plot.yaml --no-cache");
    expect(["d.png", "d.pdf"].map(bytes)).toEqual(fromWorker);
  });

  test("the time limit stops even the only figure", () => {
    const { figures } = repository({ "a.plot.yaml": reading("hang.csv"), "hang.csv": CSV }).build(". --time-limit 0.2");
    expect(figures[0].diagnostics).toMatchObject([
      { code: "time-limit", hint: expect.stringContaining("--time-limit") },
    ]);
  });

  test("pages come out the same under a limit", () => {
    const { build, bytes } = repository({ "a.plot.yaml": SINE, "b.plot.yaml": `title: B\n${SINE}` });
    expect([build(". -o one.ps").status, build(". -o two.ps --time-limit 60 --jobs 1").status]).toEqual([0, 0]);
    expect(bytes("two.ps")).toEqual(bytes("one.ps"));
  });
});

describe("faults", () => {
  test("a full disk or a kill leaves outputs whole, and the next run finishes and tidies up", () => {
    const { build, text, added } = repository({
      "a.plot.yaml": SINE,
      "b.plot.yaml": SINE,
      "a.svg": "old",
      "b.svg": "old",
    });
    const { status, figures } = build(". --no-cache", { env: { DISK_FULL: "1" } });
    expect([status, text("a.svg"), added()]).toEqual([1, "old", []]);
    expect(figures[0].diagnostics[0].message).toBe("`a.svg` cannot be written: the disk is full.");
    build(". --no-cache", { env: { KILL_AT: "b.svg" } });
    expect([text("a.svg").trimEnd().endsWith("</svg>"), text("b.svg"), added().length]).toEqual([true, "old", 1]);
    expect([build(". --no-cache").status, text("b.svg"), added()]).toEqual([0, text("a.svg"), []]);
  });

  test("two builds at once agree", async () => {
    const { build, path, added } = repository(
      Object.fromEntries([..."abcdefgh"].map((name) => [`${name}.plot.yaml`, SINE])),
    );
    const start = () => promisify(execFile)(process.execPath, [BIN, "build", "."], { cwd: path, env: ENV });
    await Promise.all([start(), start()]);
    expect(build(". --check --no-cache").status).toBe(0);
    expect(added().filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });

  test.each([
    ["by name", { "z.plot.yaml": reading("m 1.svg") }],
    ["in a file that it extends", { "z.plot.yaml": "extends: base.yaml\n", "base.yaml": reading("m 1.svg") }],
    ["through a link", { "z.plot.yaml": reading("link.csv") }],
  ])("nothing is written if a later spec reads an output %s", (_, files) => {
    const { build, at, text } = repository({ "a.plot.yaml": SINE, "m 1.plot.yaml": SINE, "m 1.svg": CSV, ...files });
    symlinkSync("m 1.svg", at("link.csv"));
    expect(build()).toMatchObject({ status: 2, diagnostics: [{ code: "output-overwrites-input" }] });
    expect([existsSync(at("a.svg")), text("m 1.svg")]).toEqual([false, CSV]);
  });

  test("specs may share a stem if their formats differ", () => {
    const { build, added } = repository({ "a.plot.yaml": SINE, "a.plot.yml": `output: {formats: [eps]}\n${SINE}` });
    expect([build(". --no-cache").status, added()]).toEqual([0, ["a.eps", "a.svg"]]);
  });

  test("no link leads a write out of the output folder", () => {
    const { build, at } = repository({ "sub/a.plot.yaml": SINE, "out/x": "", "elsewhere/x": "" });
    symlinkSync("../elsewhere", at("out/sub"));
    expect([build(". -o out").codes, readdirSync(at("elsewhere"))]).toEqual([["write-failed"], ["x"]]);
  });
});
