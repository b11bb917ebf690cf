import { parseSpec } from "../src/index.ts";

/** Three lines; what is appended starts on line 4. */
export const BASE = "layers:\n  - type: function\n    y: x\n";

export const parse = (text, file = "a.plot.yaml") => parseSpec({ file, text });

export const places = (diagnostics) => diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
