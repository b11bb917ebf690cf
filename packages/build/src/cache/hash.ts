import { createRequire } from "node:module";

/** Loading `node:crypto` takes a tenth as long as a small figure, so short content stands for itself. */
const LONGEST_LITERAL = 4096;

const digests = new WeakMap<Uint8Array, string>();
let crypto: typeof import("node:crypto") | undefined;

/** Equal only for equal content. */
export function digest(content: Uint8Array | string): string {
  if (typeof content === "string") return content.length > LONGEST_LITERAL ? sha256(content) : `=${content}`;
  let known = digests.get(content);
  if (known === undefined) {
    known = content.length > LONGEST_LITERAL ? sha256(content) : `=${Buffer.from(content).toString("base64")}`;
    digests.set(content, known);
  }
  return known;
}

export function sha256(content: Uint8Array | string): string {
  crypto ??= createRequire(import.meta.url)("node:crypto") as typeof import("node:crypto");
  return crypto.createHash("sha256").update(content).digest("hex");
}

/** Sixteen hex digits that name a file, or show damage or an edit. No figure is taken as current on their word alone. */
export function checksum(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const whole = bytes.length - (bytes.length % 4);
  let a = bytes.length;
  let b = 0x6a09e667;
  for (let at = 0; at < bytes.length; at += at < whole ? 4 : 1) {
    const word = at < whole ? view.getInt32(at, true) : bytes[at];
    a = Math.imul(a ^ word, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul((b + word) | 0, 0x85ebca6b);
    b ^= b >>> 13;
  }
  const halves = Buffer.allocUnsafe(8);
  halves.writeInt32BE(a, 0);
  halves.writeInt32BE(b, 4);
  return halves.toString("hex");
}
