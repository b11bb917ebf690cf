// Codes for distinct values, by open addressing in typed arrays. With a million keys, a `Map` takes several times as long.

const FIRST_SLOTS = 256;

/** Gives codes from 0, in the order in which the keys first come. */
abstract class Dictionary<Key> {
  readonly keys: Key[] = [];
  /** For each slot, a hash and then its code plus one. */
  #slots = new Int32Array(2 * FIRST_SLOTS);

  protected abstract hashOf(key: Key): number;

  /** The key's code, which is new if the key is. */
  add(key: Key): number {
    const hash = mixed(this.hashOf(key));
    const at = this.#slotOf(key, hash);
    const slots = this.#slots;
    if (slots[at + 1] > 0) return slots[at + 1] - 1;
    const count = this.keys.push(key);
    slots[at] = hash;
    slots[at + 1] = count;
    if (4 * count > slots.length) this.#grow();
    return count - 1;
  }

  /** -1 for a key that was never added. */
  find(key: Key): number {
    return this.#slots[this.#slotOf(key, mixed(this.hashOf(key))) + 1] - 1;
  }

  #slotOf(key: Key, hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let at = hash & mask;
    while (slots[at + 1] > 0 && (slots[at] !== hash || this.keys[slots[at + 1] - 1] !== key)) at = (at + 2) & mask;
    return at;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = old[from] & mask;
      while (slots[at + 1] > 0) at = (at + 2) & mask;
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
    this.#slots = slots;
  }
}

/** MurmurHash3's finaliser, so that the low bits depend on all. */
function mixed(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

export class WordDictionary extends Dictionary<string> {
  static readonly #ofKeys = new WeakMap<readonly string[], WordDictionary>();

  constructor() {
    super();
    WordDictionary.#ofKeys.set(this.keys, this);
  }

  /** The one that these words are the keys of, or else a new one that has them. */
  static of(words: readonly string[]): Pick<WordDictionary, "find" | "keys"> {
    const dictionary = WordDictionary.#ofKeys.get(words) ?? new WordDictionary();
    if (dictionary.keys !== words) for (const word of words) dictionary.add(word);
    return dictionary;
  }

  /** FNV-1a. */
  protected hashOf(word: string): number {
    let hash = 0x811c9dc5 | 0;
    for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
    return hash;
  }
}

/** NaN equals nothing, so it gets a new code each time. */
export class NumberDictionary extends Dictionary<number> {
  readonly #bits = new DataView(new ArrayBuffer(8));

  protected hashOf(value: number): number {
    // Adding zero turns -0 into 0.
    this.#bits.setFloat64(0, value + 0);
    return mixed(this.#bits.getInt32(0)) ^ this.#bits.getInt32(4);
  }
}
