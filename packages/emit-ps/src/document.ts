import type { Page, Scene } from "@plotwright/scene";
import { boxOf, type Extent } from "./extent.ts";
import { flatten } from "./flatten.ts";
import { Fonts } from "./fonts.ts";
import { Painter } from "./painter.ts";
import { PROLOG, Procedures } from "./procedures.ts";
import { checkNumber, numbers, round, stringCode } from "./syntax.ts";

export interface PostScriptOptions {
  readonly format: "eps" | "ps";
  /** Default `fonts`. */
  readonly text?: "fonts" | "outlines";
  /** One for all the scenes, or one for each. Without one, EPS is cropped to the scene and PostScript is on A4. */
  readonly page?: Page | readonly (Page | undefined)[];
  /** Of the regions whose translucency needs a raster. Default 300. */
  readonly dpi?: number;
  /** Recorded in the file, which otherwise holds no date. */
  readonly creationDate?: Date;
}

const MILLIMETRE = 72 / 25.4;
const A4 = { width: 210 * MILLIMETRE, height: 297 * MILLIMETRE };
/** A program that places an EPS file may have left any state. */
const RESET = "0 g 1 0 0[]P 4 setmiterlimit false setstrokeadjust false setoverprint newpath";

/** Writes a scene as EPS, or scenes as the pages of a PostScript file. The notes tell of what became pixels. */
export async function emitPostScript(
  scenes: Scene | readonly Scene[],
  { format, text = "fonts", page, dpi = 300, creationDate }: PostScriptOptions,
): Promise<{ bytes: Uint8Array; notes: string[] }> {
  const all = [scenes].flat();
  const isEps = format === "eps";
  if (all.length === 0) throw new RangeError("There is no scene to write.");
  if (isEps && all.length > 1) throw new RangeError("An EPS file holds one figure. Use the format `ps` for several.");
  if (!(dpi > 0 && dpi < Infinity)) throw new RangeError(`The dpi must be a positive number, not ${dpi}.`);
  const [procedures, fonts] = [new Procedures(), new Fonts()];
  const sheets = all.map((scene, index) => {
    checkNumber(scene.width + scene.height);
    return (page && "width" in page ? page : page?.[index]) ?? defaultPage(scene, isEps);
  });
  const pages: string[] = [];
  const notes: string[] = [];
  let hasImages = false;
  for (const [index, scene] of all.entries()) {
    const { paints, patches } = await flatten(scene, dpi);
    const painter = new Painter(procedures, text === "fonts" ? fonts : undefined);
    painter.paintAll(paints);
    hasImages ||= paints.some(({ item }) => "picture" in item);
    if (patches.length > 0) notes.push(rasterNote(patches, dpi, all.length > 1 ? ` of page ${index + 1}` : ""));
    pages.push(...pageStart(scene, sheets[index], index + 1, isEps), painter.lines.join("\n"));
    pages.push("PageState restore end showpage", "%%PageTrailer");
  }
  const programs = fonts.programs();
  const [width, height] = (["width", "height"] as const).map((side) => Math.max(...sheets.map((sheet) => sheet[side])));
  const media = new Set(sheets.map((sheet) => `${mediumName(sheet)} ${numbers([sheet.width, sheet.height])} 0 () ()`));
  const lines = [
    isEps ? "%!PS-Adobe-3.0 EPSF-3.0" : "%!PS-Adobe-3.0",
    `%%BoundingBox: 0 0 ${wholeSize({ width, height })}`,
    `%%HiResBoundingBox: 0 0 ${round(width, 10_000)} ${round(height, 10_000)}`,
    "%%Creator: Plotwright",
    ...(all[0].title ? [`%%Title: ${commentText(all[0].title)}`] : []),
    ...(creationDate ? [`%%CreationDate: (${creationDate.toISOString()})`] : []),
    `%%LanguageLevel: ${hasImages ? 3 : 2}`,
    "%%DocumentData: Clean7Bit",
    ...listComment("DocumentSuppliedResources", [
      "procset Plotwright 1 0",
      ...programs.map(({ name }) => `font ${name}`),
    ]),
    ...(isEps ? [] : [...listComment("DocumentMedia", [...media]), "%%PageOrder: Ascend"]),
    `%%Pages: ${all.length}`,
    "%%EndComments",
    "%%BeginProlog",
    "%%BeginResource: procset Plotwright 1 0",
    "/Plotwright 64 dict def Plotwright begin",
    PROLOG,
    "end",
    "%%EndResource",
    "%%EndProlog",
    "%%BeginSetup",
    ...programs.flatMap(({ name, code }) => [`%%BeginResource: font ${name}`, code, "%%EndResource"]),
    "Plotwright begin",
    ...programs.map(({ font, name }) => `/${font}/${name} def`),
    ...procedures.definitions,
    "end",
    "%%EndSetup",
    ...pages,
    "%%Trailer",
    "%%EOF\n",
  ];
  return { bytes: new TextEncoder().encode(lines.join("\n")), notes };
}

function defaultPage({ width, height }: Scene, isEps: boolean): Page {
  if (isEps || width > A4.width || height > A4.height) return { width, height, x: 0, y: 0 };
  return { ...A4, x: (A4.width - width) / 2, y: (A4.height - height) / 2 };
}

function pageStart(scene: Scene, sheet: Page, ordinal: number, isEps: boolean): string[] {
  const comments = [`%%PageMedia: ${mediumName(sheet)}`, `%%PageBoundingBox: 0 0 ${wholeSize(sheet)}`];
  return [
    `%%Page: ${ordinal} ${ordinal}`,
    ...(isEps ? [] : comments),
    "%%BeginPageSetup",
    ...(isEps ? [] : [`<</PageSize[${numbers([sheet.width, sheet.height], 1000)}]>>setpagedevice`]),
    "Plotwright begin/PageState save def",
    "%%EndPageSetup",
    RESET,
    `${numbers([sheet.x, sheet.height - sheet.y], 10_000)} translate 1 -1 scale`,
    `0 0 ${numbers([scene.width, scene.height], 10_000)} rectclip`,
  ];
}

function wholeSize({ width, height }: Pick<Page, "width" | "height">): string {
  return `${Math.ceil(round(width, 10_000))} ${Math.ceil(round(height, 10_000))}`;
}

function mediumName({ width, height }: Page): string {
  return `${round(width)}x${round(height)}`;
}

function listComment(keyword: string, entries: readonly string[]): string[] {
  return entries.map((entry, index) => `${index === 0 ? `%%${keyword}:` : "%%+"} ${entry}`);
}

/** As much as fits on a line, in UTF-8. */
function commentText(text: string): string {
  let kept = "";
  for (const character of text.replace(/\s+/g, " ")) {
    const code = stringCode(new TextEncoder().encode(character)).slice(1, -1);
    if (kept.length + code.length > 240) break;
    kept += code;
  }
  return `(${kept})`;
}

function rasterNote(patches: readonly Extent[], dpi: number, where: string): string {
  const { width, height } = boxOf(patches[0]);
  const size = [width, height].map((length) => Math.max(1, Math.round(length / MILLIMETRE))).join(" × ");
  const what = patches.length > 1 ? `${patches.length} regions${where} are` : `a region of ${size} mm${where} is`;
  return `PostScript has no translucency, so ${what} drawn as pixels at ${dpi} dpi.`;
}
