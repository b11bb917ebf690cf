/// <reference path="./saxen.d.ts" />
import { unzipSync } from "fflate";
import { Parser } from "saxen";

type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefixes, which differ from writer to writer. */
interface XmlVisitor {
  open?(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(":") + 1);

/** Unpacks one part of the archive and walks its XML. False when there is no such part. */
export function visitPart(archive: Uint8Array, part: string, visitor: XmlVisitor): boolean {
  const [bytes] = Object.values(
    unzipSync(archive, { filter: ({ name }) => name.replaceAll("\\", "/").toLowerCase() === part.toLowerCase() }),
  );
  if (!bytes) return false;
  let depth = 0;
  const parser = new Parser();
  parser.on("openTag", (name, attributes, decode) => {
    depth++;
    visitor.open?.(localName(name), () => {
      const written = attributes();
      const plain: Record<string, string> = {};
      for (const key in written) plain[localName(key)] = decode(written[key]);
      return plain;
    });
  });
  parser.on("closeTag", (name) => {
    depth--;
    visitor.close?.(localName(name));
  });
  parser.on("text", (text, decode) => visitor.text?.(decodeText(text, decode)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  if (depth !== 0) throw new Error("The XML ends early.");
  return true;
}

/** The library reads a numbered character into 16 bits, which breaks those beyond. */
function decodeText(text: string, decode: (text: string) => string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&#(x[\da-f]+|\d+);|&\w+;/gi, (entity, code) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : decode(entity),
  );
}
