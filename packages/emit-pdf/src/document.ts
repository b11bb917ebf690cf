import { PathBuilder, type Scene, type SceneNode } from "@plotwright/scene";
import { PdfFile } from "./file.ts";
import { drawNodes } from "./nodes.ts";
import { round } from "./operators.ts";
import { Resources } from "./resources.ts";

export interface PdfOptions {
  /** Recorded in the file, which otherwise holds no date. */
  readonly creationDate?: Date;
}

/** Writes a scene as one PDF page of the same size. Rejects on a number that is not finite. */
export async function emitPdf(scene: Scene, { creationDate }: PdfOptions = {}): Promise<Uint8Array> {
  const year = creationDate?.getUTCFullYear() ?? 0;
  if (!(year >= 0 && year <= 9999)) throw new RangeError("The creation date must be a date in the years 0 to 9999.");
  const resources = new Resources();
  const operators = drawNodes([...background(scene), ...scene.children], resources);
  const file = new PdfFile({
    ...(scene.title && { Title: scene.title }),
    ...(scene.description && { Subject: scene.description }),
    Creator: "Plotwright",
    Producer: "PDFKit",
    ...(creationDate && { CreationDate: creationDate }),
  });
  file.addDrawnPage([round(scene.width, 1e6), round(scene.height, 1e6)], operators, resources.embed(file));
  return file.finish();
}

/** It overshoots the page, since a reader rounds the page up to whole pixels. */
function background({ width, height, background: fill }: Scene): SceneNode[] {
  const path = new PathBuilder().rect({ x: -1, y: -1, width: width + 2, height: height + 2 }).build();
  return fill ? [{ kind: "path", path, fill }] : [];
}
