import { type AiryKind, airy, airyBounds, complexAiry } from "./airy.ts";
import { complex } from "./arithmetic.ts";
import { type Bessel, besselI, besselJ, besselK, besselY, complexI, complexJ, complexK, complexY } from "./bessel.ts";
import { besselIBounds, besselJBounds, besselKBounds, besselYBounds } from "./bessel-bounds.ts";
import {
  completeBounds,
  ellipticD,
  ellipticE,
  ellipticK,
  ellipticPi,
  ellipticPiBounds,
  incomplete,
  incompleteBounds,
} from "./elliptic.ts";
import { monotone, nowhere, unknown, within } from "./enclose.ts";
import { complexErf, complexErfc, erf, erfc, normalCdf, normalCdfBounds, normalPdf, normalPdfBounds } from "./erf.ts";
import {
  beta,
  complexBeta,
  complexDigamma,
  complexGamma,
  complexLgamma,
  digamma,
  gamma,
  lgamma,
  polygamma,
} from "./gamma.ts";
import { betaBounds, gammaBounds, lgammaBounds, polygammaBounds } from "./gamma-bounds.ts";
import { complexLambertW, lambertW, lambertWBounds } from "./lambert.ts";
import { partial } from "./partials.ts";
import type { Complex, Special, SpecialName } from "./types.ts";
import { complexZeta, zeta, zetaDerivative, zetaDerivativeBounds } from "./zeta.ts";

export type { SpecialName } from "./types.ts";

function special(
  name: SpecialName,
  real: Special["real"],
  bounds: Special["bounds"],
  offAxis?: Special["complex"],
): Special {
  const entry: Special = {
    real,
    bounds(...args) {
      if (args.some(([low, high]) => low > high)) return nowhere();
      return args.every(([low, high]) => low <= high) ? bounds(...args) : unknown();
    },
    partial: (argument, args, make) => partial(name, argument, args, make),
  };
  if (offAxis) {
    // Where the real function has a value it is the answer, with no rounding left in the imaginary part.
    entry.complex = (...args) => {
      const value = args.every((z) => z.im === 0) ? real(...args.map((z) => z.re)) : NaN;
      if (!Number.isNaN(value)) return complex(value);
      return args.every((z) => Number.isFinite(z.re + z.im)) ? offAxis(...args) : complex(NaN, NaN);
    };
  }
  return entry;
}

const ofRealOrder = (f: Bessel) => (order: Complex, z: Complex) => f(order.im === 0 ? order.re : NaN, z);

const airyEntry = (kind: AiryKind, prime: boolean) =>
  special(
    `airy${kind}${prime ? "Prime" : ""}`,
    (x) => airy(kind, prime, x),
    (x) => airyBounds(kind, prime, x),
    (z) => complexAiry(kind, prime, z),
  );

const incompleteEntry = (name: SpecialName, second: boolean) =>
  special(
    name,
    (phi, m) => incomplete(second, phi, m),
    (phi, m) => incompleteBounds(second, phi, m),
  );

/** `zetaDerivative(n, s)` and `ellipticD(m)` are here for the derivatives of the others. */
export const SPECIAL: Record<SpecialName, Special> = {
  gamma: special("gamma", gamma, gammaBounds, complexGamma),
  lgamma: special("lgamma", lgamma, lgammaBounds, complexLgamma),
  digamma: special("digamma", digamma, (x) => polygammaBounds([0, 0], x), complexDigamma),
  polygamma: special("polygamma", polygamma, polygammaBounds),
  beta: special("beta", beta, betaBounds, complexBeta),
  erf: special("erf", erf, (x) => within(monotone(erf, x), -1, 1), complexErf),
  erfc: special("erfc", erfc, (x) => within(monotone(erfc, x), 0, 2), complexErfc),
  zeta: special("zeta", zeta, (s) => zetaDerivativeBounds([0, 0], s), complexZeta),
  zetaDerivative: special("zetaDerivative", zetaDerivative, zetaDerivativeBounds),
  lambertW: special("lambertW", lambertW, lambertWBounds, complexLambertW),
  besselJ: special("besselJ", besselJ, besselJBounds, ofRealOrder(complexJ)),
  besselY: special("besselY", besselY, besselYBounds, ofRealOrder(complexY)),
  besselI: special("besselI", besselI, besselIBounds, ofRealOrder(complexI)),
  besselK: special("besselK", besselK, besselKBounds, ofRealOrder(complexK)),
  airyAi: airyEntry("Ai", false),
  airyBi: airyEntry("Bi", false),
  airyAiPrime: airyEntry("Ai", true),
  airyBiPrime: airyEntry("Bi", true),
  ellipticK: special("ellipticK", ellipticK, (m) => completeBounds(ellipticK, m)),
  ellipticE: special("ellipticE", ellipticE, (m) => completeBounds(ellipticE, m)),
  ellipticD: special("ellipticD", ellipticD, (m) => completeBounds(ellipticD, m)),
  ellipticF: incompleteEntry("ellipticF", false),
  ellipticEInc: incompleteEntry("ellipticEInc", true),
  ellipticPi: special("ellipticPi", ellipticPi, ellipticPiBounds),
  normalPdf: special("normalPdf", normalPdf, normalPdfBounds),
  normalCdf: special("normalCdf", normalCdf, normalCdfBounds),
};
