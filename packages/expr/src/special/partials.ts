import type { Make, SpecialName } from "./types.ts";

/** A number, an argument by its place, or an operation on formulas. */
type Formula = number | "$0" | "$1" | "$2" | readonly [string, ...Formula[]];

const plus = (a: Formula, b: Formula): Formula => ["add", a, b];
const minus = (a: Formula, b: Formula): Formula => ["subtract", a, b];
const times = (a: Formula, b: Formula): Formula => ["multiply", a, b];
const over = (a: Formula, b: Formula): Formula => ["divide", a, b];
const square = (a: Formula): Formula => ["pow", a, 2];

/** The derivative by each argument in turn. */
function formulas(name: SpecialName): (Formula | undefined)[] {
  const same = (...args: Formula[]): Formula => [name, ...args];
  const neighbours = (join: typeof plus, factor: number) => [
    undefined,
    times(factor, join(same(minus("$0", 1), "$1"), same(plus("$0", 1), "$1"))),
  ];
  const score = over(minus("$0", "$1"), "$2");
  const density: Formula = ["normalPdf", "$0", "$1", "$2"];
  const delta: Formula = ["sqrt", minus(1, times("$1", square(["sin", "$0"])))];
  const first: Formula = ["ellipticF", "$0", "$1"];
  const second: Formula = ["ellipticEInc", "$0", "$1"];
  const slopeOfK = over(minus(["ellipticK", "$0"], ["ellipticD", "$0"]), times(2, minus(1, "$0")));
  switch (name) {
    case "gamma":
      return [times(same("$0"), ["digamma", "$0"])];
    case "lgamma":
      return [["digamma", "$0"]];
    case "digamma":
      return [["polygamma", 1, "$0"]];
    case "polygamma":
    case "zetaDerivative":
      return [undefined, same(plus("$0", 1), "$1")];
    case "beta":
      return (["$0", "$1"] as const).map((x) =>
        times(same("$0", "$1"), minus(["digamma", x], ["digamma", plus("$0", "$1")])),
      );
    case "erf":
    case "erfc":
      return [times((name === "erf" ? 2 : -2) / Math.sqrt(Math.PI), ["exp", ["negate", square("$0")]])];
    case "zeta":
      return [["zetaDerivative", 1, "$0"]];
    case "lambertW":
      return [over(["exp", ["negate", same("$0", "$1")]], plus(1, same("$0", "$1")))];
    case "besselJ":
    case "besselY":
      return neighbours(minus, 0.5);
    case "besselI":
      return neighbours(plus, 0.5);
    case "besselK":
      return neighbours(plus, -0.5);
    case "airyAi":
    case "airyBi":
      return [[`${name}Prime`, "$0"]];
    case "airyAiPrime":
      return [times("$0", ["airyAi", "$0"])];
    case "airyBiPrime":
      return [times("$0", ["airyBi", "$0"])];
    case "ellipticK":
      return [slopeOfK];
    case "ellipticE":
      return [times(-0.5, ["ellipticD", "$0"])];
    case "ellipticD":
      return [over(minus(slopeOfK, times(0.5, same("$0"))), "$0")];
    case "ellipticF": {
      const boundary = over(["sin", times(2, "$0")], times(2, delta));
      const byM = over(minus(over(minus(second, times(minus(1, "$1"), first)), "$1"), boundary), minus(1, "$1"));
      return [over(1, delta), times(0.5, byM)];
    }
    case "ellipticEInc":
      return [delta, over(minus(second, first), times(2, "$1"))];
    case "ellipticPi": {
      const [pi, e, gap]: Formula[] = [same("$0", "$1"), ["ellipticE", "$1"], minus("$1", "$0")];
      const rest = over(plus(times(gap, ["ellipticK", "$1"]), times(minus(square("$0"), "$1"), pi)), "$0");
      return [
        over(plus(e, rest), times(times(2, gap), minus("$0", 1))),
        over(minus(over(e, minus(1, "$1")), pi), times(2, gap)),
      ];
    }
    case "normalPdf":
      return [["negate", score] as const, score, minus(square(score), 1)].map((f) => times(over(f, "$2"), density));
    case "normalCdf":
      return [density, ["negate", density], ["negate", times(score, density)]];
  }
}

export function partial<T>(name: SpecialName, argument: number, args: readonly T[], make: Make<T>): T | undefined {
  const build = (formula: Formula): T => {
    if (typeof formula === "number") return make.number(formula);
    if (typeof formula === "string") return args[Number(formula[1])];
    const [operation, ...operands] = formula;
    return make.call(operation, ...operands.map(build));
  };
  const formula = formulas(name)[argument];
  return formula === undefined ? undefined : build(formula);
}
