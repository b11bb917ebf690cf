import { writeSync } from "node:fs";

export const STDOUT = 1;
export const STDERR = 2;

/**
 * Writes all of `content` before returning, so that no exit cuts it short, and without Node's streams, which are slow
 * to load. A reader that has left (`| head`) is no error, and the build goes on.
 */
export function write(descriptor: typeof STDOUT | typeof STDERR, content: string | Uint8Array): void {
  if (process.platform === "win32") {
    // Its console shows UTF-8 rightly only through the stream.
    const stream = descriptor === STDOUT ? process.stdout : process.stderr;
    if (stream.isTTY) return void stream.write(content);
  }
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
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
