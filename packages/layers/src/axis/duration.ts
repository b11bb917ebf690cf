/** A duration that is written as its axis labels one (`1:30`, `3 d`, `2 yr`), as an expression. Other text stays. */
export function asQuantity(text: string): string {
  const [, sign, hours = 0, minutes, seconds] = /^(-?)(?:(\d+):)?(\d+):([0-5]\d(?:\.\d+)?)$/.exec(text) ?? [];
  if (seconds) return `${sign}${3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)} second`;
  return text.replace(/^(-?[\d.]+) ?(d|yr)$/, (_, count, unit) => `${count} ${unit === "d" ? "day" : "year"}`);
}
