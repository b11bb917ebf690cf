import { warn } from "@plotwright/diagnostics/internal";
import type { Color, SceneNode } from "@plotwright/scene";
import { groupsToRasterize } from "../scene/rasterize.ts";
import { type Format, isDataFormat } from "../spec/output.ts";
import type { Journal } from "./journals.ts";
import { leavesOf, oneOf, type Submission } from "./submission.ts";

const isVector = (format: Format) => ["svg", "pdf", "eps", "ps"].includes(format);
const namesOf = (formats: readonly Format[]) => oneOf(formats.map((format) => format.toUpperCase()));

/** Formats, resolution and the form of text. */
export function checkFiles(submission: Submission, journal: Journal): void {
  const { spec, site, output } = submission;
  const { name, formats: accepted } = journal;
  // A flag or the project's settings have no line, and then the theme is what makes the value wrong.
  const at = (key: "formats" | "dpi" | "text" | "compression") =>
    spec.output?.[key] === undefined || submission.flags?.[key] !== undefined
      ? site.at("theme")
      : site.at("output", key);
  // The default SVG is a preview.
  const formats = output.formatsGiven ? output.formats.filter((format) => !isDataFormat(format)) : [];

  const refused = formats.filter((format) => accepted && !accepted.includes(format));
  if (accepted && refused.length > 0) {
    const message = `${name} takes ${namesOf(accepted)}, but not ${namesOf(refused)}.`;
    const hint = `Submit \`${accepted[0]}\` instead. If this is a preview, silence \`journal-format\`.`;
    warn(at("formats"), "journal-format", message, hint);
  }
  if (journal.compressedTiff && formats.includes("tiff") && output.compression === 0) {
    const message = `The TIFF is uncompressed, and ${name} asks for LZW.`;
    warn(at("compression"), "journal-format", message, "Remove `compression: 0`.");
  }

  const outlined = formats.filter((format) => output.text === "outlines" && isVector(format) && format !== "pdf");
  if (journal.liveText && outlined.length > 0) {
    const message = `Text is drawn as outlines in the ${namesOf(outlined)}, and ${name} asks for editable text in embedded fonts.`;
    warn(at("text"), "journal-text-form", message, "Write `text: fonts` in `output`.");
  }
  if (journal.outlinedEps && formats.includes("eps") && output.text !== "outlines") {
    const message = `The EPS has embedded fonts, and ${name} asks for outlines.`;
    warn(at("text"), "journal-text-form", message, "Write `text: outlines` in `output`.");
  }

  const needed = neededDpi(submission, journal);
  const { max = Infinity } = journal.dpi;
  if (needed && (output.dpi < needed.dpi || output.dpi > max)) {
    const rule = max === Infinity ? `at least ${needed.dpi}` : `${needed.dpi} to ${max}`;
    const message = `${needed.what} has ${output.dpi} dpi, and ${name} asks for ${rule}${needed.kind ?? ""}.`;
    const cure = output.dpi > max ? max : needed.dpi;
    const hint = submission.flags?.dpi ? `Build with \`--dpi ${cure}\`.` : `Write \`dpi: ${cure}\` in \`output\`.`;
    warn(at("dpi"), "journal-dpi", message, hint);
  }
}

/** Undefined when nothing becomes pixels. */
function neededDpi(
  { layout, output }: Submission,
  { dpi }: Journal,
): { what: string; dpi: number; kind?: string } | undefined {
  const raster = output.formats.find((format) => !isVector(format) && !isDataFormat(format));
  if (raster) {
    const what = `The ${raster.toUpperCase()}`;
    if (dpi.lineArt && leavesOf(layout.nodes).every(isLineArt))
      return { what, dpi: dpi.lineArt, kind: " for line art" };
    return dpi.mixed ? { what, dpi: dpi.mixed, kind: " for lines with colour or tone" } : { what, dpi: dpi.min };
  }
  const hasRasters = layout.panels.flatMap(groupsToRasterize).length > 0;
  return hasRasters ? { what: "A rasterized layer", dpi: dpi.min } : undefined;
}

/** Lines and text without colour, and fills without tone. */
function isLineArt(node: SceneNode): boolean {
  if (node.kind === "text") return node.runs.every(({ color }) => isNeutral(color));
  if (node.kind !== "path" && node.kind !== "symbols") return false;
  if (node.kind === "symbols" && (node.fills || node.strokeColors)) return false;
  const { fill, stroke } = node;
  const isSolid = !fill?.a || (isNeutral(fill) && (fill.r === 255 || (fill.r < 64 && fill.a === 1)));
  return isSolid && (!stroke || isNeutral(stroke.color));
}

const isNeutral = ({ r, g, b }: Color) => r === g && g === b;
