import { Refusal } from "../refusal.ts";
import { partName, visitPart } from "./xlsx-archive.ts";

export interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly isHidden: boolean;
}

/** A `stopwatch` shows minutes and seconds, and `elapsed` time counts on past a day, as `[h]:mm` does. */
export type Shown = "date" | "time" | "stopwatch" | "elapsed";

export interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly strings: readonly string[];
  /** For each cell style, whether it shows a number as a date, as a time with no day, or as a length of time. */
  readonly styles: readonly (Shown | undefined)[];
  readonly countsFrom1904: boolean;
}

export function readWorkbook(archive: Uint8Array): Workbook {
  const main = linksOf(archive, "").find(({ type }) => type === "officeDocument")?.part;
  const hint = "Save the table as `.xlsx` or CSV, or unpack the archive.";
  const foreign = new Refusal("unsupported-data", "The file is a zip archive, but not an xlsx workbook.", hint);
  if (!main || main.endsWith(".bin")) throw foreign;
  const links = linksOf(archive, main);
  const partOf = (wanted: string) => links.find(({ type }) => type === wanted)?.part ?? partName(`${wanted}.xml`, main);
  const sheets: Sheet[] = [];
  let countsFrom1904 = false;
  let root: string | undefined;
  visitPart(archive, main, {
    open(tag, attributes) {
      root ??= tag;
      if (root !== "workbook") throw foreign;
      if (tag === "workbookPr") countsFrom1904 ||= ["1", "true"].includes(attributes().date1904 ?? "");
      if (tag !== "sheet") return;
      const { name = "", id, state = "visible" } = attributes();
      const link = links.find((one) => one.id === id && one.type === "worksheet");
      if (link) sheets.push({ name: unescaped(name), part: link.part, isHidden: state !== "visible" });
    },
  });
  const strings = readStrings(archive, partOf("sharedStrings"));
  return { sheets, countsFrom1904, strings, styles: readStyles(archive, partOf("styles")) };
}

/** XML can't hold control characters, so they are written as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

function linksOf(archive: Uint8Array, from: string): { id?: string; type?: string; part: string }[] {
  const folder = from.slice(0, from.lastIndexOf("/") + 1);
  const links: ReturnType<typeof linksOf> = [];
  visitPart(archive, `${folder}_rels/${from.slice(folder.length)}.rels`, {
    open(tag, attributes) {
      if (tag !== "Relationship") return;
      const { Id, Type, Target = "" } = attributes();
      links.push({ id: Id, type: Type?.split("/").pop(), part: partName(Target, from) });
    },
  });
  return links;
}

function readStrings(archive: Uint8Array, part: string): string[] {
  const strings: string[] = [];
  let [text, inText, inPronunciation] = ["", false, false];
  const toggle = (tag: string, isOpen: boolean) => {
    if (tag === "t") inText = isOpen;
    else if (tag === "rPh") inPronunciation = isOpen;
    else if (tag === "si" && isOpen) text = "";
    else if (tag === "si") strings.push(unescaped(text));
  };
  visitPart(archive, part, {
    open: (tag) => toggle(tag, true),
    close: (tag) => toggle(tag, false),
    text(piece) {
      if (inText && !inPronunciation) text += piece;
    },
  });
  return strings;
}

function readStyles(archive: Uint8Array, part: string): Workbook["styles"] {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let section = "";
  visitPart(archive, part, {
    open(tag, attributes) {
      if (tag === "numFmts" || tag === "cellXfs") section = tag;
      if (tag === "numFmt" && section === "numFmts")
        codes.set(Number(attributes().numFmtId), attributes().formatCode ?? "");
      if (tag === "xf" && section === "cellXfs") ids.push(Number(attributes().numFmtId));
    },
    close(tag) {
      if (tag === section) section = "";
    },
  });
  return ids.map((id) => (codes.has(id) ? kindOfCode(codes.get(id) as string) : kindOfBuiltIn(id)));
}

/** ECMA-376 part 1, 18.8.30. The numbers 27 to 36 and 50 to 58 are East Asian formats. */
function kindOfBuiltIn(id: number): Shown | undefined {
  const within = (low: number, high: number) => id >= low && id <= high;
  if (within(45, 47)) return id === 46 ? "elapsed" : "stopwatch";
  if (within(18, 21) || within(32, 33)) return "time";
  return within(14, 22) || within(27, 36) || within(50, 58) ? "date" : undefined;
}

function kindOfCode(code: string): Shown | undefined {
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|AM\/PM/gi, "");
  if (/[dy]/i.test(letters)) return "date";
  if (/\[[hms]/i.test(letters)) return "elapsed";
  if (/[hs]/i.test(letters)) return /h/i.test(letters) ? "time" : "stopwatch";
  return /m/i.test(letters) ? "date" : undefined;
}
