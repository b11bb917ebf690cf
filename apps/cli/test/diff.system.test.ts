import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "./pictures.ts";
import { BROKEN, project, SINE } from "./project.ts";

const REPORT = "plotwright-diff.html";
const lastLine = ({ stdout }) => stdout.trim().split("\n").at(-1);

test("reports changed, new and failed figures in one inert page, and writes nothing else", async () => {
  const p = project(Object.fromEntries(["bytes", "same", "spot", "torn"].map((name) => [`${name}.plot.yaml`, SINE])));
  p.run("build .");
  const svg = p.text("same.svg");
  p.write("bytes.svg", svg.replace("</svg>", "<script>document.title = 'ran'</script></svg>"));
  // A square of a tenth of each side is 1% of the picture.
  p.write("spot.svg", svg.replace("</svg>", '<rect x="45%" y="45%" width="10%" height="10%" fill="#f0f"/></svg>'));
  p.write("torn.svg", "<svg");
  p.write("new &amp; é.plot.yaml", `title: '<b>"x"</b>'\n${SINE}`);
  p.write("wrong.plot.yaml", BROKEN.replace("Oops", "<b>Oops</b>"));
  const files = () => Object.fromEntries(p.added().map((name) => [name, p.text(name)]));
  const before = files();

  const result = p.run("diff .");
  expect(result.status).toBe(1);
  expect(result.stdout).toContain("bytes.plot.yaml: bytes differ, pixels don't");
  expect(result.stdout).toContain("torn.plot.yaml: the old file cannot be shown");
  expect(Number(/spot.plot.yaml: ([\d.]+)% of pixels/.exec(result.stdout)[1])).toBeCloseTo(1, 1);
  expect(lastLine(result)).toBe(`3 changed, 1 new, 1 failed, 1 unchanged. Wrote ${REPORT}`);
  const { [REPORT]: report, ...rest } = files();
  expect(rest).toEqual(before);
  p.run("diff . --report again.html");
  expect(p.text("again.html")).toBe(report);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 360, height: 700 } });
  await page.goto(pathToFileURL(p.at(REPORT)).href);
  expect(await page.locator("script, svg, b, iframe, object, link").count()).toBe(0);
  expect(await page.locator("h2").allTextContents()).toContain("new new &amp; é.plot.yaml");
  const images = await page.$$eval("img", (all) =>
    all.map((img) => img.src.startsWith("data:") && img.naturalWidth > 0),
  );
  expect(images).toEqual(Array(7).fill(true));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
}, 60_000);

test("compares with a git revision, from a folder inside the repository", () => {
  const p = project({ "doc s/é.plot.yaml": SINE });
  const run = (words) => p.run(words, { cwd: "doc s" });
  const git = (...args) => execFileSync("git", args, { cwd: p.path, stdio: "pipe" });
  run("build .");
  git("init");
  git("add", ".");
  git("-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", "commit", "-m", "Add");
  p.write("doc s/é.svg", "spoilt");
  expect(run("diff . --base HEAD")).toMatchObject({ status: 0, stdout: expect.stringContaining("No changes in 1") });
  p.write("doc s/é.plot.yaml", `title: Later\n${SINE}`);
  expect(run("diff . --base HEAD")).toMatchObject({ status: 1, stdout: expect.stringContaining("of pixels changed") });
  expect(run("diff . --base nowhere")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("unknown-revision"),
  });
  expect(run("diff . --report é.plot.yaml").status).toBe(2);
}, 60_000);

test("shows a PDF through a sibling format, or else says what it can", () => {
  const p = project({ "a.plot.yaml": SINE });
  p.run("build . -f pdf,tiff --dpi 72");
  p.write("a.plot.yaml", `title: Later\n${SINE}`);
  expect(p.run("diff . -f pdf,tiff --dpi 72").stdout).toContain("of pixels changed");
  expect(p.text(REPORT).match(/src="data:image\/png/g)).toHaveLength(3);
  expect(p.run("diff . -f pdf").stdout).toContain("bytes differ, pixels not compared");
  expect(p.text(REPORT)).toContain("cannot be shown here");
}, 60_000);
