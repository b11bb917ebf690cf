import { likelyName } from "@plotwright/diagnostics";
import { OptionRefusal, quoted } from "./faults.ts";
import { isTabular } from "./json-shapes.ts";
import { isMapping, isScalar, type Mapping, type Path } from "./records.ts";

const SEARCH_DEPTH = 6;

/** Follows `results.0.rows` or `results[0].rows`. A name may itself hold dots: the longest that fits wins. */
export function follow(root: unknown, path: string): { value: unknown; steps: Path } {
  const steps: (string | number)[] = [];
  let value = root;
  let rest = path;
  while (rest !== "") {
    const [written, bracketed, plain] = /^\[(\d+)\]|^([^.[]*)/.exec(rest) as RegExpExecArray;
    const word = bracketed ?? plain;
    const keys = isMapping(value) ? Object.keys(value) : [];
    const [key] = keys
      .filter((one) => one !== "" && rest.startsWith(one) && ".[".includes(rest.charAt(one.length)))
      .sort((a, b) => b.length - a.length);
    const isIndex = Array.isArray(value) && /^\d+$/.test(word) && Number(word) < value.length;
    if (key === undefined && !isIndex) {
      const where = steps.length > 0 ? `\`${steps.join(".")}\`` : "The file";
      throw new OptionRefusal("path", "unknown-path", `${where} has no \`${word || rest}\`.`, cureFor(word, value));
    }
    steps.push(key ?? Number(word));
    value = (value as Mapping)[key ?? Number(word)];
    rest = rest.slice((key ?? written).length).replace(/^\./, "");
  }
  return { value, steps };
}

function cureFor(word: string, value: unknown): string {
  if (Array.isArray(value)) return `It is a list of ${value.length}, whose items are counted from 0.`;
  const keys = isMapping(value) ? Object.keys(value) : [];
  const likely = likelyName(word, keys);
  if (likely) return `Did you mean \`${likely}\`?`;
  return keys.length > 0 ? `It has ${quoted(keys)}.` : "It holds nothing more, so shorten the path.";
}

/** The paths to the tables inside a value, the largest first. */
export function likelyPaths(root: unknown, from: Path): string[] {
  const found: { path: string; size: number }[] = [];
  const search = (value: unknown, steps: Path) => {
    if (isTabular(value)) found.push({ path: steps.join("."), size: sizeOf(value) });
    else if (isMapping(value) && steps.length < from.length + SEARCH_DEPTH) {
      for (const [key, inner] of Object.entries(value)) search(inner, [...steps, key]);
    }
  };
  search(root, from);
  return found
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size)
    .map(({ path }) => path);
}

/** The path to a list of records that an object only wraps, as in `{"results": [...]}`. */
export function onlyTable(root: unknown): string | undefined {
  const [key, ...others] = isMapping(root) ? Object.keys(root) : [];
  const rows = key && others.length === 0 && (root as Mapping)[key];
  return Array.isArray(rows) && isMapping(rows[0]) ? key : undefined;
}

function sizeOf(value: unknown): number {
  return isScalar(value) ? 1 : Object.values(value as Mapping).reduce((all: number, one) => all + sizeOf(one), 0);
}
