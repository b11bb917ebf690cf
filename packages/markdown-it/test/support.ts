import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export const SINE = "layers: [{type: function, y: sin(x)}]\n";
export const WRONG = "layers: [{type: function, y: sine(x)}]\n";
export const POINTS = "data: d.csv\nlayers: [{type: points, x: a, y: b}]\n";
/** A point that a log axis can't show. */
export const WARNED = "y: {scale: log}\nlayers: [{type: points, x: [1, 2, 3], y: [-1, 2, 3]}]\n";
export const HOSTILE = "</script><img src=x onerror=alert(1)> {{ x }}";

export const fence = (text, info = "") => `\`\`\`plot ${info}\n${text}\`\`\`\n`;

/** A project that lasts for one test. */
export function project(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "plotwright-site-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  for (const [name, text] of Object.entries({ ".git/HEAD": "", ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}
