import { packedSubsetter } from "../generated/subsetter.js";
import { loadZlib } from "../generated/zlib.js";

type HarfBuzz = Record<string, (...values: number[]) => number> & { memory: { buffer: ArrayBuffer } };

// Every runtime has these, but the language's own types lack them.
declare const atob: (text: string) => string;
declare const WebAssembly: { instantiate(bytes: Uint8Array): Promise<{ instance: { exports: HarfBuzz } }> };

const WRITABLE = 2;
const NO_HINTING = 1;

/** Cuts a font down to what some characters need, keeping its rules for kerning and joining them. */
type Subsetter = (font: Uint8Array, characters: Iterable<string>) => Uint8Array | undefined;

export async function startSubsetter(): Promise<Subsetter> {
  const packed = atob(packedSubsetter);
  const bytes = new Uint8Array(packed.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = packed.charCodeAt(index);
  let program: Uint8Array = bytes;
  new (loadZlib().Unzlib)((unpacked) => {
    program = unpacked;
  }).push(bytes, true);
  const hb = (await WebAssembly.instantiate(program)).instance.exports;
  hb._initialize?.();
  return (font, characters) => {
    const address = hb.malloc(font.length);
    if (address === 0) return undefined;
    new Uint8Array(hb.memory.buffer).set(font, address);
    const blob = hb.hb_blob_create(address, font.length, WRITABLE, 0, 0);
    const face = hb.hb_face_create(blob, 0);
    const input = hb.hb_subset_input_create_or_fail();
    hb.hb_subset_input_set_flags(input, NO_HINTING);
    const wanted = hb.hb_subset_input_unicode_set(input);
    for (const character of characters) hb.hb_set_add(wanted, character.codePointAt(0) ?? 0);
    const subset = hb.hb_subset_or_fail(face, input);
    let file: Uint8Array | undefined;
    if (subset !== 0) {
      const result = hb.hb_face_reference_blob(subset);
      const start = hb.hb_blob_get_data(result, 0);
      file = new Uint8Array(hb.memory.buffer, start, hb.hb_blob_get_length(result)).slice();
      hb.hb_blob_destroy(result);
      hb.hb_face_destroy(subset);
    }
    hb.hb_subset_input_destroy(input);
    hb.hb_face_destroy(face);
    hb.hb_blob_destroy(blob);
    hb.free(address);
    return file;
  };
}
