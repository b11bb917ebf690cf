// Source data have the endings that users' own data have, so the files say who wrote them, in their first bytes.
import { closeSync, openSync, readSync } from "node:fs";
import { extname } from "node:path";
import { statOf } from "../paths.ts";

export const CSV_KEYS = ["panel", "layer", "layer type", "table"];
export const XLSX_MARK = "<!--Plotwright source data-->";

export const hasDataEnding = (path: string) => /\.(csv|xlsx)$/i.test(path);

/** Whether Plotwright wrote this file as a figure's source data. */
export function isSourceData(path: string): boolean {
  if (!hasDataEnding(path) || !statOf(path)?.isFile()) return false;
  const head = Buffer.alloc(160);
  try {
    const descriptor = openSync(path, "r");
    try {
      readSync(descriptor, head);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return false;
  }
  const text = head.toString();
  if (extname(path).toLowerCase() === ".xlsx") return text.includes(XLSX_MARK);
  return /^\ufeff?([^\r\n]*)/.exec(text)?.[1].split(",", CSV_KEYS.length).join() === CSV_KEYS.join();
}

/** Whether writing here would destroy a user's data. */
export const holdsOtherData = (path: string) => hasDataEnding(path) && !!statOf(path)?.size && !isSourceData(path);
