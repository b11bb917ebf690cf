// The library takes seconds over a megabyte, and a tenth of the time of a small figure. This reads the YAML that people
// and programs usually write, many times faster. It reports nothing: the library reads whatever is wrong or unusual.
import { DEEPEST } from "../nesting.ts";
import type { RawNode, RawPair } from "../raw.ts";
import { Cursor, isBlank, LEAVE_TO_LIBRARY, leave } from "./cursor.ts";
import { readScalar } from "./scalars.ts";

/** YAML allows 1,024 characters. */
const LONGEST_KEY = 1000;

export function readDirectly(text: string): RawNode | undefined {
  try {
    return new Reader(text).document();
  } catch (thrown) {
    if (thrown === LEAVE_TO_LIBRARY) return undefined;
    throw thrown;
  }
}

/** In each method, `parent` is the indent of the collection without brackets that holds the value. */
class Reader {
  readonly #cursor: Cursor;

  constructor(text: string) {
    this.#cursor = new Cursor(text);
  }

  document(): RawNode {
    const cursor = this.#cursor;
    cursor.skipBlanks();
    if (cursor.column === 0 && cursor.sees("---")) {
      cursor.at += 3;
      cursor.skipBlanks();
    }
    const root = cursor.startsLine ? this.#block(-1, 0) : leave();
    cursor.skipBlanks();
    return root.kind === "map" && cursor.isAtEnd ? root : leave();
  }

  /** A value at a place where a collection without brackets may start. */
  #block(parent: number, depth: number): RawNode {
    const cursor = this.#cursor;
    const { column } = cursor;
    if (depth > DEEPEST) leave();
    if (cursor.sees("-")) return this.#blockList(column, depth);
    this.#refuseMarker();
    const first = this.#inline(parent, depth, 0);
    cursor.skipSpaces();
    return cursor.sees(":") ? this.#blockMap(first, column, depth) : first;
  }

  #blockList(indent: number, depth: number): RawNode {
    const cursor = this.#cursor;
    const start = cursor.at;
    const items: RawNode[] = [];
    do items.push(this.#afterSign(indent, depth + 1));
    while (this.#goesOn(indent) && cursor.sees("-"));
    return { kind: "list", inBrackets: false, items, start, end: items[items.length - 1].end };
  }

  #blockMap(first: RawNode, indent: number, depth: number): RawNode {
    const cursor = this.#cursor;
    const pairs: RawPair[] = [];
    for (let key = first; ; key = readScalar(cursor, indent, false)) {
      this.#checkKey(key);
      const value = cursor.sees(":") ? this.#afterSign(indent, depth + 1) : leave();
      pairs.push({ key, value });
      if (!this.#goesOn(indent)) return { kind: "map", inBrackets: false, pairs, start: first.start, end: value.end };
      this.#refuseMarker();
    }
  }

  /** Moves to the next line, and tells whether it has this indent. */
  #goesOn(indent: number): boolean {
    const cursor = this.#cursor;
    cursor.skipBlanks();
    if (cursor.isAtEnd) return false;
    return cursor.startsLine && cursor.column <= indent ? cursor.column === indent : leave();
  }

  /** The value after a key's colon or an item's dash. */
  #afterSign(parent: number, depth: number): RawNode {
    const cursor = this.#cursor;
    const isItem = cursor.char === "-";
    cursor.at++;
    cursor.skipSpaces();
    const start = cursor.at;
    const anchor = cursor.char === "&" ? this.#name() : undefined;
    cursor.skipBlanks();
    const { startsLine, column } = cursor;
    const least = !isItem && cursor.sees("-") ? parent : parent + 1;
    if (cursor.isAtEnd || (startsLine && column < least)) {
      return anchor ? leave() : { kind: "scalar", value: null, written: "", style: "plain", start, end: start };
    }
    const followsComment = cursor.commentAt >= start;
    const node = startsLine || (isItem && !anchor) ? this.#block(parent, depth) : this.#inline(parent, depth, 0);
    // The library lets such a comment change how far the scalar goes on.
    if (followsComment && node.kind === "scalar") leave();
    return anchored(node, anchor);
  }

  /** `open` counts the brackets around it. */
  #inline(parent: number, depth: number, open: number): RawNode {
    const cursor = this.#cursor;
    const { char, at: start } = cursor;
    if (char === "[" || char === "{") return this.#bracketed(parent, depth, open + 1);
    if (char === "*") return { kind: "alias", name: this.#name(), start, end: cursor.at };
    if (char !== "&" || open === 0) return readScalar(cursor, parent, open > 0);
    const anchor = this.#name();
    if (!isBlank(cursor.text.charCodeAt(cursor.at))) leave();
    cursor.skipSpaces();
    if (cursor.char === "&" || isBlank(cursor.text.charCodeAt(cursor.at))) leave();
    return anchored(this.#inline(parent, depth, open), anchor);
  }

  #bracketed(parent: number, depth: number, open: number): RawNode {
    const cursor = this.#cursor;
    if (depth > DEEPEST) leave();
    const start = cursor.at;
    const closer = cursor.char === "[" ? "]" : "}";
    const items: RawNode[] = [];
    const pairs: RawPair[] = [];
    do {
      cursor.at++;
      if (this.#nextInBrackets(parent, open) === closer) break;
      if (closer === "]") items.push(this.#inline(parent, depth + 1, open));
      else {
        const key = readScalar(cursor, parent, true);
        this.#checkKey(key);
        if (cursor.char !== ":") leave();
        cursor.at++;
        this.#nextInBrackets(parent, open);
        pairs.push({ key, value: this.#inline(parent, depth + 1, open) });
      }
    } while (this.#nextInBrackets(parent, open) === ",");
    if (cursor.char !== closer) leave();
    const end = ++cursor.at;
    return closer === "]"
      ? { kind: "list", inBrackets: true, items, start, end }
      : { kind: "map", inBrackets: true, pairs, start, end };
  }

  #nextInBrackets(parent: number, open: number): string {
    const cursor = this.#cursor;
    const from = cursor.at;
    cursor.skipBlanks();
    const { char, text } = cursor;
    if (!cursor.startsLine) return char;
    // The library refuses some comments that start a line here.
    if (cursor.commentAt > from && text.slice(from, cursor.at).includes("\n#")) leave();
    this.#refuseMarker();
    const least = open === 1 && (char === "]" || char === "}") ? parent : parent + 1;
    return cursor.column >= least ? char : leave();
  }

  /** Also moves to where its colon belongs. */
  #checkKey(key: RawNode): void {
    const cursor = this.#cursor;
    cursor.skipSpaces();
    if (key.kind !== "scalar" || key.style === "block" || cursor.at - key.start > LONGEST_KEY) leave();
    if (cursor.text.slice(key.start, key.end).includes("\n")) leave();
  }

  /** Of an anchor or an alias. */
  #name(): string {
    const cursor = this.#cursor;
    const pattern = /[\w-]+(?=[ \r\n]|$|[,\]}])/y;
    pattern.lastIndex = cursor.at + 1;
    const [name] = pattern.exec(cursor.text) ?? leave();
    cursor.at = pattern.lastIndex;
    return name;
  }

  /** These end the document. */
  #refuseMarker(): void {
    const cursor = this.#cursor;
    if (cursor.column === 0 && (cursor.sees("---") || cursor.sees("..."))) leave();
  }
}

function anchored(node: RawNode, anchor: string | undefined): RawNode {
  if (!anchor) return node;
  return node.kind === "alias" ? leave() : { ...node, anchor };
}
