/** A count as a message shows it: 2000, but 20,000. Not for a number to type or to look up, such as a line's. */
export function countText(count: number): string {
  return String(count).replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** The cure for a number format in the style of C or Python, such as `%.1f` or `{:.1f}`. `affixes` says where other text goes. */
export function formatCure(format: string, isFormat: (text: string) => boolean, affixes = ""): string | undefined {
  const [, before, c, python, after] = /^([^%{]*)(?:%([+,\d.]*l?[a-z])|\{\w*:([^}]+)\})(.*)$/i.exec(format) ?? [];
  // Padding means nothing in a label.
  const meant = (c ?? python)
    ?.replace(/^(\+?)\d+/, "$1")
    .replace("l", "")
    .replace(/[iu]$/, "d")
    .toLowerCase();
  if (!meant || !isFormat(meant)) return undefined;
  return `Write \`"${meant}"\`, a d3-format specifier.${affixes && (before || after) ? ` ${affixes}` : ""}`;
}
