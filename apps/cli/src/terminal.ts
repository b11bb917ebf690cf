import { writeSync } from "node:fs";

export const STDOUT = 1;
export const STDERR = 2;

/**
 * Writes all of `content` before returning, so that no exit cuts it short, and without Node's streams, which are slow
 * to load. A reader that has left (`| head`) is no error, and the build goes on. Text is made safe for a CI log; bytes go as they are.
 */
export function write(descriptor: typeof STDOUT | typeof STDERR, content: string | Uint8Array): void {
  const bytes = typeof content === "string" ? Buffer.from(withoutCommands(content)) : content;
  if (process.platform === "win32") {
    // Its console shows UTF-8 rightly only through the stream.
    const stream = descriptor === STDOUT ? process.stdout : process.stderr;
    if (stream.isTTY) return void stream.write(bytes);
  }
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "ECONNRESET" || code === "EOF") return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

// GitHub's runner obeys `::` at the start of a line and `##[` anywhere in one. It may overlook invisible characters.
const LEADING_COLONS = /^([^!-~\n]*):(?=[^ -~\n]*:)/gm;
const HASHES_AND_BRACKET = /(#[^ -~\n]*#[^ -~\n]*)\[/g;

/** Puts a look-alike in place of one sign of whatever would start a workflow command. */
export function withoutCommands(text: string): string {
  return text.replace(LEADING_COLONS, "$1\u2236").replace(HASHES_AND_BRACKET, "$1\u27e6");
}

/** JSON in which no string can start a workflow command, and which `write` therefore leaves whole. */
export function jsonText(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent)
    .replace(/[\u007f-\u009f\u2028\u2029]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(HASHES_AND_BRACKET, "$1\\u005b");
}

export function wantsColor(): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== "dumb" && process.stderr.isTTY === true;
}

/** Replaces, one for one, the characters that could move the cursor, forge a line of a log or reorder text. */
export function printable(text: string): string {
  return text.replace(/[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\uFFFD";
  });
}
