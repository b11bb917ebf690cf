import { compile } from "@plotwright/compiler";
import { readTable } from "@plotwright/data";
import { emitSvg } from "@plotwright/emit-svg";
import { readBundledAsset } from "@plotwright/text/node";

const NOT_A_VALUE = /.{0,60}(NaN|Infinity|undefined|\[object |\[native code).{0,20}/;
/** Messages may speak of NaN, and of where a function is undefined. */
const NOT_A_WORD = /.{0,60}(`undefined`|\[object |\[native code).{0,20}/;

/** `{outcome}`, which is `figure`, `table`, `refused` or `fault`. A refusal comes with its `code`, and a fault with a `reason`. */
export async function judge({ name, text, files }) {
  try {
    return await (text === undefined ? readAlone(name, files[name]) : draw(name, text, files));
  } catch (error) {
    return { outcome: "fault", reason: String(error?.stack ?? error) };
  }
}

async function readAlone(name, bytes) {
  const whole = await readTable(name, bytes);
  // Of a file with several tables, one that the error lists.
  const listed = whole.diagnostics.find(({ code }) => code === "missing-table")?.message.match(/(?<=[:,] `)[^`]+/g);
  const { table, diagnostics } = listed
    ? await readTable(name, bytes, { table: listed[bytes.reduce((sum, byte) => sum + byte, 0) % listed.length] })
    : whole;
  checkDiagnostics(diagnostics, table);
  return table ? { outcome: "table" } : refusal(diagnostics);
}

async function draw(file, text, files) {
  const missing = { severity: "error", code: "file-not-found", message: "There is no such file.", hint: "Add it." };
  const readFile = (path) => (Object.hasOwn(files, path) ? { file: path, bytes: files[path] } : { problem: missing });
  const { scene, diagnostics } = await compile({ file, text }, { readFile, readAsset: readBundledAsset });
  checkDiagnostics(diagnostics, scene);
  if (Object.keys(Object.prototype).length + Object.keys(Object).length > 0)
    throw new Error("A prototype was changed.");
  if (!scene) return refusal(diagnostics);
  let svg;
  try {
    svg = emitSvg(scene);
  } catch (error) {
    // The emitters' way to refuse a damaged picture, which a build reports as `bad-image`.
    if (error instanceof RangeError && /^An? (PNG |JPEG )?image\b/.test(error.message))
      return { outcome: "refused", code: "bad-image" };
    throw error;
  }
  const found = NOT_A_VALUE.exec(svg.replace(/base64,[^"]*/g, ""));
  if (found && !text.includes(found[1])) throw new Error(`The SVG holds ${found[1]}: ${found[0]}`);
  return { outcome: "figure" };
}

const refusal = (diagnostics) => ({
  outcome: "refused",
  code: diagnostics.find(({ severity }) => severity === "error").code,
});

function checkDiagnostics(diagnostics, result) {
  if (!result && !diagnostics.some(({ severity }) => severity === "error")) throw new Error("No result, and no error.");
  for (const { code, message, hint, line, column } of diagnostics) {
    if (!(code && message && hint && line >= 1 && column >= 1)) throw new Error(`\`${code}\` lacks a part.`);
    const found = NOT_A_WORD.exec(`${message} ${hint}`);
    if (found) throw new Error(`\`${code}\` says: ${found[0]}`);
  }
}
