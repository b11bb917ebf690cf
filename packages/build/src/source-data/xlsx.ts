import type { Cells, DataSheet } from "@plotwright/compiler/internal";
import { countText } from "@plotwright/diagnostics/internal";
import { zipSync } from "fflate";
import { FigureError } from "../errors.ts";
import {
  bytesOf,
  DAY,
  dateText,
  type Grain,
  grainsOf,
  isInstant,
  looksLikeFormula,
  numberText,
  wallOf,
} from "./cells.ts";
import { XLSX_MARK } from "./own-files.ts";
import { type Worksheet, worksheetsOf } from "./workbook.ts";

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** Places in the list of `STYLES`. A `quoted` word stays text when it is edited. */
const STYLE = { header: 1, quoted: 2, day: 3, second: 4, millisecond: 5 };
const STYLES = [
  `${XML}<styleSheet ${MAIN}><numFmts count="3">`,
  ...["", " hh:mm:ss", " hh:mm:ss.000"].map(
    (time, at) => `<numFmt numFmtId="${164 + at}" formatCode="yyyy\\-mm\\-dd${time}"/>`,
  ),
  '</numFmts><fonts count="2">',
  ...["", "<b/>"].map((weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`),
  '</fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="6"><xf xfId="0"/>',
  '<xf xfId="0" fontId="1" applyFont="1" quotePrefix="1"/><xf xfId="0" quotePrefix="1"/>',
  ...[164, 165, 166].map((id) => `<xf xfId="0" numFmtId="${id}" applyNumberFormat="1"/>`),
  '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
].join("");

const LONGEST_TEXT = 32_767;
/** Excel counts days from here, rightly from March 1900 to the year 9999. */
const [EPOCH, FIRST_DATE, PAST_DATES] = [Date.UTC(1899, 11, 30), Date.UTC(1900, 2), Date.UTC(10_000, 0)];

export function writeXlsx(sheets: readonly DataSheet[]): Uint8Array {
  const all = worksheetsOf(sheets);
  const files = all.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const override = (file: string, type: string) =>
    `<Override PartName="/xl/${file}" ContentType="${SPREADSHEET}.${type}+xml"/>`;
  const types = [
    `${XML}${XLSX_MARK}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    override("workbook.xml", "sheet.main"),
    override("styles.xml", "styles"),
    ...files.map((file) => override(file, "worksheet")),
    "</Types>",
  ];
  const tabs = all.map(({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
  return zipSync(
    {
      // First and not compressed, so that the mark is among the file's first bytes.
      "[Content_Types].xml": [bytesOf(types), { level: 0 }],
      "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]]),
      "xl/workbook.xml": bytesOf([
        `${XML}<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>`,
        ...tabs,
        "</sheets></workbook>",
      ]),
      "xl/_rels/workbook.xml.rels": relations([...files.map((file) => ["worksheet", file]), ["styles", "styles.xml"]]),
      "xl/styles.xml": bytesOf([STYLES]),
      ...Object.fromEntries(all.map((one, index) => [`xl/${files[index]}`, bytesOf(worksheetXml(one))])),
    },
    // A zip must have a date, and has it in local time.
    { mtime: new Date(1980, 0, 1, 12), level: 3 },
  );
}

const relations = (targets: readonly string[][]) =>
  bytesOf([
    `${XML}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
    ...targets.map(
      ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
    ),
    "</Relationships>",
  ]);

function* worksheetXml({ sheet, first, count }: Worksheet): Generator<string> {
  const { headers, parts } = sheet;
  const [letters, grains] = [headers.map((_, index) => lettersOf(index)), grainsOf(sheet)];
  const numeric = headers.map((_, index) => holdsNumbers(sheet, index));
  yield `${XML}<worksheet ${MAIN}><dimension ref="A1:${letters.at(-1)}${count + 1}"/><sheetViews><sheetView workbookViewId="0">`;
  yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>';
  for (const [index, header] of headers.entries())
    yield `<col min="${index + 1}" max="${index + 1}" width="${widthOf(header, sheet, index, grains[index])}" customWidth="1"/>`;
  const heads = headers.map((header, index) => `<c r="${letters[index]}1"${textCell(header, STYLE.header)}`);
  yield `</cols><sheetData><row r="1">${heads.join("")}</row>`;
  let start = -first;
  for (const { count: own, columns } of parts) {
    for (let row = Math.max(0, -start); row < Math.min(own, count - start); row++) {
      const number = start + row + 2;
      let line = `<row r="${number}">`;
      for (const [index, cells] of columns.entries()) {
        const cell = cells && cellXml(cells, row, grains[index], numeric[index]);
        if (cell) line += `<c r="${letters[index]}${number}"${cell}`;
      }
      yield `${line}</row>`;
    }
    start += own;
  }
  yield "</sheetData></worksheet>";
}

const lettersOf = (index: number): string =>
  (index < 26 ? "" : lettersOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** In characters, judged by the first rows. A date that doesn't fit would show as `####`. */
function widthOf(header: string, { parts }: DataSheet, index: number, grain: Grain): number {
  let width = Math.max(12, header.length);
  for (const { count, columns } of parts.slice(0, 100)) {
    if (columns[index]?.isDate && grain !== "day") width = Math.max(width, 23);
    for (let row = 0; row < Math.min(count, 100); row++) {
      const value = columns[index]?.at(row);
      if (typeof value === "string") width = Math.max(width, value.length);
    }
  }
  return Math.min(60, width + 2);
}

/** Categories such as `10` are numbers, unless one, such as `3.10` or `007`, would lose its spelling. */
function holdsNumbers({ parts }: DataSheet, index: number): boolean {
  const isNumber = (word: string) => /^-?\d/.test(word) && word.length <= 15 && String(Number(word)) === word;
  return parts.every(({ count, columns }) => {
    for (let row = 0; row < count; row++) {
      const value = columns[index]?.at(row);
      if (typeof value === "string" && !isNumber(value)) return false;
    }
    return true;
  });
}

/** What follows a cell's address. */
function cellXml(cells: Cells, row: number, grain: Grain, isNumeric: boolean): string | undefined {
  const value = cells.at(row);
  if (typeof value === "string") return isNumeric ? `><v>${value}</v></c>` : textCell(value);
  if (Number.isNaN(value)) return undefined;
  if (!isInstant(cells, value)) return Number.isFinite(value) ? `><v>${value}</v></c>` : textCell(numberText(value));
  const wall = wallOf(cells, value);
  // A cell has no offset to tell apart the two times that a clock shows when it is put back.
  const isTwice = grain !== "day" && (cells.zone?.instantsOf(wall).length ?? 1) > 1;
  if (wall < FIRST_DATE || wall >= PAST_DATES || isTwice) return textCell(dateText(cells, value, grain));
  return ` s="${STYLE[grain]}"><v>${(wall - EPOCH) / DAY}</v></c>`;
}

function textCell(text: string, style = looksLikeFormula(text) ? STYLE.quoted : 0): string {
  if (text.length > LONGEST_TEXT) {
    const message = `A text that starts \`${text.slice(0, 20)}\` has ${countText(text.length)} characters, and a cell of a workbook holds ${countText(LONGEST_TEXT)}.`;
    throw new FigureError("cell-too-long", message, "Shorten it, or write `csv`.");
  }
  return `${style ? ` s="${style}"` : ""} t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
}

/** What XML can't hold is written `_x0007_`, and so is the first letter of a text that looks like that. */
const escaped = (text: string) =>
  text
    .replace(
      /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4})/gu,
      (one) => `_x${one.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replace(/[&<>"\r]/g, (one) => `&#${one.charCodeAt(0)};`);
