import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { SPECIAL } from "../src/special/index.ts";
import { draws } from "./special-cases.ts";

const ORACLE = `
import json, sys
from mpmath import *
from scipy import special
mp.dps = 25
def bessel(exact, quick):
    # mpmath's series take too long at large orders.
    return lambda n, x: quick(float(n), float(x)) if abs(n) > 100 else exact(n, x)
def psi_0(x):
    # mpmath 1.2 loops for ever on some complex arguments.
    return special.psi(complex(x)) if im(x) else digamma(x)
def psi_n(n, x):
    k = max(0, int(-x) + 1)
    return psi(int(n), x + k) - (-1)**int(n) * factorial(n) * fsum((x + j)**(-n - 1) for j in range(k))
F = dict(gamma=gamma, lgamma=lambda x: loggamma(x) if im(x) else re(loggamma(x)), digamma=psi_0, polygamma=psi_n,
    beta=beta, erf=erf, erfc=erfc, zeta=zeta, zetaDerivative=lambda n, s: zeta(s, 1, int(n)),
    lambertW=lambda x, k: lambertw(x, int(k)), besselJ=bessel(besselj, special.jv), besselY=bessel(bessely, special.yv),
    besselI=bessel(besseli, special.iv), besselK=bessel(besselk, special.kv), airyAi=airyai, airyBi=airybi,
    airyAiPrime=lambda x: airyai(x, 1), airyBiPrime=lambda x: airybi(x, 1), ellipticK=ellipk, ellipticE=ellipe,
    ellipticD=lambda m: elliprd(0, 1 - m, 1) / 3, ellipticF=ellipf, ellipticEInc=ellipe, ellipticPi=ellippi,
    normalPdf=npdf, normalCdf=ncdf)
def value(name, args):
    z = mpc(F[name](*[mpc(*a) if a[1] else mpf(a[0]) for a in args]))
    return [repr(float(p)).replace("inf", "Infinity") for p in (z.real, z.imag)]
print(json.dumps([value(*case) for case in json.load(sys.stdin)]))
`;
/** Set SPECIAL_DRAWS for a deeper run. */
const DRAWS = Number(process.env.SPECIAL_DRAWS ?? 12);
/** SciPy rounds to zero well before doubles run out. */
const FLUSHED = 1e-280;
const { span, whole, decades, oneOf } = draws(3);
const plane = (re, im) => () => ({ re: re(), im: im() });
const square = (size) => plane(span(-size, size), span(-size, size));
const each = (names, ...rows) => names.split(" ").flatMap((name) => rows.map((row) => [name, ...[row].flat()]));

const REGIONS = [
  ...each("gamma lgamma digamma", span(-5, 12), span(-175, 172), decades(-300, 0), decades(-300, 0, -1)),
  ...each("gamma lgamma digamma", decades(-12, -1, 1, -3), square(4), square(90)),
  ...each("lgamma digamma", decades(1, 300), decades(1, 9, -1), decades(-9, -1, 1, 1), decades(-9, -1, -1, 2)),
  ...each("polygamma", [whole(1, 5), span(-20, 20)], [whole(1, 60), decades(-3, 2)], [whole(1, 3), decades(1, 30)]),
  ...each("beta", [span(-9, 9), span(-9, 9)], [decades(-9, 2), decades(-9, 9)], [span(-300, 300), span(-300, 300)]),
  ...each("beta", [square(5), square(5)]),
  ...each("erf erfc", span(-3, 3), span(-27, 27), decades(-300, 0), square(3), square(8), square(20)),
  ...each("erf erfc", plane(span(-2, 2), span(5, 12))),
  ...each("zeta", span(-4, 4), span(-250, 70), decades(-14, 0, -1), decades(-14, 0, -1, 1), square(3), square(70)),
  ...each("zeta", plane(oneOf(0.5), decades(0, 3.5))),
  ...each("zetaDerivative", [whole(1, 3), span(-9, 9)]),
  ...each("lambertW", [decades(-300, 300), oneOf(0)], [span(-0.36, 5), oneOf(0)], [span(-3, 1), whole(-2, 2)]),
  ...each("lambertW", [decades(-16, -0.5, 1, -1 / Math.E), whole(-1, 0)], [decades(-300, -0.5, -1), whole(-1, 0)]),
  ...[0.6, 1.5, 4, 1e4].flatMap((size) => each("lambertW", [square(size), oneOf(0, 0, -1, 1, 7)])),
  ...each(
    "besselJ besselY besselI besselK",
    [span(-6, 6), span(0, 8)],
    [oneOf(0, 1, -3, 2.5, -0.5), span(-40, 40)],
    [span(-90, 90), decades(-1, 2.5)],
    [span(-2, 2), decades(-300, 0)],
    [decades(-12, -1, 1, 1), span(0, 4)],
    [span(900, 1000), span(600, 1100)],
    [span(-5, 5), square(4)],
    [span(-20, 20), square(40)],
  ),
  ...each("besselJ besselY", [span(-30, 30), decades(3, 15)], [span(9900, 1e4), span(9800, 10500)]),
  ...each(
    "airyAi airyBi airyAiPrime airyBiPrime",
    span(-4, 4),
    span(-100, 100),
    decades(2, 3.3, -1),
    square(3),
    square(25),
  ),
  ...each("ellipticK ellipticE ellipticD", span(-3, 1), decades(-15, 0, -1, 1), decades(-20, 300, -1)),
  ...each("ellipticF ellipticEInc", [span(-20, 20), span(-3, 1)], [span(-0.5, 0.5), span(1, 4)]),
  ...each("ellipticF ellipticEInc", [span(-2, 2), decades(-12, 0, -1, 1)], [span(-4, 4), decades(0, 12, -1)]),
  ...each("ellipticPi", [span(-3, 1), span(-3, 1)], [decades(0, 9, -1), decades(-9, 5, -1, 1)]),
  ...each("normalPdf normalCdf", [span(-37, 9), oneOf(0), oneOf(1)], [span(-9, 9), span(-3, 3), span(0.5, 9)]),
];

/** Near a zero, the error is measured against the values a small step away. */
function amplitude(name, args, size) {
  const x = args.at(-1);
  const oscillates = /^bessel[JY]/.test(name) ? x.re > 2 : /^(airy|zeta)/.test(name) && x.re < -1;
  if (!oscillates || x.im !== 0) return size;
  return Math.max(size, Math.abs(SPECIAL[name].real(...args.slice(0, -1).map((z) => z.re), x.re + 0.2)));
}

test("values agree with mpmath and SciPy to 1e-10", { timeout: 300_000 }, () => {
  const cases = REGIONS.flatMap(([name, ...region]) =>
    Array.from({ length: DRAWS }, () => ({
      name,
      args: region.map((draw) => draw()).map((z) => (typeof z === "number" ? { re: z, im: 0 } : z)),
    })),
  );
  const input = JSON.stringify(cases.map(({ name, args }) => [name, args.map((z) => [z.re, z.im])]));
  const truths = JSON.parse(
    execFileSync("/usr/bin/python3", ["-c", ORACLE], { input, encoding: "utf8", timeout: 250_000, maxBuffer: 1e8 }),
  );
  const wrong = cases.flatMap(({ name, args }, index) => {
    const [re, im] = truths[index].map(Number);
    const special = SPECIAL[name];
    const got = special.complex?.(...args) ?? { re: special.real(...args.map((z) => z.re)), im: 0 };
    const size = amplitude(name, args, Math.hypot(re, im));
    const error = size === Infinity ? Number(got.re !== re) : Math.hypot(got.re - re, got.im - im) / (size + FLUSHED);
    return error <= 1e-10 ? [] : [JSON.stringify({ name, args, got, re, im, error })];
  });
  expect(new Set(cases.map(({ name }) => name))).toEqual(new Set(Object.keys(SPECIAL)));
  expect(wrong).toEqual([]);
});
