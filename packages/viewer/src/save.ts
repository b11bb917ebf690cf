import { emitSvg } from "@plotwright/emit-svg";
import { download, make } from "./dom.ts";
import type { View } from "./session.ts";

/** The largest canvas that phones will make. */
const MOST_PIXELS = 4096 * 4096;

export async function save(view: View, format: "svg" | "png"): Promise<void> {
  const stem = view.figure.source.file.replace(/^.*[\\/]/, "").replace(/(\.plot)?\.\w+$/, "");
  const content = format === "svg" ? new Blob([emitSvg(view.scene)], { type: "image/svg+xml" }) : await pngOf(view);
  download(content, `${/^[^<]/.test(stem) ? stem : "figure"}.${format}`);
}

async function pngOf({ scene, dpi }: View): Promise<Blob> {
  const scale = Math.min(dpi / 72, Math.sqrt(MOST_PIXELS / (scene.width * scene.height)));
  const pixels = { width: Math.round(scene.width * scale), height: Math.round(scene.height * scale) };
  const src = URL.createObjectURL(new Blob([emitSvg(scene, { pixels })], { type: "image/svg+xml" }));
  const image = make("img", { src });
  await image.decode().finally(() => URL.revokeObjectURL(src));
  const canvas = make("canvas", pixels);
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("The browser could not make a PNG this large.")))),
  );
}
