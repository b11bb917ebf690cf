/** Bytes 0x80 to 0x9F. Some versions of Node read them as Latin-1 does, and lose the euro sign. */
const WINDOWS_ROW = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function fromWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder("windows-1252").decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_ROW[character.charCodeAt(0) - 0x80]);
}

/** What the text of other code pages turns into when it is read as Windows-1252. */
const SIGNS_OF_ANOTHER = [
  // Rare in the West, but common letters in Turkish, Central European, Mac and DOS pages.
  /[\x80-\x9f‚ƒˆ˜¤¦¨¬¯¸ÐÝÞðýþŠŽšžŸ]/,
  // Cyrillic, Greek and East Asian words have no ASCII letters.
  /[À-ÿ]{4}|(?<![A-Za-zÀ-ÿ])[À-ÿ]{2,}(?![A-Za-zÀ-ÿ])|[¡-ÿ]{5}/,
  // A sign, or a capital, within a word.
  /[A-Za-zÀ-ÿ][¡-¬®±-³¶¹-¿†‡„œŒ](?<![a-zCSBNM]œ|m[²³])[a-zà-ÿ]|[a-z][À-ÖØ-Þ]|[a-z][¹¿]|(?<![A-Za-z])[£³Œ][a-zó]{3}/,
  // Czech and Polish letters, in places where Italian, French and Danish do not have theirs.
  /ì[a-z]|ø[íá]|[áí]ø|è[íáaiou]|(?<![A-Za-z])È[a-z]|ñ(?:sk|\b(?<![a-z]ñ)[^a-zà-ÿ])/,
  // Part of the file is UTF-8.
  /[ÂÃ][\xa0-¿]|â€/,
];

export function isPlainlyWestern(text: string): boolean {
  return !SIGNS_OF_ANOTHER.some((sign) => sign.test(text));
}
