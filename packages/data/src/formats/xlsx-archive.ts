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

/** Parts are named as URLs are, but in any letter case. `from` is the part that a relative name was found in. */
export function partName(name: string, from = ""): string {
  const path = name.replaceAll("\\", "/");
  const steps: string[] = path.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of path.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  const bytesOf = (escapes: string) => Uint8Array.from(escapes.split("%").slice(1), (hex) => Number(`0x${hex}`));
  return steps
    .join("/")
    .replace(/(?:%[\da-f]{2})+/gi, (escapes) => new TextDecoder().decode(bytesOf(escapes)))
    .toLowerCase();
}

/** XML starts with a byte-order mark or with `<`. */
function encodingOf([first, second]: Uint8Array): string {
  return first === 0xfe || first === 0 ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
}

/** Unpacks one part of the archive and walks its XML. False when there is no such part. */
export function visitPart(archive: Uint8Array, part: string, visitor: XmlVisitor): boolean {
  const [bytes] = Object.values(unzipSync(archive, { filter: ({ name }) => partName(name) === partName(part) }));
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
  parser.parse(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes));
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
