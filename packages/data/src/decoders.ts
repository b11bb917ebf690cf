// Node's decoders of legacy encodings depart from the standard, each version in its own way.
let Standard: typeof TextDecoder | undefined;

/** Must have ended before a file is decoded with `encoding`. In a browser, the library is the browser's own decoder. */
export async function loadDecoder(encoding: string | undefined): Promise<void> {
  if (encoding && !/^utf-?(?:8|16)/i.test(encoding))
    Standard ??= (await import("@exodus/bytes/encoding-browser.js")).TextDecoder;
}

/** The platform's own is right for Unicode. */
export const decoderFor = (encoding: string, options?: { fatal: boolean }) =>
  new ((/^utf-?(?:8|16)/i.test(encoding) ? undefined : Standard) ?? TextDecoder)(encoding, options);
