/** The few facts about a TrueType or OpenType file that live text needs. */
export class FontFile {
  readonly #view: DataView;
  readonly #tables = new Map<string, number>();

  constructor(bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (const at of this.#records(12, this.#short(4), 16)) {
      this.#tables.set(String.fromCharCode(...bytes.subarray(at, at + 4)), this.#long(at + 8));
    }
  }

  get weight(): number {
    const stated = this.#tables.has("OS/2") ? this.#short(this.#table("OS/2") + 4) : 400;
    return Math.min(900, Math.max(100, 100 * Math.round(stated / 100)));
  }

  get isItalic(): boolean {
    return (this.#short(this.#table("head") + 44) & 2) !== 0;
  }

  /** As a font menu shows it. */
  get family(): string | undefined {
    if (!this.#tables.has("name")) return undefined;
    const table = this.#table("name");
    const english = this.#records(table + 6, this.#short(table + 2), 12).filter(
      (at) => this.#short(at) === 3 && this.#short(at + 4) === 0x409,
    );
    const record = english.find((at) => this.#short(at + 6) === 16) ?? english.find((at) => this.#short(at + 6) === 1);
    if (record === undefined) return undefined;
    const start = table + this.#short(table + 4) + this.#short(record + 10);
    return String.fromCharCode(...this.#records(start, this.#short(record + 8) >> 1, 2).map((at) => this.#short(at)));
  }

  /** In ems. */
  advance(glyphId: number): number {
    const index = Math.min(glyphId, this.#short(this.#table("hhea") + 34) - 1);
    return this.#short(this.#table("hmtx") + 4 * index) / this.#short(this.#table("head") + 18);
  }

  /** 0 if it has none. */
  glyphOf(character: string): number {
    const code = character.codePointAt(0) ?? 0;
    const table = this.#table("cmap");
    const maps = this.#records(table + 4, this.#short(table + 2), 8).map((at) => table + this.#long(at + 4));
    const wide = maps.find((at) => this.#short(at) === 12);
    if (wide !== undefined) {
      for (let at = wide + 16, left = this.#long(wide + 12); left > 0 && this.#long(at) <= code; at += 12, left--) {
        if (code <= this.#long(at + 4)) return this.#long(at + 8) + code - this.#long(at);
      }
      return 0;
    }
    const narrow = maps.find((at) => this.#short(at) === 4);
    if (narrow === undefined) return 0;
    const size = this.#short(narrow + 6);
    const end = this.#records(narrow + 14, size / 2, 2).find((at) => this.#short(at) >= code);
    if (end === undefined) return 0;
    const [start, delta, offset] = [1, 2, 3].map((array) => this.#short(end + 2 + array * size));
    if (code < start) return 0;
    const base = offset === 0 ? code : this.#short(end + 2 + 3 * size + offset + 2 * (code - start));
    return base && (base + delta) & 0xffff;
  }

  #table(tag: string): number {
    return this.#tables.get(tag) ?? this.#view.byteLength;
  }

  #records(start: number, count: number, size: number): number[] {
    return Array.from({ length: count }, (_, index) => start + index * size);
  }

  // What lies outside a damaged file reads as 0, so its glyphs stay outlines.
  #short(at: number): number {
    return at + 2 <= this.#view.byteLength ? this.#view.getUint16(at) : 0;
  }

  #long(at: number): number {
    return this.#short(at) * 0x10000 + this.#short(at + 2);
  }
}
