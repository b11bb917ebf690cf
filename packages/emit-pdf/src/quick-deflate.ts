// A quick zlib writer for long streams of path operators. Their digits hardly repeat, so a search among earlier matches
// finds little, and takes fflate longer than the rest of a surface's PDF. This tries one match at each place.
import { huffman, reversed } from "./huffman.ts";

const WINDOW = 32_768;
const HASH_BITS = 15;
const SHORTEST = 4;
/** The format allows one more, but under a code of its own. */
const LONGEST = 257;
const TOKENS_PER_BLOCK = 32_768;
const END_OF_BLOCK = 256;
const [LITERAL_CODES, DISTANCE_CODES] = [286, 30];
/** The order in which a block lists the lengths of the code for its code lengths (RFC 1951, 3.2.7). */
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

class Bits {
  readonly bytes: Uint8Array;
  end = 0;
  held = 0;
  heldCount = 0;

  constructor(room: number) {
    this.bytes = new Uint8Array(room);
  }

  /** Up to 15 bits, lowest first. */
  put(value: number, count: number): void {
    let held = this.held | (value << this.heldCount);
    let heldCount = this.heldCount + count;
    this.bytes[this.end] = held;
    this.bytes[this.end + 1] = held >> 8;
    const whole = heldCount >> 4;
    this.end += 2 * whole;
    held >>= 16 * whole;
    heldCount &= 15;
    this.held = held;
    this.heldCount = heldCount;
  }

  finish(): Uint8Array {
    this.bytes[this.end] = this.held;
    return this.bytes.subarray(0, this.end + this.heldCount / 8);
  }
}

/** A block's symbols. Each token has one of the joint alphabet in its low 9 bits, and the extra bits above. */
class Block {
  readonly tokens = new Int32Array(TOKENS_PER_BLOCK + 2);
  readonly counts = new Int32Array(LITERAL_CODES + DISTANCE_CODES);
  length = 0;

  add(symbol: number, extra: number, extraCount: number): void {
    this.tokens[this.length++] = symbol | (extraCount << 9) | (extra << 13);
    this.counts[symbol]++;
  }

  /** Lengths and distances are coded by their top bits: `precision` of them after the leading one. */
  addRange(firstSymbol: number, value: number, precision: number): void {
    const extraCount = Math.max(0, 31 - precision - Math.clz32(value));
    this.add(
      firstSymbol + (extraCount << precision) + (value >> extraCount),
      value & ((1 << extraCount) - 1),
      extraCount,
    );
  }
}

export function quickDeflate(input: Uint8Array): Uint8Array {
  const bits = new Bits(2 * input.length + 1024);
  const latest = new Int32Array(1 << HASH_BITS).fill(-WINDOW - 1);
  const words = new DataView(input.buffer, input.byteOffset, input.length);
  const block = new Block();
  bits.put(0x78, 8);
  bits.put(0x01, 8);
  let at = 0;
  do {
    while (at < input.length && block.length < TOKENS_PER_BLOCK) at = addSome(input, words, at, latest, block);
    writeBlock(bits, block, at === input.length);
  } while (at < input.length);
  bits.put(0, -bits.heldCount & 7);
  for (const byte of adler32(input)) bits.put(byte, 8);
  return bits.finish();
}

/** Takes only a little of the input, since a function that is called often is optimised sooner than a long loop. */
function addSome(input: Uint8Array, words: DataView, start: number, latest: Int32Array, block: Block): number {
  const size = input.length;
  const stop = Math.min(size, start + 256);
  let at = start;
  while (at < stop && block.length < TOKENS_PER_BLOCK) {
    let length = 0;
    let from = 0;
    const most = Math.min(LONGEST, size - at);
    if (most >= 6) {
      const slot = slotOf(words, at);
      from = latest[slot];
      latest[slot] = at;
      if (at - from <= WINDOW) while (length < most && input[from + length] === input[at + length]) length++;
    }
    if (length < SHORTEST) block.add(input[at++], 0, 0);
    else {
      block.addRange(END_OF_BLOCK + 1, length - 3, 2);
      block.addRange(LITERAL_CODES, at - from - 1, 1);
      const end = at + length;
      while (++at < end) if (at + 6 <= size) latest[slotOf(words, at)] = at;
    }
  }
  return at;
}

/** A hash of six bytes: the latest match of fewer is seldom a long one. */
function slotOf(words: DataView, at: number): number {
  return (
    (Math.imul(words.getInt32(at, true), 0x1e35a7bd) + Math.imul(words.getInt32(at + 2, true), 0x2c1b3c6d)) >>>
    (32 - HASH_BITS)
  );
}

function writeBlock(bits: Bits, block: Block, isLast: boolean): void {
  const { tokens, counts } = block;
  block.add(END_OF_BLOCK, 0, 0);
  const literals = huffman(counts.subarray(0, LITERAL_CODES));
  const distances = huffman(counts.subarray(LITERAL_CODES));
  const lengths = Uint8Array.of(...literals.lengths, ...distances.lengths);
  const codes = Uint16Array.of(...literals.codes, ...distances.codes);
  bits.put(isLast ? 5 : 4, 3);
  bits.put(LITERAL_CODES - 257, 5);
  bits.put(DISTANCE_CODES - 1, 5);
  // The lengths are written plainly, in four bits each: packing them would save a few bytes in tens of thousands.
  bits.put(LENGTH_ORDER.length - 4, 4);
  for (const symbol of LENGTH_ORDER) bits.put(symbol < 16 ? 4 : 0, 3);
  for (const length of lengths) bits.put(reversed(length, 4), 4);
  writeTokens(bits, tokens, block.length, codes, lengths);
  block.length = 0;
  counts.fill(0);
}

function writeTokens(bits: Bits, tokens: Int32Array, count: number, codes: Uint16Array, lengths: Uint8Array): void {
  for (let index = 0; index < count; index++) {
    const token = tokens[index];
    bits.put(codes[token & 511], lengths[token & 511]);
    if (token > 511) bits.put(token >> 13, (token >> 9) & 15);
  }
}

function adler32(input: Uint8Array): number[] {
  const sums = Int32Array.of(1, 0);
  for (let start = 0; start < input.length; start += 2048)
    addToSums(sums, input, start, Math.min(input.length, start + 2048));
  return [sums[1] >> 8, sums[1] & 255, sums[0] >> 8, sums[0] & 255];
}

function addToSums(sums: Int32Array, input: Uint8Array, start: number, end: number): void {
  let low = sums[0];
  let high = sums[1];
  for (let at = start; at < end; at++) {
    low += input[at];
    high += low;
  }
  sums[0] = low % 65_521;
  sums[1] = high % 65_521;
}
