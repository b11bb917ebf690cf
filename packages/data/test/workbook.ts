import { zipSync } from "fflate";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const links = (pairs) =>
  `<Relationships>${pairs.map(([type, to], at) => `<Relationship Id="r${at}" Type="${RELATIONS}/${type}" Target="${to}"/>`).join("")}</Relationships>`;

/** A cell is a word, a number, `[number, format]`, or XML. `sheets` has the rows of each. */
export function workbook(sheets, { main = "workbook.xml", styles = "my styles.xml", encode = Buffer.from } = {}) {
  const formats = [];
  const cellOf = (cell) => {
    if (Array.isArray(cell)) return `<c s="${formats.push(cell[1])}"><v>${cell[0]}</v></c>`;
    if (typeof cell === "number") return `<c><v>${cell}</v></c>`;
    return cell.startsWith("<") ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  };
  const names = Object.keys(sheets);
  const bodyOf = (name) => sheets[name].map((row) => `<row>${row.map(cellOf).join("")}</row>`).join("");
  const parts = {
    "_rels/.rels": links([["officeDocument", `xl/${main}`]]),
    [`xl/${main}`]: `<workbook>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join("")}</workbook>`,
    [`xl/_rels/${main}.rels`]: links([...names.map((_, at) => ["worksheet", `${at}.xml`]), ["styles", styles]]),
    ...Object.fromEntries(names.map((name, at) => [`xl/${at}.xml`, `<worksheet>${bodyOf(name)}</worksheet>`])),
    "xl/my styles.xml": `<styleSheet><numFmts>${formats.map((code, at) => `<numFmt numFmtId="${200 + at}" formatCode="${code}"/>`).join("")}</numFmts>
      <cellXfs><xf numFmtId="0"/>${formats.map((_, at) => `<xf numFmtId="${200 + at}"/>`).join("")}</cellXfs></styleSheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, encode(xml)])));
}
