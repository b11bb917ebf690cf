/** Code points, from and to inclusive. */
export type Ranges = readonly (readonly [number, number])[];

export const ARABIC: Ranges = [
  [0x600, 0x6ff],
  [0x750, 0x77f],
  [0x870, 0x8ff],
  [0xfb50, 0xfdff],
  [0xfe70, 0xfefc],
];
export const HANGUL: Ranges = [
  [0x1100, 0x11ff],
  [0x3130, 0x318f],
  [0xa960, 0xa97f],
  [0xac00, 0xd7ff],
];
/** With their punctuation, and the enclosed and full-width forms. */
export const HAN_AND_KANA: Ranges = [
  [0x2460, 0x24ff],
  [0x2e80, 0x312f],
  [0x3190, 0x9fff],
  [0xf900, 0xfaff],
  [0xfe10, 0xfe1f],
  [0xfe30, 0xfe6f],
  [0xff00, 0xffef],
  [0x1f100, 0x1f2ff],
  [0x20000, 0x323af],
];

export function isIn(ranges: Ranges, code: number): boolean {
  return ranges.some(([from, to]) => code >= from && code <= to);
}

/** Kana mark a text as Japanese. The middle dot is left out, since Chinese uses it too. */
export function hasKana(text: string): boolean {
  return /[\u3041-\u30fa\uff66-\uff9d]/.test(text);
}

const GREEK = 5;
const CYRILLIC = 6;

/** Differs between scripts that HarfBuzz must be given apart, since it shapes a whole run by its first letter's rules. */
export function scriptOf(code: number, previous = 0): number {
  // Spaces and punctuation are kerned with the Greek or Cyrillic before them.
  if (code < 0x41 || (code >= 0x2000 && code < 0x2070))
    return previous === GREEK || previous === CYRILLIC ? previous : 0;
  if (code >= 0x370 && code < 0x530) return code < 0x400 ? GREEK : CYRILLIC;
  if (code < 0x590) return 0;
  if (isIn(ARABIC, code)) return 1;
  if (isIn(HANGUL, code)) return 2;
  if (code < 0x600 || (code >= 0xfb1d && code < 0xfb50)) return 3;
  // From Syriac to Myanmar, each script keeps to a block of 128.
  return code < 0x1100 ? code >> 7 : code >= 0x1d00 && code < 0x2c00 ? 0 : 4;
}
