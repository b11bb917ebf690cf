import { type Drawing, hashedName } from "./draw.ts";
import type { Spot } from "./scan.ts";

/** The page with each figure replaced by links to its pictures, which lie beside it. */
export function rewrite(text: string, spots: readonly Spot[], drawings: readonly Drawing[]): string {
  let page = "";
  let done = 0;
  let hasBlankLine = false;
  for (const [index, spot] of spots.entries()) {
    const images = imagesFor(spot, drawings[index]);
    if ("link" in spot.embed) {
      page += text.slice(done, spot.start) + images;
      hasBlankLine = false;
    } else {
      // A fence is a block by itself, but an image would join the paragraph that it touches.
      const lineStart = Math.max(text.lastIndexOf("\n", spot.start), text.lastIndexOf("\r", spot.start)) + 1;
      const lead = text.slice(lineStart, spot.start);
      const blank = lead.replace(/[^>\s]/g, " ").trimEnd();
      const newline = /\r\n?|\n/.exec(text.slice(spot.start))?.[0] ?? "\n";
      const followsBlankLine = hasBlankLine && text.slice(done, lineStart).trim() === "";
      page += text.slice(done, lineStart);
      if (spot.touchesPrevious && !followsBlankLine) page += blank + newline;
      page += lead + images;
      hasBlankLine = touchesNext(text, spot);
      if (hasBlankLine) page += newline + blank.replace("\uFEFF", "");
    }
    done = spot.end;
  }
  return page + text.slice(done);
}

function touchesNext(text: string, { end, endsListItem }: Spot): boolean {
  const next = /^[ \t]*(?:\r\n?|\n)[ \t>]*(.*)/.exec(text.slice(end))?.[1] ?? "";
  return next !== "" && !(endsListItem && /^([-+*]|\d+[.)])(\s|$)/.test(next));
}

function imagesFor({ embed }: Spot, { pictures, alt, caption }: Drawing): string {
  const title = caption ? ` "${asText(caption)}"` : "";
  const own = "link" in embed ? (/#[\w-]+$/.exec(embed.link)?.[0] ?? "") : "";
  return pictures
    .map((picture) => {
      // GitHub and Material for MkDocs both hide an image by these endings.
      const fragment = pictures.length > 1 ? `#gh-${picture.scheme}-mode-only` : own;
      return `![${asText(alt)}](${hashedName(embed, picture)}${fragment}${title})`;
    })
    .join("");
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Python-Markdown undoes a backslash before only a few signs, so the rest become entities. Braces start templates. */
function asText(text: string): string {
  return text
    .replace(/[ \t\r\n]+/g, " ")
    .trim()
    .replace(/[\\`*_[\]{}]/g, "\\$&")
    .replace(/[&<>"|$~]/g, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`);
}
