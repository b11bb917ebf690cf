import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { ROOT, sourceAliases } from "../../../scripts/workspaces.js";
import { drag, picture, settle, spot, traceAt, useBrowser } from "./browser.ts";

const { visit } = useBrowser();
const SPEC = `define: {k: {value: 1, range: [0, 5]}}
x: {range: [0, 10]}
y: {range: [0, 10]}
layers: [{type: function, y: k x, label: one}, {type: function, y: 0, label: two}]`;
let html = "";

beforeAll(async () => {
  const font = readFileSync(`${ROOT}packages/text/assets/Arimo-Regular.digest`).toString("base64");
  const contents = `import { mount } from "@plotwright/viewer";
    const font = Uint8Array.from(atob("${font}"), (character) => character.charCodeAt(0));
    const host = { readAsset: () => font };
    window.figureOf = (text) => ({ source: { file: "a.plot.yaml", text }, host });
    window.viewer = mount(document.querySelector("div"), figureOf(${JSON.stringify(SPEC)}), { editable: true });`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    alias: sourceAliases(),
    bundle: true,
    write: false,
  });
  html = `<!doctype html><meta charset="utf-8"><div style="width: 600px"></div><script>${outputFiles[0].text}</script>`;
});

const update = (page, text) => page.evaluate((text) => viewer.update(figureOf(text)), text);

test("zooming and dragging the legend offer YAML to copy", async () => {
  const page = await visit(html, { permissions: ["clipboard-read", "clipboard-write"] });
  expect(await page.locator(".pw-edit").count()).toBe(0);
  await drag(page, await spot(page, 0.6, 0.5), await spot(page, 0.4, 0.5));
  expect(await page.locator(".pw-edits").innerText()).toMatch(/range: \[2, 12\]/);
  const { x, y } = await page.locator(".pw-entry").first().boundingBox();
  await drag(page, [x + 4, y + 4], await spot(page, 0.5, 0.5));
  expect(await page.locator(".pw-entry").first().getAttribute("aria-pressed")).toBe("true");
  const yaml = await page.locator(".pw-edit pre").first().textContent();
  expect(yaml).toMatch(/position/);
  await page.getByText("Copy").first().click();
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${yaml}\n`);
});

test("an update keeps the view, and the last good picture after an error", async () => {
  const page = await visit(html);
  await drag(page, await spot(page, 0.6, 0.4), await spot(page, 0.4, 0.6));
  await page.getByRole("slider").fill("2");
  await settle(page);
  await update(page, SPEC.replace("k x", "k x / 2"));
  expect((await traceAt(page, 0.5, 0.5)).y).toBeCloseTo(7, 1);
  const good = await picture(page);
  expect(await update(page, SPEC.replace("k x", "k x +"))).toMatchObject([{ severity: "error", line: 4 }]);
  expect(await picture(page)).toBe(good);
  await update(page, SPEC.replace("value: 1", "value: 3"));
  expect(await page.getByRole("slider").inputValue()).toBe("3");
  await page.evaluate(() => viewer.destroy());
  expect(await page.locator(".pw-viewer").count()).toBe(0);
});
