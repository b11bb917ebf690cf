// None of these spells a word that `judge.js` looks for in a figure.
export const NUMBERS = [
  0,
  1,
  -1,
  2,
  3,
  0.5,
  7,
  90,
  180,
  360,
  1000,
  -1000,
  1e-3,
  1e-9,
  1e6,
  1e9,
  1e15,
  1e21,
  1e100,
  1e-100,
  1e300,
  -1e300,
  1e-300,
  1.7e308,
  -1.7e308,
  5e-324,
  2 ** 31,
  2 ** 53,
  1 + 2 ** -52,
];

export const EXTREMES = [
  1.7976931348623157e308, -1.7e308, 1.7e308, 1e300, -1e300, 1e155, 1e-300, 5e-324, -5e-324, 2e-308,
];

export const WORDS = ["__proto__", "constructor", "toString", "hasOwnProperty", "valueOf", "prototype", "length"];

export const EXPRESSIONS = [
  ...["x", "y", "t", "0", "0*x", "1/x", "1/0", "-1/0", "0/0", "sqrt(-1)", "log(x)", "tan(x)", "sin(1/x)", "x^x"],
  ...["exp(exp(x))", "1e308*x", "1e-320*x", "floor(x)", "gamma(x)", "x*y", "x < 0", "x > 0 ? 1 : 1/0", "1 + 1e-16*x"],
  ...["sin(1e9*x)", "1e308", "-1e308", "pi", "3 m", "2 kg + 1 s", "i*x", "x.constructor", "f(x)", "((x)", "x!"],
];

export const STRINGS = [
  ...WORDS,
  ...[
    "",
    " ",
    "\n",
    "a\nb",
    "\t",
    "\0",
    "\ud800",
    "\u202eabc",
    "e\u0301\u0301\u0301",
    "😀",
    "中文",
    "שלום a",
    "%",
    "{}",
  ],
  ...["<b>&\"'", "]]>", "$", "$$", "$x^$", "$\\frac{1}{}$", "$\\constructor$", "$\\def\\a{\\a}\\a$", "$\\sqrt{}$"],
  ...["2020-01-01", "0000-01-01", "9999-12-31", "2020-02-30", "12:00", "auto", "none", "true", "word ".repeat(60)],
];

export const LENGTHS = [0, 1e-9, 0.01, 0.3, 1, 5, 40, 500, 14000, 1e6, 1e300, "1mm", "0.001pt", "100in", "1e9cm"];
export const COLORS = ["red", "#0000", "#12345678", "none", "transparent", "rgb(1e999, 0, 0)", "hsl(1e308, 50%, 50%)"];

export const CELLS = [...NUMBERS.map(String), ...STRINGS, "", "", "1e999", "-1e999", "1,5", '"', "NA"];
