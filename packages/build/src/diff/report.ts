import type { Diagnostic } from "@plotwright/diagnostics";
import type { Comparison, Picture } from "./compare.ts";
import type { FigureChange } from "./model.ts";
import { STYLE } from "./report-style.ts";

export interface Entry extends FigureChange, Comparison {
  readonly description?: string;
}

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** The page, in parts. It has no script, and holds figures only as images, in which an SVG can run and load nothing. */
export function reportPage(entries: readonly Entry[], summary: string, base: string | undefined): string[] {
  const against = base === undefined ? "on disk" : `committed at <code>${text(base)}</code>`;
  const key = entries.some(({ shown }) => shown?.difference)
    ? " In a difference, changed pixels are magenta, on a yellow patch."
    : "";
  const links = entries.map(
    (entry, index) =>
      `<li>${badge(entry)} <a href="#figure-${index + 1}">${text(entry.spec)}</a> ${aside(entry.summary)}</li>\n`,
  );
  const head = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Figure changes: ${text(summary)}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>Figure changes</h1>
<p>${text(summary)}</p>
<p class="soft">Compared with the outputs ${against}.${key}</p>
</header>
${links.length > 1 ? `<nav aria-label="Figures"><ul>\n${links.join("")}</ul></nav>\n` : ""}<main>
`;
  return [head, ...entries.map((entry, index) => section(entry, index + 1)), "</main>\n</body>\n</html>\n"];
}

function section(entry: Entry, number: number): string {
  const files = entry.files.map(({ path, finding }) => `<li><code>${text(path)}</code> ${aside(finding)}</li>\n`);
  return `<section id="figure-${number}">
<h2>${badge(entry)} ${text(entry.spec)}</h2>
${files.length > 0 ? `<ul>\n${files.join("")}</ul>\n${pictures(entry, number)}` : ""}${entry.diagnostics.map(problem).join("")}</section>
`;
}

function pictures({ shown, files, spec, status, description }: Entry, number: number): string {
  if (!shown) {
    return `<p class="soft">This format cannot be shown here. Write SVG or PNG beside it to get pictures.</p>\n`;
  }
  const figures = [
    figure("Before", shown.before, `${spec}, before the change`),
    figure(status === "new" ? "New" : "After", shown.after, description || spec),
    figure("Difference", shown.difference, `The pixels of ${spec} that changed`),
  ];
  const source = files.length > 1 ? `<p class="soft">The pictures are of <code>${text(shown.path)}</code>.</p>\n` : "";
  return `${source}<input type="checkbox" id="large-${number}"><label for="large-${number}">Full width</label>
<div class="pictures">\n${figures.join("")}</div>\n`;
}

function figure(caption: string, picture: Picture | undefined, alt: string): string {
  if (!picture) return "";
  const source = `data:${picture.type};base64,${Buffer.from(picture.bytes).toString("base64")}`;
  return `<figure><figcaption>${caption}</figcaption><img alt="${text(alt)}" src="${source}"></figure>\n`;
}

function problem({ file, line, column, severity, code, message, hint, sourceLine }: Diagnostic): string {
  const lines = [
    `${file}:${line}:${column}: ${severity}[${code}]: ${message}`,
    sourceLine && `  ${line} | ${sourceLine.slice(0, 300)}`,
    hint && `  hint: ${hint}`,
  ];
  return `<pre>${text(lines.filter(Boolean).join("\n"))}</pre>\n`;
}

const badge = ({ status }: Entry) => `<span class="status ${status}">${status}</span>`;
const aside = (words: string) => `<span class="soft">${text(words)}</span>`;

/** Safe between tags and between double quotes. */
function text(words: string): string {
  return words.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
