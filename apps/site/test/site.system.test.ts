import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { promisify } from "node:util";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { launchChromium } from "../../cli/test/pictures.ts";
import { filesIn, ROOT, SITE } from "../src/build/folders.ts";
import { fragmentFor } from "../src/playground/share.ts";

// Under a folder, where a link that forgets the base would break.
const BASE = "/manual/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const out = mkdtempSync(join(tmpdir(), "plotwright-site-"));
const built = (name) => readFileSync(join(out, name), "utf8");
const soon = (read) => expect.poll(read, { timeout: 20_000 });
const server = createServer((request, response) => {
  const file = join(out, new URL(request.url, site).pathname.replace(/\/$/, "/index.html").slice(BASE.length));
  if (!existsSync(file)) return response.writeHead(404).end();
  response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" });
  response.end(readFileSync(file));
});
let site = "";
let browser: Browser;
let page: Page;
let errors = [];
let requests = [];

beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: "production", SITE_BASE: BASE };
  await promisify(execFile)("npm", ["run", "site", "--", "--outDir", out], { cwd: SITE, env });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  site = `http://127.0.0.1:${server.address().port}${BASE}`;
  browser = await launchChromium();
}, 400_000);

afterAll(async () => {
  await browser?.close();
  server.close();
  rmSync(out, { recursive: true });
});

beforeEach(async () => {
  [errors, requests] = [[], []];
  page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("request", (request) => requests.push(request.url()));
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
  expect(requests.filter((url) => url.startsWith("http") && !url.startsWith(site))).toEqual([]);
});

async function visit(path) {
  await page.goto(site + path);
  await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
}

async function play(spec) {
  await visit(`playground.html${fragmentFor(spec)}`);
  await soon(() => page.locator(".problems").innerText()).not.toBe("Loading…");
}

const picture = () => page.locator(".pw-picture").innerHTML();
const isLoaded = (image) => image.evaluate((element) => element.naturalWidth > 0);

test("every page is in the sidebar, with a figure for each whole spec", () => {
  for (const name of filesIn(join(ROOT, "docs")).filter((file) => file.endsWith(".md"))) {
    const blocks = readFileSync(join(ROOT, "docs", name), "utf8").match(/^```yaml\n[\s\S]*?^```/gm) ?? [];
    const html = built(`docs/${name.replace(/md$/, "html")}`);
    expect(html).toContain(`link" href="${BASE}docs/${name.replace(/md$/, "html")}"`);
    const specs = blocks.filter((block) => /^(layers|panels):/m.test(block));
    expect(html.split('class="plotwright-dark"').length - 1, name).toBe(specs.length);
  }
});

test("figures follow the site's dark switch, and search finds a key", async () => {
  await visit("docs/layers/bar.html");
  const shown = page.locator(".example img:visible").first();
  const light = await shown.getAttribute("src");
  await page.locator(".VPNavBarAppearance button").click();
  await soon(() => shown.getAttribute("src")).not.toBe(light);
  await soon(() => isLoaded(shown)).toBe(true);
  expect(built((await shown.getAttribute("src")).slice(BASE.length))).toContain("#eceef2");

  await page.locator(".DocSearch-Button").click();
  await page.locator("#localsearch-input").fill("barWidth");
  await soon(() => page.locator('.result[href*="layers/bar.html#width"]').count()).toBe(1);
});

test("the gallery has every fixture, loads lazily, and leads to the playground", async () => {
  const fixtures = readdirSync(join(ROOT, "fixtures")).filter((name) => name.includes(".plot."));
  await visit("gallery/");
  expect(await page.locator(".card").count()).toBe(fixtures.length);
  expect(await page.locator("h2").first().innerText()).toContain("Recipes");
  await soon(() => isLoaded(page.locator(".card img").first())).toBe(true);
  expect(requests.filter((url) => url.includes("/plots/")).length).toBeLessThan(fixtures.length);

  await page.getByRole("link", { name: "Penguins" }).click();
  const spec = readFileSync(join(ROOT, "fixtures/penguins.plot.yaml"), "utf8");
  expect((await page.locator(".source pre").textContent()).trim()).toBe(spec.trim());
  await soon(() => isLoaded(page.locator(".picture img:visible"))).toBe(true);
  await page.getByRole("link", { name: "Open in the playground" }).click();
  await soon(picture).toContain("Gentoo");
});

test("the playground completes, underlines a mistake, and keeps the spec in its address", async () => {
  await play("layers:\n  - type: function\n    y: tan(x)\n    ");
  await page.locator(".cm-content").press("Control+End");
  await page.keyboard.type("asym");
  const offered = () => page.locator(".cm-completionLabel").allInnerTexts();
  await soon(offered).toEqual(["asymptotes"]);
  await page.locator(".cm-completionLabel").click();
  await soon(offered).toEqual(["false", "true"]);
  await page.locator(".cm-completionLabel").last().click();

  await page.keyboard.insertText("\nx: {label: 😀, rnage: [0, 1]}");
  await soon(() => page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(["rnage"]);
  expect(await page.locator(".problem").innerText()).toMatch(/^5:15 error[\s\S]*Did you mean range\?/);
  const before = await picture();
  await page.locator(".problem").click();
  await page.keyboard.insertText("range");
  await soon(() => page.locator(".problem").count()).toBe(0);
  expect(await picture()).not.toBe(before);
  const spec = "layers:\n  - type: function\n    y: tan(x)\n    asymptotes: true\nx: {label: 😀, range: [0, 1]}";
  expect(new URL(page.url()).hash).toBe(fragmentFor(spec));
});

test("each example draws with no problem, and the figure follows the dark switch", async () => {
  await play("layers: [{type: function, y: x}]");
  for (const { title } of JSON.parse(built("files/manifest.json")).examples) {
    const before = await picture();
    await page.getByLabel("Examples").selectOption(title);
    await soon(picture).not.toBe(before);
    await soon(() => page.locator(".problems").innerText()).toMatch(/^No problems/);
  }
  await page.locator(".VPNavBarAppearance button").click();
  await soon(picture).toContain("#16181d");
});

test("hostile text stays text, in a figure and in an error", async () => {
  const text = "</script><img src=x onerror=window.hit=1> {{ x }}";
  await play(`title: "${text}"\nlayers: [{type: function, y: x, label: "${text}"}]\n`);
  expect(await page.locator(".pw-picture title").first().textContent()).toBe(text);
  await page.locator(".cm-content").press("Control+End");
  await page.keyboard.insertText(`"${text}": 1`);
  await soon(() => page.locator(".problems").innerText()).toContain(text);
  await page.locator(".cm-lint-marker").hover();
  await soon(() => page.locator(".cm-diagnostic").innerText()).toContain(text);
  expect(await page.locator(".playground img[src=x]").count()).toBe(0);
  expect(await page.evaluate(() => window.hit)).toBeUndefined();
});
