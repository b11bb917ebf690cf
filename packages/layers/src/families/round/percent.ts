/** Whole percentages where they add up to 100 in every pie and hide no slice; else tenths. Each is rounded truly. */
export function decimalsFor(pies: readonly (readonly number[])[]): number {
  const suitsWhole = (shares: readonly number[]) =>
    shares.every((share) => share === 0 || share >= 0.005) &&
    shares.reduce((total, share) => total + Math.round(100 * share), 0) === 100;
  return pies.every(suitsWhole) ? 0 : 1;
}

/** A sliver is never called nothing, nor the rest everything. */
export function writePercent(share: number, decimals: number): string {
  const unit = 10 ** -decimals;
  const rounded = Math.round(100 * share * 10 ** decimals) / 10 ** decimals;
  if (rounded === 0 && share > 0) return `<${unit.toFixed(decimals)}%`;
  if (rounded === 100 && share < 1) return `>${(100 - unit).toFixed(decimals)}%`;
  return `${rounded.toFixed(decimals)}%`;
}

/** Data are shown as given; what was computed, such as a mean, is cut to four figures. */
export function writeAmount(amount: number): string {
  const exact = Number(amount.toPrecision(12));
  const isShort = Number.isInteger(exact) || exact === Number(exact.toPrecision(8));
  const text = String(isShort ? exact : exact >= 1000 ? Math.round(exact) : Number(exact.toPrecision(4)));
  return text.replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, "\u202f"));
}
