// Writes the tables of docs/diagnostics.md from the catalogue in packages/diagnostics.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { ROOT } from "./workspaces.js";

const MARK = "<!-- `npm run generate` writes the rest of this page. -->\n";

/** `page` with its tables renewed. */
export function diagnosticsPage(page, { warningCodes, errorCodes }) {
  const table = (heading, codes, others, note) => {
    const rows = Object.keys(codes)
      .sort()
      .map((code) => `| \`${code}\` | ${codes[code].replaceAll("|", "\\|")}${code in others ? note : ""} |\n`);
    return `\n## ${heading}\n\n| Code | Meaning |\n|---|---|\n${rows.join("")}`;
  };
  const [warnings, errors] = [warningCodes(), errorCodes()];
  return [
    page.split(MARK)[0],
    MARK,
    table("Warnings", warnings, errors, " In some cases an error."),
    table("Errors", errors, warnings, " In some cases a warning."),
  ].join("");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // Node 20 can't import TypeScript.
  const entryPoints = [join(ROOT, "packages/diagnostics/src/internal.ts")];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles;
  const catalogue = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  const path = join(ROOT, "docs/diagnostics.md");
  writeFileSync(path, diagnosticsPage(readFileSync(path, "utf8"), catalogue));
}
