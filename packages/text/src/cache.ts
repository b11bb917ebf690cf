/** A cache starts afresh when its keys add up to this many characters. */
const CACHED_CHARACTERS = 100_000;
/** What is kept for even the shortest text weighs as much as this many more characters would. */
const ENTRY_CHARACTERS = 60;

export class Cache<Value> {
  readonly #values = new Map<string, Value>();
  #characters = 0;

  get(key: string, make: () => Value): Value {
    let value = this.#values.get(key);
    if (value !== undefined) return value;
    value = make();
    this.#characters += key.length + ENTRY_CHARACTERS;
    if (this.#characters <= CACHED_CHARACTERS) this.#values.set(key, value);
    else {
      this.#values.clear();
      this.#characters = 0;
    }
    return value;
  }
}
