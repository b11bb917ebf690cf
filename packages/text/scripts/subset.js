import { readFileSync } from "node:fs";

const MEMORY_MODE_WRITABLE = 2;
const NO_HINTING = 1;

/** Gives a function that cuts a font down to some code points, without its hints. */
export function createSubsetter(wasmPath) {
  const module = new WebAssembly.Module(readFileSync(wasmPath));
  return (bytes, codePoints) => {
    // An instance for each font, since its memory can't grow.
    const hb = new WebAssembly.Instance(module).exports;
    hb._initialize();
    const pointer = hb.malloc(bytes.length);
    new Uint8Array(hb.memory.buffer).set(bytes, pointer);
    const face = hb.hb_face_create(hb.hb_blob_create(pointer, bytes.length, MEMORY_MODE_WRITABLE, 0, 0), 0);
    const input = hb.hb_subset_input_create_or_fail();
    hb.hb_subset_input_set_flags(input, NO_HINTING);
    const wanted = hb.hb_subset_input_unicode_set(input);
    for (const codePoint of codePoints) hb.hb_set_add(wanted, codePoint);
    const subset = hb.hb_subset_or_fail(face, input);
    if (!subset) throw new Error("A font could not be subset.");
    const blob = hb.hb_face_reference_blob(subset);
    return new Uint8Array(hb.memory.buffer, hb.hb_blob_get_data(blob, 0), hb.hb_blob_get_length(blob)).slice();
  };
}

export function codePointsIn(ranges) {
  return ranges.flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, at) => from + at));
}

/** The characters of a national standard, from the first bytes that it takes in a two-byte encoding. */
export function repertoire(encoding, [firstLead, lastLead], firstTrail) {
  const bytes = [];
  for (let lead = firstLead; lead <= lastLead; lead++) {
    for (let trail = firstTrail; trail <= 0xfe; trail++) bytes.push(lead, trail, 0x20);
  }
  const text = new TextDecoder(encoding).decode(Uint8Array.from(bytes));
  return [...new Set(text)]
    .map((character) => character.codePointAt(0))
    .filter((code) => code >= 0x3400 && code < 0xa000);
}
