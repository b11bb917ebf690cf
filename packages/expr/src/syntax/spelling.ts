// In the order of their code points, from α.
const GREEK = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho " +
  "sigma sigma tau upsilon phi chi psi omega"
).split(" ");

const VARIANTS: Record<string, string> = {
  "\u00B5": "mu",
  "\u03D1": "theta",
  "\u03D5": "phi",
  "\u03F1": "rho",
  "\u03F5": "epsilon",
  "\u2126": "Omega",
  ℏ: "hbar",
  "∞": "Infinity",
};

/** One spelling for all the ways to write a name: `ω₀` is `omega0`, and `Δx` is `Deltax`. */
export function spellOut(name: string): string {
  return name.replace(/[^ -~]/g, (letter) => {
    const code = letter.charCodeAt(0);
    if (code >= 0x2080 && code <= 0x2089) return String(code - 0x2080);
    const capital = GREEK[code - 0x391];
    if (capital) return capital[0].toUpperCase() + capital.slice(1);
    return GREEK[code - 0x3b1] ?? VARIANTS[letter] ?? letter;
  });
}

/** Cuts a name around its Greek letters, each with its subscript: `ω₀t` gives `ω₀` and `t`. */
export function splitAtGreek(name: string): string[] {
  return name.split(/([\u00B5\u0391-\u03F5](?:_?[0-9₀-₉]+)?)/).filter(Boolean);
}
