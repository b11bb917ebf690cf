import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { renderFigure } from "@plotwright/build";
import sharp from "sharp";
import { expect, test } from "vitest";
import { drag, picture, readout, settle, spot, traceAt, useBrowser } from "./browser.ts";

const { open, visit } = useBrowser();
const LINE = "x: {range: [0, 10]}\ny: {range: [0, 10]}\nlayers: [{type: function, y: x}]";
const FIELD = "x: {range: [-2, 2]}\ny: {range: [-2, 2]}\nlayers: [{type: slopefield, slope: y}]";
const count = (text, pattern) => text.split(pattern).length - 1;

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  await settle(page);
}

test("without JavaScript the page shows the figure alone", async () => {
  const page = await open(`title: Plain\n${LINE}`, { javaScriptEnabled: false });
  expect((await page.locator("main > svg").boundingBox()).width).toBeGreaterThan(400);
  expect(await page.title()).toBe("Plain");
  expect(await page.locator("button").count()).toBe(0);
});

test("zooming samples the curve again", async () => {
  // The ripple is far below a pixel at first.
  const page = await open(
    "x: {range: [-1, 1]}\ny: {range: [-1, 1]}\nlayers: [{type: function, y: 0.00001 sin(100000 x), color: '#ff0000'}]",
  );
  const curveHeight = () =>
    page
      .locator('.pw-picture path[stroke="#ff0000"], .pw-picture path[stroke="#f00"]')
      .first()
      .evaluate((path) => path.getBBox().height);
  expect(await curveHeight()).toBeLessThan(0.1);
  await page.locator(".pw-panel").focus();
  await press(page, ...Array(28).fill("+"));
  const frame = await page.locator(".pw-panel").evaluate((panel) => {
    const svg = document.querySelector(".pw-picture svg");
    return (panel.getBoundingClientRect().height / svg.getBoundingClientRect().height) * svg.viewBox.baseVal.height;
  });
  expect((await curveHeight()) / frame).toBeCloseTo(0.00001 * 2 ** 14, 2);
});

test("the wheel, a drag and a box move the view by the right amounts, and reset undoes them", async () => {
  const page = await open(LINE);
  const first = await picture(page);
  await drag(page, await spot(page, 0.6, 0.4), await spot(page, 0.4, 0.6));
  expect((await traceAt(page, 0.5, 0.5)).x).toBeCloseTo(7, 1);
  await page.keyboard.down("Shift");
  await drag(page, await spot(page, 0.1, 0.9), await spot(page, 0.3, 0.7));
  await page.keyboard.up("Shift");
  expect((await traceAt(page, 0.75, 0.25)).x).toBeCloseTo(4.5, 1);
  await page.mouse.wheel(0, -Math.LN2 / 0.002);
  await settle(page);
  expect((await traceAt(page, 0.25, 0.75)).x).toBeCloseTo(4, 1);
  await page.getByLabel("Reset", { exact: true }).click();
  await settle(page);
  expect(await picture(page)).toBe(first);
});

test("the wheel scrolls a long page until the figure is chosen", async () => {
  const page = await open(LINE, { viewport: { width: 900, height: 260 } });
  const first = await picture(page);
  await page.mouse.move(...(await spot(page, 0.5, 0.3)));
  await page.mouse.wheel(0, 20);
  await page.waitForFunction(() => scrollY === 20);
  expect(await picture(page)).toBe(first);
  await page.mouse.click(...(await spot(page, 0.5, 0.3)));
  await page.mouse.wheel(0, 100);
  await expect.poll(() => picture(page)).not.toBe(first);
  expect(await page.evaluate(() => scrollY)).toBe(20);
});

test("a phone can pinch, pan and tap, and nothing overflows", async () => {
  const page = await open(LINE, { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true });
  const device = await page.context().newCDPSession(page);
  async function swipe(...steps) {
    for (const [step, places] of steps.entries()) {
      const points = await Promise.all(places.map((place) => spot(page, ...place)));
      const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
      await device.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
    }
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await settle(page);
  }
  await swipe(...[0.15, 0.25, 0.3].map((half) => [-half, half].map((offset) => [0.5 + offset, 0.5])));
  await swipe([[0.7, 0.3]], [[0.6, 0.4]], [[0.5, 0.5]]);
  await page.touchscreen.tap(...(await spot(page, 0.9, 0.1)));
  expect((await readout(page)).x).toBeCloseTo(8, 0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test("tracing gives x, y and the slope, with a tangent, and can be turned off", async () => {
  const page = await open("x: {range: [0, 4]}\ny: {range: [0, 16]}\nlayers: [{type: function, y: x^2}]");
  const { x, y, slope } = await traceAt(page, 0.75, 7 / 16);
  expect(x).toBeCloseTo(3, 1);
  expect(y).toBeCloseTo(x * x, 1);
  expect(slope).toBeCloseTo(2 * x, 1);
  expect(await page.locator(".pw-tangent").count()).toBe(1);
  await page.getByLabel("Trace values").click();
  await traceAt(page, 0.75, 7 / 16);
  expect(await page.locator(".pw-readout").isVisible()).toBe(false);
});

test("a data file travels with the page, and its points are traced", async () => {
  const spec = "x: {range: [0, 4]}\ny: {range: [0, 8]}\nlayers: [{type: points, data: runs.csv, x: a, y: b}]";
  const page = await open(spec, {}, { "runs.csv": "a,b\n1,2.25\n2,4.125\n3,7\n" });
  expect(await traceAt(page, 0.51, 0.5)).toMatchObject({ x: 2, y: 4.125 });
});

test("a drag turns a 3D view", async () => {
  const page = await open("x: {range: [-1, 1]}\ny: {range: [-1, 1]}\nlayers: [{type: surface, z: x y, samples: 8}]");
  const first = await picture(page);
  await drag(page, await spot(page, 0.5, 0.5), await spot(page, 0.7, 0.55));
  expect(await picture(page)).not.toBe(first);
  await page.mouse.dblclick(...(await spot(page, 0.5, 0.5)));
  await settle(page);
  expect(await picture(page)).toBe(first);
});

test("a slider changes its definition, and a burst of moves is drawn once", async () => {
  const page = await open(`define: {k: {value: 1, range: [0, 5]}}\n${LINE.replace("y: x}", "y: k x}")}`);
  const drawn = await page.getByRole("slider", { name: "k" }).evaluate(async (input) => {
    let pictures = 0;
    new MutationObserver((changes) => {
      pictures += changes.length;
    }).observe(document.querySelector(".pw-picture"), { childList: true });
    for (let step = 0; step <= 20; step++) {
      input.value = step / 10;
      input.dispatchEvent(new Event("input"));
    }
    for (let frame = 0; frame < 25; frame++) await new Promise(requestAnimationFrame);
    return pictures;
  });
  expect(drawn).toBe(1);
  expect((await traceAt(page, 0.25, 0.5)).slope).toBeCloseTo(2, 3);
  await page.getByLabel("Reset", { exact: true }).click();
  await expect.poll(() => page.getByRole("slider").inputValue()).toBe("1");
});

test("a legend entry hides its series, by mouse or keyboard", async () => {
  const page = await open(LINE.replace("y: x}", "y: x, label: up}, {type: function, y: 10 - x, label: down}"));
  const entry = page.getByRole("button", { name: "up", exact: true });
  expect((await traceAt(page, 0.4, 0.58)).slope).toBe(1);
  await entry.click();
  await expect.poll(() => entry.getAttribute("aria-pressed")).toBe("false");
  expect((await traceAt(page, 0.49, 0.51)).slope).toBe(-1);
  await press(page, "Enter");
  expect(await entry.getAttribute("aria-pressed")).toBe("true");
});

test("a click or Enter starts a solution of a field", async () => {
  const page = await open(FIELD);
  const before = count(await picture(page), "<path");
  await page.mouse.click(...(await spot(page, 0.5, 0.25)));
  await settle(page);
  const after = await picture(page);
  expect(count(after, "<path")).toBeGreaterThan(before);
  const { x, y } = await traceAt(page, 0.25, 0.41);
  expect(y).toBeCloseTo(Math.exp(x), 1);
  await press(page, "Enter");
  expect(await picture(page)).not.toBe(after);
});

test("the keyboard pans, zooms and traces, and values are spoken", async () => {
  const page = await open(LINE);
  const first = await picture(page);
  await press(page, "Tab", "ArrowRight", "ArrowRight", "ArrowUp", "ArrowUp", "Shift+ArrowRight");
  expect((await readout(page)).x).toBeCloseTo(7, 2);
  await expect.poll(() => page.locator("[aria-live]").textContent()).toMatch(/x 7.*y 7.*slope 1/);
  await press(page, "-", "-", "Shift+ArrowRight", "Shift+ArrowUp");
  expect((await readout(page)).x).toBeCloseTo(7.4, 2);
  await press(page, "0");
  expect(await picture(page)).toBe(first);
});

test("the present view is saved as SVG and PNG", async () => {
  const page = await open(`width: 4in\nheight: 3in\n${LINE}`);
  const saved = async (format) => {
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByLabel(`Save as ${format}`).click()]);
    expect(file.suggestedFilename()).toBe(`figure.${format.toLowerCase()}`);
    return readFileSync(await file.path());
  };
  const first = await saved("SVG");
  await page.getByLabel("Zoom in").click();
  const [svg, png] = [await saved("SVG"), await saved("PNG")];
  expect(svg.equals(first)).toBe(false);
  expect(await sharp(png).metadata()).toMatchObject({ format: "png", width: 1200, height: 900 });
  const grey = (image) => sharp(image).resize(120, 90).flatten({ background: "white" }).grayscale().raw().toBuffer();
  const [shown, zoomed, unzoomed] = await Promise.all([png, svg, first].map(grey));
  const distance = (other) => shown.reduce((sum, value, index) => sum + Math.abs(value - other[index]), 0);
  expect(distance(zoomed)).toBeLessThan(distance(unzoomed));
});

test("hostile labels stay text", async () => {
  const text = "</script></title><img src=x onerror=alert(1)> {{ x }} <!--";
  const quoted = JSON.stringify(text);
  const page = await open(
    `title: ${quoted}\ndefine: {k: {value: 1, range: [0, 2], label: ${quoted}}}\n${LINE.replace("y: x}", `y: k x, label: ${quoted}}, {type: function, y: 0, label: b}`)}`,
  );
  await traceAt(page, 0.5, 0.5);
  expect(await page.title()).toBe(text);
  expect(await page.locator(".pw-readout b").textContent()).toBe(text);
  expect(await page.locator(".pw-sliders span").first().textContent()).toBe(text);
  expect(await page.locator(".pw-entry").first().getAttribute("aria-label")).toBe(text);
  expect(await page.locator("img").count()).toBe(0);
});

test("TeX, the shaping engine and images work under the page's policy", async () => {
  const page = await open(
    "title: $\\sqrt{x}$ ☃\nwidth: 2in\nheight: 2in\noutput: {dpi: 72}\nx: {range: [0, 1]}\ny: {range: [0, 1]}\nlayers: [{type: heatmap, z: x y, samples: 8, rasterize: true}]",
  );
  const first = await picture(page);
  await page.getByLabel("Zoom in").click();
  await expect.poll(() => picture(page)).not.toBe(first);
  expect(await picture(page)).toContain("<image");
});

test("a page compiles again from the files of a pattern", async () => {
  const files = { "run-adam.csv": "t,v\n0,1\n1,2\n", "run-sgd.csv": "t,v\n0,3\n1,5\n" };
  const page = await open("data: run-{method}.csv\nlayers: [{type: line, x: t, y: v, by: method}]", {}, files);
  const before = await picture(page);
  await page.mouse.move(...(await spot(page, 0.5, 0.5)));
  await page.mouse.wheel(0, -300);
  await expect.poll(() => picture(page)).not.toBe(before);
  expect(await picture(page)).toContain("sgd");
});

test("a page of a spec with `each` stays on its own figure", async () => {
  const data = "data: {rows: [[s, t, v], [first, 0, 1], [second, 0, 2]]}";
  const text = `${data}\noutput: {each: s}\ntitle: Run {s}\nlayers: [{type: points, x: t, y: v}]`;
  const { bytes } = await renderFigure({ file: "f.plot.yaml", text }, { format: "html", each: "second" });
  const page = await visit(bytes);
  await settle(page);
  expect(await picture(page)).toContain("Run second");
});

test("a page reads databases and arrays, by pattern and through steps", async () => {
  const sample = (name) => readFileSync(new URL(`../../data/test/files/${name}`, import.meta.url));
  const spec = `data:
  log: log.db
  runs: {file: "run-{n}.npz*", steps: [{join: log, by: t, how: inner}]}
x: {range: [0, 4]}
y: {range: [0, 40]}
layers: [{type: points, data: runs, x: t, y: v_log, filter: t == 2 and n == 7}]`;
  const files = { "log.db": sample("live.sqlite"), "log.db-wal": sample("live.sqlite-wal") };
  const page = await open(spec, {}, { ...files, "run-7.npz.gz": gzipSync(sample("columns.npz")) });
  expect(Object.values(await traceAt(page, 0.5, 0.5))).toEqual(expect.arrayContaining([2, 20]));
});

test("a page reads Feather, Parquet's durations and legacy encodings", async () => {
  const sample = (name) => readFileSync(new URL(`../../data/test/files/${name}`, import.meta.url));
  const spec = `data:
  names: {file: names.csv, encoding: euc-kr}
  laps: {file: laps.parquet, steps: [{compute: {seconds: lap / (1 s)}}]}
  all: {file: lz4.feather, steps: [{join: laps, by: count, how: inner}, {join: names, by: count, how: inner}]}
x: {range: [0, 2]}
y: {range: [0, 216.4]}
layers: [{type: points, data: all, x: count, y: seconds, filter: word == "똠"}]`;
  const names = Buffer.from("count,word\n1,\x8c\x63\n", "latin1");
  const files = { "lz4.feather": sample("lz4.feather"), "laps.parquet": sample("laps.parquet"), "names.csv": names };
  const page = await open(spec, {}, files);
  expect(Object.values(await traceAt(page, 0.5, 0.5))).toEqual(expect.arrayContaining([1, 108.2]));
});
