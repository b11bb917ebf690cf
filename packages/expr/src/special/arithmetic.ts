import type { Complex } from "./types.ts";

/** sin(πx), exactly zero at whole numbers and accurate beside them. */
export function sinPi(x: number): number {
  const whole = Math.round(x);
  return (whole % 2 === 0 ? 1 : -1) * Math.sin(Math.PI * (x - whole));
}

export const cosPi = (x: number) => sinPi(0.5 - Math.abs(x % 2));

/** A product in which an exact zero outweighs an overflow. */
export const times = (a: number, b: number) => (a === 0 || b === 0 ? 0 : a * b);

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const conj = (z: Complex) => complex(z.re, -z.im);
export const add = (a: Complex, b: Complex) => complex(a.re + b.re, a.im + b.im);
export const subtract = (a: Complex, b: Complex) => complex(a.re - b.re, a.im - b.im);
export const shift = (z: Complex, by: number) => complex(z.re + by, z.im);
export const scale = (z: Complex, by: number) => complex(times(z.re, by), times(z.im, by));
export const multiply = (a: Complex, b: Complex) => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const mix = (a: Complex, p: number, b: Complex, q: number) => add(scale(a, p), scale(b, q));
export const inverse = (z: Complex) => divide(complex(1), z);
export const abs = (z: Complex) => Math.hypot(z.re, z.im);
export const log = (z: Complex) => complex(Math.log(abs(z)), Math.atan2(z.im, z.re));
export const exp = (z: Complex) => scale(complex(Math.cos(z.im), Math.sin(z.im)), Math.exp(z.re));
/** e^(iπx). */
export const halfTurns = (x: number) => complex(cosPi(x), sinPi(x));

/** Smith's method, which squares nothing and so does not overflow early. */
export function divide(a: Complex, b: Complex): Complex {
  const wide = Math.abs(b.re) >= Math.abs(b.im);
  const ratio = wide ? b.im / b.re : b.re / b.im;
  const p = wide ? 1 : ratio;
  const q = wide ? ratio : 1;
  const size = b.re * p + b.im * q;
  return complex((a.re * p + a.im * q) / size, (a.im * p - a.re * q) / size);
}

export function sqrt(z: Complex): Complex {
  const large = Math.sqrt(abs(z) / 2 + Math.abs(z.re) / 2);
  const small = large === 0 ? 0 : Math.abs(z.im) / (2 * large);
  const side = z.im < 0 ? -1 : 1;
  return z.re >= 0 ? complex(large, side * small) : complex(small, side * large);
}

/** A logarithm of sin(πz) that is continuous in each half plane and does not overflow. */
export function logSinPi(z: Complex): Complex {
  if (z.im < 0) return conj(logSinPi(conj(z)));
  const decay = -2 * Math.PI * z.im;
  const size = Math.exp(decay);
  const rest = complex(2 * size * sinPi(z.re) ** 2 - Math.expm1(decay), -size * sinPi(2 * z.re));
  return add(log(rest), complex(Math.PI * z.im - Math.LN2, Math.PI * (0.5 - z.re)));
}
