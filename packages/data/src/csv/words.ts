/** The delimiter that stands for any run of spaces and tabs. */
export const SPACES = " ";

interface Word {
  word: string;
  start: number;
  end: number;
}

/** A quoted cell; or a word, with a unit in brackets after it, as in `time (s)`. */
const WORD = /"((?:[^"]|"")*)"(?![^ \t])|[a-z][^ \t]* [([][^\d\s][^)\]]*[)\]](?![^ \t])|[^ \t]+/gi;

/** The cells of the line at offset `from`. With `hashes`, a lone `#` starts a comment. */
export function wordsOf(text: string, from: number, hashes = false): Word[] {
  const line = text.slice(from, text.indexOf("\n", from));
  const words: Word[] = [];
  for (const { 0: whole, 1: quoted, index } of line.matchAll(WORD)) {
    if (hashes && whole === "#") break;
    words.push({
      word: (quoted?.replaceAll('""', '"') ?? whole).trim(),
      start: from + index,
      end: from + index + whole.length,
    });
  }
  return words;
}
