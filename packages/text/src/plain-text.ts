/** The text in NFC, with each kind of line break as a newline, tabs as spaces and no control characters. */
export function plainText(source: string, markup: boolean): string {
  const text = markup && source.includes("<") ? source.replace(/<br\s*\/?>/gi, "\n") : source;
  if (!/[^ -~\n]/.test(text)) return text;
  let plain = "";
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0x0d && text[index + 1] === "\n") continue;
    if (code === 0x09) plain += " ";
    else if (isLineBreak(code)) plain += "\n";
    else if (!isControl(code)) plain += text[index];
  }
  return plain.normalize("NFC");
}

function isLineBreak(code: number): boolean {
  return (code >= 0x0a && code <= 0x0d) || code === 0x85 || code === 0x2028 || code === 0x2029;
}

/** With the soft hyphen and the byte order mark. */
function isControl(code: number): boolean {
  return code < 0x20 || (code >= 0x7f && code <= 0x9f) || code === 0xad || code === 0xfeff;
}
