/** Where each alphabet's capitals start, and the letters that Unicode already had elsewhere. */
const ALPHABETS: [pattern: RegExp, start: number, early: string, earlyForms: string][] = [
  [/script|calligraphic/, 0x1d49c, "BEFHILMRego", "ℬℰℱℋℐℒℳℛℯℊℴ"],
  [/fraktur/, 0x1d504, "CHIRZ", "ℭℌℑℜℨ"],
  [/double-struck/, 0x1d538, "CHNPQRZ", "ℂℍℕℙℚℝℤ"],
];

/** Stand-ins: the private characters of MathJax's chemistry font, and the percent sign that is no comment. */
const STAND_INS = "\ue408\ue409\ue40a\ue410\ue411\ue412\ue413\ue428\ue429\ue42a\ue42b\ue42c\ue42d\ue42e\ufe6a";
const MEANINGS = "⇌⇌⇌⋯≃≅≊⟵⟶⟷⇄←→↔%";

/** A token's text in the Unicode characters for its `mathvariant`, such as ℝ for a blackboard R. */
export function lettersOf(text: string, variant = ""): string {
  const plain = text
    .replace(/[\ue408-\ue42e\ufe6a]/g, (character) => MEANINGS[STAND_INS.indexOf(character)] ?? character)
    .replace(/[\u2061-\u2064]/g, "")
    .replace(/.\u0338/g, (negated) => negated.normalize("NFC"));
  const alphabet = ALPHABETS.find(([pattern]) => pattern.test(variant));
  if (!alphabet) return plain;
  const [, start, early, earlyForms] = alphabet;
  return plain.replace(/[A-Za-z\d]/g, (letter) => {
    const code = letter.charCodeAt(0);
    if (code < 65) return variant === "double-struck" ? String.fromCodePoint(0x1d7d8 + code - 48) : letter;
    return earlyForms[early.indexOf(letter)] ?? String.fromCodePoint(start + code - (code < 97 ? 65 : 71));
  });
}
