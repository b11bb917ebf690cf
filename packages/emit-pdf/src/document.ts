import { type Page, PathBuilder, type Scene, type SceneNode } from "@plotwright/scene";
import { PdfFile } from "./file.ts";
import { drawNodes } from "./nodes.ts";
import { round } from "./operators.ts";
import { Resources } from "./resources.ts";

export interface PdfOptions {
  /** The sheet for every scene, or one for each. Without one, a page is the size of its scene. */
  readonly page?: Page | readonly (Page | undefined)[];
  /** Recorded in the file, which otherwise holds no date. */
  readonly creationDate?: Date;
}

/** Writes each scene as a page of one PDF. Rejects on a number that is not finite. */
export async function emitPdf(
  figures: Scene | readonly Scene[],
  { page, creationDate }: PdfOptions = {},
): Promise<Uint8Array> {
  const scenes = [figures].flat();
  if (scenes.length === 0) throw new RangeError("A PDF needs at least one scene.");
  const year = creationDate?.getUTCFullYear() ?? 0;
  if (!(year >= 0 && year <= 9999)) throw new RangeError("The creation date must be a date in the years 0 to 9999.");
  const sheets = scenes.map((_, index) => (page && "length" in page ? page[index] : page));
  const resources = new Resources();
  const drawings = scenes.map((scene, index) => drawScene(scene, sheets[index], resources));
  const file = new PdfFile({
    ...subjectOf(scenes),
    Creator: "Plotwright",
    Producer: "PDFKit",
    ...(creationDate && { CreationDate: creationDate }),
  });
  const shared = resources.embed(file);
  scenes.forEach((scene, index) => {
    const { width, height } = sheets[index] ?? scene;
    file.addDrawnPage([round(width, 1e6), round(height, 1e6)], drawings[index], shared);
    if (scenes.length > 1) file.bookmarkPage(scene.title || `Figure ${index + 1}`);
  });
  return file.finish();
}

function subjectOf(scenes: readonly Scene[]): Record<string, string> {
  const [{ title, description }] = scenes;
  if (scenes.length === 1) return { ...(title && { Title: title }), ...(description && { Subject: description }) };
  // No one figure's title names them all, so readers are left to show the file's name.
  const titles = [...new Set(scenes.flatMap((scene) => scene.title || []))];
  return titles.length > 0 ? { Subject: titles.join("; ") } : {};
}

function drawScene(scene: Scene, sheet: Page | undefined, resources: Resources): string {
  const { width, height, background: fill } = scene;
  // The background overshoots, since a reader rounds the page up to whole pixels.
  const path = new PathBuilder().rect({ x: -1, y: -1, width: width + 2, height: height + 2 }).build();
  const background: SceneNode[] = fill ? [{ kind: "path", path, fill }] : [];
  const operators = drawNodes([...background, ...scene.children], resources);
  if (!sheet) return operators;
  const [x, y, across, down] = [sheet.x, sheet.y, width, height].map((length) => round(length, 10_000));
  return `q 1 0 0 1 ${x} ${y} cm 0 0 ${across} ${down} re W n\n${operators}Q\n`;
}
