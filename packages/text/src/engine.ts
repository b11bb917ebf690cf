import { extentsOf } from "./extents.ts";
import { outlineOf } from "./outline.ts";
import { Command, type ShapedGlyph, type Shaper, type Shaping } from "./shaper.ts";
import { addCallback, F32, type FunctionTable, I32, instantiate } from "./wasm.ts";

type HarfBuzz = Record<`hb_${string}` | "malloc" | "free" | "__wasm_call_ctors", (...values: number[]) => number> & {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  __indirect_function_table: FunctionTable;
};

const PAGE_BYTES = 65536;
const MEMORY_MODE_WRITABLE = 2;
const REMOVE_DEFAULT_IGNORABLES = 8;
const LEFT_TO_RIGHT = 4;
const RIGHT_TO_LEFT = 5;
/** The size of both `hb_glyph_info_t` and `hb_glyph_position_t`. */
const RECORD_WORDS = 5;
/** Ligatures hurt search. Kerning is last, so that a shorter count leaves it on. */
const DISABLED_FEATURES = ["liga", "clig", "kern"];

/** HarfBuzz, bound directly to its wasm because the loader in harfbuzzjs is asynchronous. */
export class Engine {
  readonly #hb: HarfBuzz;
  readonly #buffer: number;
  readonly #features: number;
  readonly #result: number;
  readonly #pen: number;
  #drawn: number[] = [];

  constructor(wasm: Uint8Array) {
    const fail = () => {
      throw new Error("The text shaping engine stopped unexpectedly.");
    };
    const grow = (bytes: number) => {
      const { memory } = this.#hb;
      memory.grow(Math.ceil(((bytes >>> 0) - memory.buffer.byteLength) / PAGE_BYTES));
      return 1;
    };
    this.#hb = instantiate<HarfBuzz>(wasm, {
      wasi_snapshot_preview1: { proc_exit: fail },
      env: {
        _abort_js: fail,
        _setitimer_js: fail,
        _emscripten_runtime_keepalive_clear: fail,
        emscripten_resize_heap: grow,
      },
    });
    this.#hb.__wasm_call_ctors();
    this.#buffer = this.#hb.hb_buffer_create();
    this.#features = this.#copy(Uint32Array.from(DISABLED_FEATURES.flatMap((name) => [tag(name), 0, 0, 0xffffffff])));
    this.#result = this.#hb.malloc(4);
    this.#pen = this.#createPen();
  }

  /** The font stays in the engine's memory for as long as the engine lives. */
  open(bytes: Uint8Array): Shaper {
    const hb = this.#hb;
    const face = hb.hb_face_create(hb.hb_blob_create(this.#copy(bytes), bytes.length, MEMORY_MODE_WRITABLE, 0, 0), 0);
    const font = hb.hb_font_create(face);
    const unitsPerEm = hb.hb_face_get_upem(face);
    const commands = (glyphId: number) => {
      this.#drawn = [];
      hb.hb_font_draw_glyph(font, glyphId, this.#pen, 0);
      return this.#drawn;
    };
    return {
      unitsPerEm,
      covers: (codePoint) => hb.hb_font_get_nominal_glyph(font, codePoint, this.#result) !== 0,
      shape: (text, shaping) => this.#shape(font, text, shaping),
      outline: (glyphId) => outlineOf(commands(glyphId), unitsPerEm),
      extents: (glyphId) => extentsOf(commands(glyphId)),
    };
  }

  #shape(font: number, text: string, shaping: Shaping): ShapedGlyph[] {
    const hb = this.#hb;
    const buffer = this.#buffer;
    const units = this.#copy(new Uint16Array(text.length).map((_, index) => text.charCodeAt(index)));
    hb.hb_buffer_reset(buffer);
    hb.hb_buffer_add_utf16(buffer, units, text.length, 0, text.length);
    hb.free(units);
    hb.hb_buffer_set_flags(buffer, REMOVE_DEFAULT_IGNORABLES);
    hb.hb_buffer_set_direction(buffer, shaping === "rtl" ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
    // Never guessed, so that a pair is kerned alike whatever else the label holds, as in a digest.
    if (shaping === "simple" || shaping === "figures") hb.hb_buffer_set_script(buffer, tag("Latn"));
    hb.hb_buffer_guess_segment_properties(buffer);
    hb.hb_shape(font, buffer, this.#features, DISABLED_FEATURES.length - (shaping === "figures" ? 0 : 1));

    const count = hb.hb_buffer_get_length(buffer);
    const infos = hb.hb_buffer_get_glyph_infos(buffer, 0) / 4;
    const positions = hb.hb_buffer_get_glyph_positions(buffer, 0) / 4;
    const words = new Int32Array(hb.memory.buffer);
    const glyphs: ShapedGlyph[] = [];
    for (let at = 0; at < count * RECORD_WORDS; at += RECORD_WORDS) {
      // Glyph 0 is a box, which HarfBuzz gives for a few invisible fillers.
      if (words[infos + at] === 0) continue;
      glyphs.push({
        id: words[infos + at],
        cluster: words[infos + at + 2],
        advance: words[positions + at],
        xOffset: words[positions + at + 2],
        yOffset: words[positions + at + 3],
      });
    }
    return glyphs;
  }

  #createPen(): number {
    const hb = this.#hb;
    const pen = hb.hb_draw_funcs_create();
    const record = (name: string, command: number, points: number) => {
      const parameters = [I32, I32, I32, ...new Array(2 * points).fill(F32), I32];
      const pointer = addCallback(hb.__indirect_function_table, parameters, (...values) => {
        this.#drawn.push(command, ...values.slice(3, -1));
      });
      hb[`hb_draw_funcs_set_${name}_func`](pen, pointer, 0, 0);
    };
    record("move_to", Command.move, 1);
    record("line_to", Command.line, 1);
    record("quadratic_to", Command.quadratic, 2);
    record("cubic_to", Command.cubic, 3);
    record("close_path", Command.close, 0);
    return pen;
  }

  #copy({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const pointer = this.#hb.malloc(byteLength);
    if (pointer === 0) throw new Error("The text shaping engine ran out of memory.");
    new Uint8Array(this.#hb.memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), pointer);
    return pointer;
  }
}

function tag(name: string): number {
  return [...name].reduce((value, letter) => (value << 8) | letter.charCodeAt(0), 0);
}
