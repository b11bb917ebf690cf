import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { emitSvg } from "../src/index.ts";
import { gallery, galleryFaults } from "./gallery.ts";
import { failedProbes, HOSTILE, label, sampler, sceneOf } from "./sampler.ts";

const xmllint = (input, ...flags) => execFileSync("xmllint", [...flags, "-"], { input, encoding: "utf8" });

test("the sampler is well-formed", () => {
  expect(xmllint(emitSvg(sampler), "--xpath", "count(//*[@aria-label])").trim()).toBe("8");
});

test.each([
  [HOSTILE, HOSTILE],
  ["\"q\" 'r' &amp; ]]> $& 温度 😀\ta\r\nb", "\"q\" 'r' &amp; ]]> $& 温度 😀\ta\r\nb"],
  ["\0 \x1b \ud800 \udc00 \uffff", "� � � � �"],
])("an XML parser reads %j back as text", (text, expected) => {
  const group = { kind: "group", name: text, children: [{ ...label("a", 0, 9), text }] };
  const svg = emitSvg({ ...sceneOf(group), title: text, description: text });
  for (const place of ["/*/*[name()='title']", "/*/*[name()='desc']", "//@data-name", "//@aria-label"]) {
    expect(xmllint(svg, "--xpath", `string(${place})`).replace(/\n$/, "")).toBe(expected);
  }
});

test("Chromium draws every feature and every kind of image", async () => {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  onTestFinished(() => browser.close());
  const pixels = { width: 1200, height: 800 };
  const page = await browser.newPage({ viewport: pixels });
  for (const [scene, faultsOf] of [
    [sampler, failedProbes],
    [gallery, galleryFaults],
  ]) {
    await page.setContent(`<body style="margin:0">${emitSvg(scene, { pixels })}`);
    expect(
      faultsOf(
        await sharp(await page.screenshot())
          .raw()
          .toBuffer({ resolveWithObject: true }),
      ),
    ).toEqual([]);
  }
}, 60_000);
