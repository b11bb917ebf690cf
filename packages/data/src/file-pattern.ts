// A path with `{name}`, `*` or `**`, which stands for many files. It knows nothing of disks.
import type { Problem } from "@plotwright/diagnostics";

/** Text to match as it is, or a wildcard, which may have a name. */
type Token = string | { readonly name?: string };

interface Segment {
  /** `folders` is `**`. */
  readonly kind: "fixed" | "wild" | "folders";
  readonly text: string;
  readonly tokens: readonly Token[];
}

export interface FilePattern {
  /** The folders before the first wildcard, with their last `/`. */
  readonly fixed: string;
  /** The rest. */
  readonly segments: readonly Segment[];
  readonly names: readonly string[];
  /** The names that come twice or more, and must match the same text each time. */
  readonly recurring: readonly string[];
}

const WILDCARD = /(\*+|\{[\p{L}_][\p{L}\p{M}\p{N}_ -]*\})/u;
const MOST_CHARACTERS = 1000;

/** Undefined for a plain path. */
export function parsePattern(path: string): FilePattern | undefined {
  const text = path.replaceAll("\\", "/");
  const first = text.search(WILDCARD);
  if (first < 0) return undefined;
  const fixed = text.slice(0, text.lastIndexOf("/", first) + 1);
  const parts = text.slice(fixed.length).split("/");
  const segments = (parts.at(-1) === "**" ? [...parts, "*"] : parts).map(segmentOf);
  const all = segments.flatMap(({ tokens }) => tokens.flatMap((token) => (isWild(token) && token.name) || []));
  const names = [...new Set(all)];
  return { fixed, segments, names, recurring: names.filter((name) => all.indexOf(name) < all.lastIndexOf(name)) };
}

const isWild = (token: Token | undefined) => typeof token === "object";

function segmentOf(text: string): Segment {
  const tokens = text.split(WILDCARD).flatMap((piece, index): Token[] => {
    if (index % 2 === 0) return piece === "" ? [] : [piece.normalize()];
    return [piece.startsWith("*") ? {} : { name: piece.slice(1, -1) }];
  });
  return { kind: text === "**" ? "folders" : tokens.some(isWild) ? "wild" : "fixed", text, tokens };
}

export function patternProblem({ segments }: FilePattern): Problem | undefined {
  const bad = (message: string, hint: string): Problem => ({ severity: "error", code: "bad-pattern", message, hint });
  if (segments.reduce((length, { text }) => length + text.length + 1, 0) > MOST_CHARACTERS) {
    return bad(`The pattern has more than ${MOST_CHARACTERS} characters.`, "That limit is fixed. Shorten it.");
  }
  if (segments.some(({ text }) => text === ".." || text === "." || text === "")) {
    return bad(
      "After a wildcard, each part of a pattern must be a name.",
      "Remove the `..`, the `.` or the spare `/`.",
    );
  }
  const vague = segments.find(({ tokens }) => tokens.some((token, at) => isWild(token) && isWild(tokens[at + 1])));
  const hint = "Put what parts them in the files' names between them, as in `{method}-{seed}.csv`.";
  return vague && bad(`In \`${vague.text}\`, nothing says where one wildcard ends and the next begins.`, hint);
}

/** Whether `**` goes into a folder. */
export const isSearched = (name: string) => !name.startsWith(".") && name !== "node_modules";

/** Whether a file or a folder could stand for one segment, whatever the others match. */
export const fitsSegment = (segment: Segment, name: string) =>
  matchPattern({ fixed: "", segments: [segment], names: [], recurring: [] }, name) !== undefined;

/** What each name stands for in a path. The earlier of two wildcards takes as much as it can. Undefined for no match. */
export function matchPattern({ fixed, segments, recurring }: FilePattern, path: string) {
  if (!path.startsWith(fixed)) return undefined;
  // Some disks store an accent apart from its letter.
  const parts = path.slice(fixed.length).normalize().split("/");
  const values = new Map<string, string>();
  // A regular expression would take exponential time over `*a*a*a*a*b`.
  const tried = new Set<string>();

  function matchFrom(segment: number, part: number, index: number, at: number): boolean {
    if (segment === segments.length || part === parts.length)
      return segment === segments.length && part === parts.length;
    const state = `${segment} ${part} ${index} ${at} ${recurring.map((name) => values.get(name)).join("/")}`;
    if (tried.has(state)) return false;
    tried.add(state);
    const [{ kind, tokens }, text] = [segments[segment], parts[part]];
    if (kind === "folders") {
      return matchFrom(segment + 1, part, 0, 0) || (isSearched(text) && matchFrom(segment, part + 1, 0, 0));
    }
    if (index === tokens.length) return at === text.length && matchFrom(segment + 1, part + 1, 0, 0);
    const token = tokens[index];
    const name = isWild(token) ? token.name : undefined;
    const known = isWild(token) ? name && recurring.includes(name) && values.get(name) : token;
    if (known) return text.startsWith(known, at) && matchFrom(segment, part, index + 1, at + known.length);
    if (index === 0 && text.startsWith(".")) return false;
    for (let end = text.length; end >= at + (name ? 1 : 0); end--) {
      if (name) values.set(name, text.slice(at, end));
      if (matchFrom(segment, part, index + 1, end)) return true;
    }
    if (name) values.delete(name);
    return false;
  }

  return matchFrom(0, 0, 0, 0) ? values : undefined;
}

/** Paths with 2 before 10, in the same order on every machine. */
export function inNaturalOrder(paths: readonly string[]): string[] {
  const keyOf = (path: string) =>
    path
      .normalize("NFD")
      .toLowerCase()
      .replaceAll("/", "\0")
      .replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  const compare = (a: string, b: string) => Number(a > b) - Number(a < b);
  return paths
    .map((path) => ({ path, key: keyOf(path) }))
    .sort((a, b) => compare(a.key, b.key) || compare(a.path, b.path))
    .map(({ path }) => path);
}
