import { execFile } from "node:child_process";
import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer as httpServer } from "node:http";
import { extname, join } from "node:path";
import { promisify } from "node:util";
import plotwright from "@plotwright/markdown-it";
import markdownIt from "markdown-it";
import { createServer } from "vitepress";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../apps/cli/test/pictures.ts";
import { ROOT } from "../../../scripts/workspaces.js";
import { fence, HOSTILE, POINTS, project, SINE, WRONG } from "./support.ts";

const browser = await launchChromium();
afterAll(() => browser.close());

function site(files, options = "{ dark: true }") {
  const root = project({
    ".vitepress/config.mjs": `import plotwright from "@plotwright/markdown-it";
      export default {
        base: "/site/",
        head: [["link", { rel: "icon", href: "data:," }]],
        markdown: { config: (md) => md.use(plotwright, ${options}) },
      };`,
    ".vitepress/theme/index.js":
      'import "@plotwright/markdown-it/style.css"; export { default } from "vitepress/theme";',
    ...files,
  });
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"));
  return root;
}

const build = (cwd) =>
  promisify(execFile)(process.execPath, [join(ROOT, "node_modules/vitepress/bin/vitepress.js"), "build"], {
    cwd,
    env: { ...process.env, NODE_ENV: "production" },
  });

async function open(url, options = {}) {
  const page = await browser.newPage(options);
  const errors = [];
  page.on("console", (message) => {
    // The dev server's page names no icon until its script has run.
    const { url } = message.location();
    if (message.type() === "error" && !url.endsWith("/favicon.ico")) errors.push(`${message.text()} ${url}`);
  });
  page.on("pageerror", (error) => errors.push(error.message));
  onTestFinished(() => page.close());
  await page.goto(url);
  return { page, errors };
}

async function serve(folder) {
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
  const server = httpServer(({ url }, response) => {
    try {
      const bytes = readFileSync(join(folder, url.replace("/site/", "")));
      response.writeHead(200, { "content-type": types[extname(url)] ?? "font/woff2" }).end(bytes);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/site/index.html`;
}

const shown = (page) =>
  page.$$eval("figure svg, figure img", (all) =>
    all.filter((one) => one.checkVisibility()).map((one) => one.parentElement.className.replace("plotwright-", "")),
  );

test("a built site follows its own switch, keeps labels as text and fits a phone", async () => {
  const text = fence(`title: '${HOSTILE}'\n${SINE}`, `caption="${HOSTILE}"`);
  const root = site({ "index.md": `# A\n\n${text}\n![Sine](a.plot.yaml)\n`, "a.plot.yaml": SINE });
  await build(root);
  const { page, errors } = await open(await serve(join(root, ".vitepress/dist")), { colorScheme: "dark" });
  await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
  expect(await shown(page)).toEqual(["dark", "dark"]);
  await page.locator(".VPSwitchAppearance:visible").click();
  await expect.poll(() => shown(page)).toEqual(["light", "light"]);
  expect(await page.textContent("figcaption")).toBe(HOSTILE);
  await page.setViewportSize({ width: 360, height: 700 });
  const { width, height } = await page.locator("figure svg").first().boundingBox();
  expect(width).toBeLessThan(360);
  expect(width / height).toBeCloseTo(1.5, 2);
  expect(errors).toEqual([]);
});

test("hashed files are served under the site's base", async () => {
  const root = site({ "index.md": fence(SINE) }, '{ dark: true, outDir: "public/plots", urlPrefix: "/plots/" }');
  await build(root);
  const { page, errors } = await open(await serve(join(root, ".vitepress/dist")));
  await expect.poll(() => page.$eval("figure img", (image) => image.naturalWidth)).toBe(576);
  expect(await shown(page)).toEqual(["light"]);
  expect(errors).toEqual([]);
});

test("a mistake fails the build at its line", async () => {
  const root = site({ "index.md": `---\ntitle: A\n---\n\n${fence(WRONG)}` });
  await expect(build(root)).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining("index.md:6:30") });
});

test("the dev server draws a figure again when its data changes", async () => {
  const root = site({ "index.md": fence(POINTS), "d.csv": "a,b\n1,2\n3,4\n" });
  const server = await createServer(root, { host: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  await server.listen();
  const { page, errors } = await open(server.resolvedUrls.local[0]);
  const alt = () => page.locator("figure svg").first().getAttribute("aria-label");
  const before = await alt();
  writeFileSync(join(root, "d.csv"), "a,b\n1,2\n3,4000\n");
  await expect.poll(alt, { timeout: 15_000 }).not.toBe(before);
  expect(errors).toEqual([]);
});

test("the dev server draws a figure again when files come to match its pattern, or go", async () => {
  const root = site({ "index.md": fence(POINTS.replace("d.csv", '"d*.csv"')), "d1.csv": "a,b\n1,2\n3,4\n" });
  const server = await createServer(root, { host: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  await server.listen();
  const { page, errors } = await open(server.resolvedUrls.local[0]);
  const alt = () => page.locator("figure svg").first().getAttribute("aria-label");
  const before = await alt();
  writeFileSync(join(root, "d2.csv"), "a,b\n5,4000\n");
  await expect.poll(alt, { timeout: 15_000 }).not.toBe(before);
  rmSync(join(root, "d2.csv"));
  await expect.poll(alt, { timeout: 15_000 }).toBe(before);
  expect(errors).toEqual([]);
});

test("the stylesheet follows the nearest switch, then the system; without it the figure is light", async () => {
  const figure = markdownIt().use(plotwright, { dark: true, cache: false }).render(fence(SINE));
  const style = `<style>${readFileSync(new URL("../style.css", import.meta.url))}</style>`;
  const { page } = await open("about:blank");
  for (const [colorScheme, around, expected] of [
    ["dark", "", "light"],
    ["dark", style, "dark"],
    ["light", style, "light"],
    ["light", `${style}<html class="dark">`, "dark"],
    ["dark", `${style}<html class="light">`, "light"],
    ["light", `${style}<html data-theme="dark">`, "dark"],
    ["dark", `${style}<html data-theme="light">`, "light"],
    ["dark", `${style}<html data-theme="auto">`, "dark"],
    ["light", `${style}<body data-md-color-scheme="slate">`, "dark"],
    ["dark", `${style}<body data-md-color-scheme="default">`, "light"],
    ["dark", `${style}<html class="dark"><div class="light">`, "light"],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setContent(around + figure);
    expect(await shown(page), `${colorScheme} ${around.replace(style, "")}`).toEqual([expected]);
  }
});
