const TAB = 9;
export const [LINE_FEED, RETURN, SPACE, HASH, COLON] = [10, 13, 32, 35, 58];

/** Thrown at anything that is wrong or unusual. */
export const LEAVE_TO_LIBRARY = Symbol();

export function leave(): never {
  throw LEAVE_TO_LIBRARY;
}

/** The end of the text counts too. */
export const isBlank = (code: number) => !(code > SPACE);

/** A place in YAML text, which knows its column. Every return in the text is followed by a line feed. */
export class Cursor {
  readonly text: string;
  at = 0;
  /** Where the last comment started. */
  commentAt = -1;
  #lineStart = 0;
  #firstOnLine = 0;

  constructor(text: string) {
    this.text = text;
  }

  get char(): string {
    return this.text.charAt(this.at);
  }

  get column(): number {
    return this.at - this.#lineStart;
  }

  get startsLine(): boolean {
    return this.at === this.#firstOnLine;
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** Whether `sign` stands here, with a blank after it. */
  sees(sign: string): boolean {
    return this.text.startsWith(sign, this.at) && isBlank(this.text.charCodeAt(this.at + sign.length));
  }

  skipSpaces(): void {
    while (this.text.charCodeAt(this.at) === SPACE) this.at++;
  }

  /** Goes past spaces, comments and the ends of lines. */
  skipBlanks(): void {
    const { text } = this;
    let { at } = this;
    let isNewLine = at === 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LINE_FEED) {
        this.#lineStart = at + 1;
        isNewLine = true;
      } else if (code === HASH && isBlank(text.charCodeAt(at - 1))) {
        this.commentAt = at;
        at = this.endOfLine(at) - 1;
      } else if (code > SPACE) break;
      else if (code !== SPACE && code !== RETURN) leave();
    }
    this.at = at;
    if (isNewLine) this.#firstOnLine = at;
  }

  /** The offset of the next line feed, or of the end. */
  endOfLine(from: number): number {
    const end = this.text.indexOf("\n", from);
    return end < 0 ? this.text.length : end;
  }

  /** Of the lines after the one that ends at `end`, the first that isn't blank: where its text starts, and its indent. */
  lineAfter(end: number): { start: number; indent: number } {
    const { text } = this;
    let lineStart = end;
    let start = end;
    for (; start < text.length; start++) {
      const code = text.charCodeAt(start);
      if (code === LINE_FEED) lineStart = start + 1;
      else if (code === TAB) leave();
      else if (code !== SPACE && code !== RETURN) return { start, indent: start - lineStart };
    }
    return { start, indent: -1 };
  }
}
