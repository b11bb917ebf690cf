/** A count as a message shows it: 2000, but 20,000. Not for a number to type or to look up, such as a line's. */
export function countText(count: number): string {
  return String(count).replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}
