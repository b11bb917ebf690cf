import { existsSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BROKEN, CSV, pngSize, project, reading, SINE } from "./project.ts";

const fence = (spec = SINE, info = " alt=A") => `\`\`\`plot${info}\n${spec}\`\`\`\n`;
const unhashed = (text) => text.replace(/-[\da-f]{12}\./g, ".");
const site = (files) => project({ ".git/HEAD": "", ...files });
const places = (stdout) =>
  JSON.parse(stdout).figures.flatMap(({ diagnostics }) =>
    diagnostics.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
  );

describe("plotwright markdown", () => {
  test("replaces figures and keeps every other byte", () => {
    const head = `\uFEFF---\nnote: |\n  ![x](none.plot.yaml)\n---\n\n`;
    const shown = `\n\`\`\`\`md\n${fence()}\`\`\`\`\n\n    \`\`\`plot\n    x\n    \`\`\`\n\n\`![a](none.plot.yaml)\` <!-- ![a](none.plot.yaml) -->\n![r](https://example.org/a.plot.yaml)  \n`;
    const crlf = (text) => text.replaceAll("\n", "\r\n");
    const pages = {
      "a.md": [crlf(`${head}é😀\n${fence()}after\n${shown}`), crlf(`${head}é😀\n\n![A](plot.svg)\n\nafter\n${shown}`)],
      "list.markdown": [
        `1. ~~~plot alt=A\n   ${SINE}   ~~~\n2. b\n   > q\n   > \`\`\`plot alt=A\n   > ${SINE}   > \`\`\`\n   > r`,
        "1. ![A](plot.svg)\n2. b\n   > q\n   >\n   > ![A](plot.svg)\n   >\n   > r",
      ],
      "twice.md": [
        `${fence()}${fence()}\`\`\`plot alt=A\n${SINE}`,
        "![A](plot.svg)\n\n![A](plot.svg)\n\n![A](plot.svg)\n",
      ],
      "sub/links.md": [
        'x ![B](../s.plot.yaml "T") ![C][ref] ![D](/my%20s.plot.yaml)\n\n[REF]: ../s.plot.yaml "U"\n',
        'x ![B](s.svg "T") ![C](s.svg "U") ![D](plot.svg)\n\n[REF]: ../s.plot.yaml "U"\n',
      ],
      "sub/data.md": [
        fence(`description: Doubling\ncaption: Drawn\n${reading("d.csv")}`, ""),
        "![Doubling](plot.svg)\n",
      ],
      "tabs.mdx": [
        `<Tab>\n    \`\`\`plot alt=A\n    ${SINE}    \`\`\`\n</Tab>\n`,
        "<Tab>\n\n    ![A](plot.svg)\n\n</Tab>\n",
      ],
      "text.md": [
        fence(SINE, ' alt="a](x) \\"<b>\\" {{ y }} | *z*" caption=\'say "hi"\''),
        '![a\\](x) &quot;&lt;b&gt;&quot; \\{\\{ y \\}\\} &#124; \\*z\\*](plot.svg "say &quot;hi&quot;")\n',
      ],
    };
    const plain = {
      "b.bin": Buffer.from([0, 255, 13, 10]),
      "latin.md": Buffer.from("caf\xe9", "latin1"),
      ".nojekyll": "",
    };
    const files = { ...plain, "s.plot.yaml": SINE, "my s.plot.yaml": SINE, "sub/d.csv": CSV };
    for (const [name, [text]] of Object.entries(pages)) files[name] = text;
    const { run, text, bytes, at } = site(Object.fromEntries(Object.entries(files).map(([k, v]) => [`docs/${k}`, v])));

    expect(run("markdown docs -o out")).toMatchObject({ status: 0, stderr: "" });
    for (const [name, [, copy]] of Object.entries(pages)) expect(unhashed(text(`out/${name}`)), name).toBe(copy);
    for (const name of Object.keys(plain)) expect(bytes(`out/${name}`)).toEqual(bytes(`docs/${name}`));
    expect(text(`out/sub/${/\((.*)\)/.exec(text("out/sub/data.md"))[1]}`)).toContain("<desc>Doubling</desc>");

    const { mtimeMs } = statSync(at("out/a.md"));
    expect(run("markdown docs -o out").stdout).toBe("12 figures: 0 built, 12 cached, 0 failed.\n");
    expect(statSync(at("out/a.md")).mtimeMs).toBe(mtimeMs);
  });

  test("gives a journal's raster a dark twin of the same size", () => {
    const { run, text, bytes } = site({ "docs/a.md": fence(`theme: nature\n${SINE}`) });
    expect(run("markdown docs -o out --dark -f png").status).toBe(0);
    const [, light, dark] = /^!\[A\]\((.*)#gh-light-mode-only\)!\[A\]\((.*)#gh-dark-mode-only\)\n$/.exec(
      text("out/a.md"),
    );
    expect(light).not.toBe(dark);
    // 89 mm at 450 dpi.
    expect(pngSize(bytes(`out/${light}`))[0]).toBe(1577);
    expect(pngSize(bytes(`out/${dark}`))).toEqual(pngSize(bytes(`out/${light}`)));
  });

  test("keeps the earlier copy of a page that fails, and leaves out its own output", () => {
    const { run, text, write, at } = site({ "a.md": fence(), "b.md": "old" });
    run("markdown . -o out");
    const earlier = text("out/a.md");
    write("a.md", `new\n\n${fence()}\n${fence(BROKEN)}`);
    write("b.md", "new");
    const { status, stderr } = run("markdown . -o out");
    expect(status).toBe(1);
    expect(stderr).toContain("a.md:8:1: error[unknown-key]");
    expect([text("out/a.md"), text("out/b.md")]).toEqual([earlier, "new"]);
    expect(readdirSync(at("out")).map(unhashed)).toEqual(["a.md", "b.md", "plot.svg"]);
  });

  test("refuses wrong usage before writing", () => {
    const { run, added, at } = site({ "docs/a.md": fence() });
    symlinkSync("docs", at("alias"));
    for (const words of ["-o docs", "-o .", "-o alias", "-o out -f svg,png", "-o out -f ps", "--dark"]) {
      expect(run(`markdown docs ${words}`).status, words).toBe(2);
    }
    expect(added().filter((name) => !name.startsWith("alias"))).toEqual([]);
  });

  test("follows no link out of the root or the output", () => {
    const { run, at, text } = project({
      "far/s.plot.yaml": SINE,
      "p/.git/HEAD": "",
      "p/docs/a.md": "![](../../far/s.plot.yaml)",
      "p/docs/sub/b.txt": "b",
      "p/near.txt": "near",
      "p/out/keep": "",
    });
    symlinkSync(at("far"), at("p/docs/far"));
    symlinkSync(at("far"), at("p/out/sub"));
    symlinkSync("../near.txt", at("p/docs/near.txt"));
    symlinkSync(".", at("p/docs/loop"));
    const { status, stdout } = run("markdown docs -o out --reporter json", { cwd: "p" });
    expect(status).toBe(1);
    expect(places(stdout)).toEqual([
      "docs/a.md:1:1 outside-root",
      "docs/far:1:1 outside-root",
      "docs/sub/b.txt:1:1 write-failed",
    ]);
    expect([existsSync(at("p/out/far")), existsSync(at("far/b.txt")), text("p/out/near.txt")]).toEqual([
      false,
      false,
      "near",
    ]);
  });
});

describe("plotwright check on Markdown", () => {
  const files = {
    "docs/a.md": [
      "- item\n\n  > ```plot\n  >titel: Oops\n  > layers: [{type: function, y: x}]\n  > ```",
      `-\t\`\`\`plot\n\ttitel: Oops\n\t${SINE}\t\`\`\``,
      "😀 ![](none.plot.yaml) ![](bad.plot.yaml) ![](bad.plot.yaml)",
      fence(SINE, ' captoin="x"'),
    ].join("\n\n"),
    "docs/bad.plot.yaml": BROKEN,
    "docs/plain.md": "# No figures",
  };

  test("points into lists and quotes, as `markdown` does", () => {
    const { run } = site(files);
    const wanted = [
      "docs/a.md:4:4 unknown-key",
      "docs/a.md:9:2 unknown-key",
      "docs/a.md:13:3 file-not-found",
      "docs/a.md:15:1 bad-fence",
      "docs/bad.plot.yaml:1:1 unknown-key",
    ].sort();
    for (const words of ["check docs", "check docs/a.md", "check docs/*.md --time-limit 50"]) {
      const { status, stdout } = run(`${words} --reporter json`);
      expect([status, places(stdout).sort()], words).toEqual([1, wanted]);
    }
    expect([...new Set(places(run("markdown docs -o out --reporter json").stdout))].sort()).toEqual(wanted);
    expect(run("check docs --reporter github").stdout).toContain("::error file=docs/a.md,line=4,col=4");
    const [{ results }] = JSON.parse(run("check docs/a.md --reporter sarif").stdout).runs;
    expect(results[0].locations[0].physicalLocation.region).toMatchObject({ startLine: 4, startColumn: 4 });
  });

  test("leaves Markdown out of a build, and accepts a named page with no figures", () => {
    const { run } = site({ ...files, "docs/bad.plot.yaml": SINE, "prose/a.md": "text" });
    expect(run("build docs").status).toBe(0);
    expect(run("build docs/a.md").stderr).toContain("plotwright markdown");
    expect(run("check docs/plain.md").status).toBe(0);
    expect(run("check prose").status).toBe(2);
  });
});
