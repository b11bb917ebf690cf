/** Single quotes, since in them only the quote itself is special. */
export function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** Text from the spec as a message shows it: in backticks, on one line, and short. */
export function shown(text: string): string {
  const line = text.replace(/\s*[\r\n]\s*/g, " ");
  const short = line.length > 80 ? `${line.slice(0, 77)}...` : line;
  return short.includes("`") ? `\`\` ${short} \`\`` : `\`${short}\``;
}

export function quoteHint(text: string): string {
  return `Put the value in quotes: ${shown(quoted(text))}.`;
}

export function restOfLine(text: string, start: number): string {
  const line = /[^\r\n]*/y;
  line.lastIndex = start;
  return line.exec(text)?.[0] ?? "";
}

/** The value that a reader would see at `start`: to the end of the line, or of the item when in brackets. */
export function intendedValue(text: string, start: number, inBrackets: boolean): string {
  const line = restOfLine(text, start).replace(/\s+#\s.*/, "");
  let depth = 0;
  for (let index = 0; inBrackets && index < line.length; index++) {
    const char = line[index];
    if ("([{".includes(char)) depth++;
    if (")]}".includes(char)) depth--;
    if (depth < 0 || (depth === 0 && char === ",")) return line.slice(0, index).trimEnd();
  }
  return line.trimEnd();
}
