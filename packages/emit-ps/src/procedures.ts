/** The operators that every file defines. Their names are PDF's, where it has one. */
export const PROLOG = [
  "/m/moveto load def/l/lineto load def/r/rlineto load def/c/curveto load def/h/closepath load def",
  "/f/fill load def/e/eofill load def/S/stroke load def/q/gsave load def/Q/grestore load def",
  "/g/setgray load def/k/setrgbcolor load def/x{xshow newpath}bind def",
  "/W{clip newpath}bind def/E{eoclip newpath}bind def",
  "% width cap join dashes P: sets the pen",
  "/P{0 setdash setlinejoin setlinecap setlinewidth}bind def",
  "% x y scale Z: moves to a symbol's coordinates, and leaves the matrix to go back to",
  "/Saved matrix def/Z{Saved currentmatrix 4 1 roll 3 1 roll translate dup scale}bind def",
  "% font size T: chooses a font, for a page whose y runs down",
  "/T{[exch dup 0 0 3 -1 roll neg 0 0]selectfont}bind def",
  "% image decoder I: paints the data that follows, and reads on to its end",
  "/I{currentfile/ASCII85Decode filter dup 3 -1 roll exec",
  "2 index exch/DataSource exch put exch image flushfile}bind def",
].join("\n");

/** Shorter code gains nothing by a name, and longer might pass the limit of 65,535 on a procedure's length. */
const LENGTHS = { least: 8, most: 100_000 };

/** Gives names to code that is used more than once. */
export class Procedures {
  readonly definitions: string[] = [];
  readonly #names = new Map<string, string | undefined>();

  /** The code itself the first time, and a name for it after that. */
  shorten(code: string): string {
    if (code.length < LENGTHS.least || code.length > LENGTHS.most) return code;
    if (this.#names.has(code)) return this.name(code);
    this.#names.set(code, undefined);
    return code;
  }

  name(code: string): string {
    if (code.length > LENGTHS.most) return code;
    let name = this.#names.get(code);
    if (!name) {
      name = `p${this.definitions.length}`;
      this.definitions.push(`/${name}{${code}}bind def`);
      this.#names.set(code, name);
    }
    return name;
  }
}
