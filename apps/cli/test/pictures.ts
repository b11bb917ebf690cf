import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";
import sharp from "sharp";

export function launchChromium() {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** RGB pixels on white. The blur evens out the ways in which renderers smooth and snap thin lines. */
export async function pixelsOf(image, blur = 2) {
  const flat = await sharp(image).flatten({ background: "white" }).png({ compressionLevel: 0 }).toBuffer();
  const { data, info } = await sharp(flat).blur(blur).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** The greatest difference in any channel of any pixel, from 0 to 255. */
export function worstDifference(a, b) {
  let worst = 0;
  for (let row = 0; row < Math.min(a.height, b.height); row++) {
    for (let index = 0; index < 3 * Math.min(a.width, b.width); index++) {
      worst = Math.max(worst, Math.abs(a.data[3 * row * a.width + index] - b.data[3 * row * b.width + index]));
    }
  }
  return worst;
}
