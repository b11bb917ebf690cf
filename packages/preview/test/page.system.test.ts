import { readFileSync, rmSync } from "node:fs";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../apps/cli/test/pictures.ts";
import { startPreview } from "../src/index.ts";
import { reading, SINE, SOON, served } from "./served.ts";

const SPEC = "project/a.plot.yaml";
const HOSTILE = "</script><img src=x onerror=alert(1)> {{ x }}";

let browser: Awaited<ReturnType<typeof launchChromium>>;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** The test fails on any error or dialog that is still in `faults` at its end. */
async function open(url) {
  const page = await browser.newPage();
  const faults = [];
  const loads = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("load", () => loads.push(page.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  const picture = () => page.locator(".pw-picture").innerHTML();
  const text = (selector) => page.locator(selector).textContent();
  return { page, faults, loads, picture, text };
}

test("a save redraws the figure with no page load, and keeps the zoom, whose YAML is on offer", async () => {
  const { url, write } = await served({ [SPEC]: SINE }, SPEC);
  const { page, loads, picture, text } = await open(url);
  await page.getByRole("button", { name: "Zoom in" }).click();
  const offer = await text(".pw-edit pre");
  const [low, high] = /\[(.*?), (.*?)\]/.exec(offer).slice(1).map(Number);
  expect((low + high) / 2).toBeCloseTo(5, 1);
  expect(high - low).toBeCloseTo(10 / Math.SQRT2, 1);

  // Maths needs a chunk and a font that the page has not had yet.
  write(SPEC, `title: Saved $\\alpha^2$\n${SINE}`);
  await expect.poll(picture, SOON).toContain("Saved");
  expect(await text(".pw-edit pre")).toBe(offer);
  expect(loads).toHaveLength(1);
});

test("an error lies over the last good figure until it is cured, and changed data is drawn", async () => {
  const { url, write } = await served({ [SPEC]: reading("a.csv"), "project/a.csv": "t,v\n1,2\n2,3\n" }, SPEC);
  const { page, picture, text } = await open(url);
  const good = await picture();
  write(SPEC, `${reading("a.csv")}titel: Oops\n`);
  await page.locator(".errors").waitFor();
  expect(await text(".errors .place")).toContain("a.plot.yaml:3:1");
  expect(await text(".errors mark")).toBe("titel");
  expect(await text(".errors .hint")).toContain("title");
  expect(await picture()).toBe(good);
  await page.reload();
  expect(await picture()).toBe(good);

  write(SPEC, reading("a.csv"));
  await page.locator(".errors").waitFor({ state: "hidden" });
  write("project/a.csv", "t,v\n1,2\n2,3\n3,900\n4,5\n5,6\n");
  await expect.poll(picture, SOON).not.toBe(good);
});

test("dragging a legend offers YAML, and warnings stay folded", async () => {
  const layers = "layers: [{type: function, y: x, label: One}, {type: function, y: sqrt(-1 - x^2), label: Two}]\n";
  const { url } = await served({ [SPEC]: layers }, SPEC);
  const { page, text } = await open(url);
  const { x, y, width, height } = await page.locator(".pw-draggable").boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(640, 300, { steps: 3 });
  await page.mouse.up();
  expect(await text(".pw-edit")).toMatch(/legend.*position/s);
  expect(await text(".warnings summary")).toBe("1 warning");
  expect(await page.locator(".warnings article").isVisible()).toBe(false);
});

test("the index follows its folder, and hostile names and labels stay text", async () => {
  const name = `<img src=x onerror=alert(1)> "{{ x }}" #?&%41.plot.yaml`;
  const file = `project/${name}`;
  const { url, write, at } = await served({ [SPEC]: SINE });
  const { page, picture, text } = await open(url);
  const names = () => page.locator(".name").allTextContents();
  const drawn = () => page.locator(".picture img").evaluateAll((all) => all.filter((one) => one.naturalWidth).length);
  await expect.poll(drawn, SOON).toBe(1);
  write(file, `title: "${HOSTILE}"\nlegend: true\nlayers: [{type: function, y: x, label: "${HOSTILE}"}]\n`);
  await expect.poll(drawn, SOON).toBe(2);
  rmSync(at(SPEC));
  await expect.poll(names, SOON).toEqual([name]);

  await page.locator(".cards a").click();
  expect(await picture()).toContain("&lt;img src=x");
  expect(await text("h1 span")).toBe(name);
  write(file, `"${HOSTILE}": 1\n${SINE}`);
  expect(await text(".errors pre")).toContain(HOSTILE);
  rmSync(at(file));
  await expect.poll(() => text(".errors"), SOON).toContain("There is no spec");
  expect(await page.locator("body img, body script").count()).toBe(0);
});

test("says when it is disconnected, and catches up with the next server", async () => {
  const { url, port, close, write, at } = await served({ [SPEC]: SINE }, SPEC);
  const { page, picture, text, faults, loads } = await open(url);
  await picture();
  await close();
  await expect.poll(() => text(".status"), SOON).toBe("Disconnected");
  write(SPEC, `title: Meanwhile\n${SINE}`);
  const next = await startPreview(at(SPEC), { port: Number(port), config: false });
  onTestFinished(async () => {
    await page.close();
    await next.close();
  });
  await expect.poll(picture, SOON).toContain("Meanwhile");
  expect(await text(".status")).toBe("Live");
  expect(loads).toHaveLength(1);
  // The browser itself logs the lost connection.
  expect(faults.splice(0).filter((fault) => !fault.includes("net::ERR_"))).toEqual([]);
});

test("a menu chooses among the figures of `each`, and follows the files", async () => {
  const spec = `data:
  runs: "runs/{run}.csv"
  joined: {from: runs, steps: [{join: log, by: t}, {compute: {sum: w + v}}]}
  log: {file: d.db, table: log}
output: {each: run}
title: Run {run}
layers: [{type: points, data: joined, x: t, y: sum}]
`;
  const database = readFileSync(new URL("../../data/test/files/live.sqlite", import.meta.url));
  const files = { "project/runs/a.csv": "t,w\n1,2\n", "project/runs/b.csv": "t,w\n1,5\n", "project/d.db": database };
  const { url, write } = await served({ [SPEC]: spec, ...files }, SPEC);
  const { page, picture } = await open(url);
  const menu = page.getByRole("combobox", { name: "run" });
  await expect.poll(picture, SOON).toContain("Run a");
  expect(await page.locator("main").textContent()).toContain("0 warnings");
  await menu.selectOption("b");
  await expect.poll(picture, SOON).toContain("Run b");
  write("project/runs/c.csv", "t,w\n1,9\n");
  await expect.poll(() => menu.locator("option").allTextContents(), SOON).toEqual(["a", "b", "c"]);
  await page.reload();
  await expect.poll(picture, SOON).toContain("Run b");
  write(SPEC, SINE);
  await expect.poll(() => menu.isVisible(), SOON).toBe(false);
});
