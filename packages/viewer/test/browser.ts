import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { renderFigure } from "@plotwright/build";
import type { Browser } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "../../../apps/cli/test/pictures.ts";

/** Opens specs as pages from `file://`. Any console error, or any request beyond the page itself, fails the test. */
export function useBrowser() {
  const folder = mkdtempSync(join(tmpdir(), "plotwright-viewer-"));
  const faults = [];
  const contexts = [];
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterEach(async () => {
    for (const context of contexts.splice(0)) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  async function visit(html, settings = {}) {
    writeFileSync(join(folder, "page.html"), html);
    const url = pathToFileURL(join(folder, "page.html")).href;
    const context = await browser.newContext({ viewport: { width: 900, height: 800 }, offline: true, ...settings });
    contexts.push(context);
    const page = await context.newPage();
    page.setDefaultTimeout(15_000);
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "request",
      (request) => request.url() === url || /^(blob|data):/.test(request.url()) || faults.push(request.url()),
    );
    await page.goto(url);
    if (settings.javaScriptEnabled !== false) await page.waitForSelector(".pw-viewer");
    return page;
  }

  async function open(text, settings = {}, files = {}) {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    const source = { file: join(folder, "figure.plot.yaml"), text };
    const { bytes, diagnostics } = await renderFigure(source, { format: "html", root: folder });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    return visit(bytes, settings);
  }
  return { open, visit };
}

export const picture = (page) => page.locator(".pw-picture").innerHTML();

/** Waits until the viewer has drawn all that it was asked to. */
export const settle = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  });

/** A place in the first panel, as parts of its frame from the top left. */
export async function spot(page, across, down) {
  const { x, y, width, height } = await page.locator(".pw-panel").first().boundingBox();
  return [x + across * width, y + down * height];
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
  await settle(page);
}

export async function readout(page) {
  const cells = await page
    .locator(".pw-readout [data-role]")
    .evaluateAll((all) => all.map((cell) => [cell.dataset.role, cell.textContent]));
  return Object.fromEntries(cells.map(([role, text]) => [role, Number.parseFloat(text.replace("−", "-"))]));
}

export async function traceAt(page, across, down) {
  await page.mouse.move(...(await spot(page, across, down)));
  await settle(page);
  return readout(page);
}
