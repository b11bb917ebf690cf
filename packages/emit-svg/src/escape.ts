const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  // A parser would turn these into spaces in an attribute, and a blank line would end a Markdown HTML block.
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

// Markup, and all but the characters that XML allows. With the `u` flag, only a lone surrogate is in the gap.
const UNSAFE = /[&<>"]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Safe as content and between double quotes. A character that XML forbids becomes U+FFFD. */
export function escapeXml(text: string): string {
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? "\ufffd");
}
