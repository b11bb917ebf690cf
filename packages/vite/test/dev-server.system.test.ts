import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import plotwright from "@plotwright/vite";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../apps/cli/test/pictures.ts";
import { HOSTILE, POINTS, project, SINE, WRONG } from "../../markdown-it/test/support.ts";

test("a page follows its spec and data, and shows mistakes in the overlay until they are mended", async () => {
  const root = project({
    "index.html": '<link rel="icon" href="data:,"><main></main><img><script type="module" src="/main.js"></script>',
    "main.js": `import figure from "./a.plot.yaml";
      import url from "./b.plot.yaml?url";
      document.querySelector("main").innerHTML = figure.svg;
      document.querySelector("body > img").src = url;
      window.runs = (window.runs ?? 0) + 1;
      import.meta.hot.accept();`,
    "a.plot.yaml": POINTS,
    "b.plot.yaml": SINE,
    "d.csv": "a,b\n1,2\n3,4\n",
  });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [plotwright()],
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(server.resolvedUrls.local[0]);
  const text = (selector) =>
    expect.poll(() => page.locator(selector).allTextContents().then(String), { timeout: 10_000 });
  const save = (name, content) => writeFileSync(join(root, name), content);

  await text("svg > desc").toContain("against a");
  await expect.poll(() => page.$eval("img", (image) => image.naturalWidth)).toBe(576);
  const before = await page.textContent("svg > desc");
  save("d.csv", "a,b\n1,2\n3,4000\n");
  await text("svg > desc").not.toBe(before);
  save("a.plot.yaml", `title: '${HOSTILE}'\n${POINTS}`);
  await text("svg > title").toBe(HOSTILE);
  expect(await page.evaluate(() => window.runs), "the page was not reloaded").toBeGreaterThanOrEqual(3);
  expect(errors).toEqual([]);

  save("a.plot.yaml", WRONG);
  await text("vite-error-overlay .file").toContain("a.plot.yaml:1:30");
  await text("vite-error-overlay .message-body").toContain("hint:");
  save("a.plot.yaml", `title: Mended\n${POINTS.replace("d.csv", "new.csv")}`);
  await text("vite-error-overlay .message-body").toContain("new.csv");
  save("new.csv", "a,b\n1,2\n3,4\n");
  await text("svg > title").toBe("Mended");
  expect(await page.locator("vite-error-overlay").count()).toBe(0);

  save("a.plot.yaml", `title: Pattern\n${POINTS.replace("d.csv", '"new*.csv"')}`);
  await text("svg > title").toBe("Pattern");
  const ofOne = await page.textContent("svg > desc");
  save("new-2.csv", "a,b\n7,9000\n");
  await text("svg > desc").not.toBe(ofOne);
  rmSync(join(root, "new-2.csv"));
  await text("svg > desc").toBe(ofOne);
});
