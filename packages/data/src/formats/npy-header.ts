// The header of an `.npy` file: a Python dictionary, which is parsed and never run.

/** One value of each item of an array, or of each record of a structured one. */
export interface Field {
  /** The names that lead to it in a record. */
  readonly keys: readonly string[];
  readonly offset: number;
  /** NumPy's letter, such as `f` for a float. */
  readonly kind: string;
  /** In bytes. */
  readonly size: number;
  readonly isLittleEndian: boolean;
  /** Of a date or a duration, such as `10ms`. */
  readonly tick?: string;
}

export interface NpyArray {
  readonly shape: readonly number[];
  readonly isFortran: boolean;
  readonly fields: readonly Field[];
  readonly itemSize: number;
  readonly data: DataView;
}

type Literal = string | number | boolean | Literal[];

const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\d+|True|False|[()[\]{}]/g;
const ESCAPE = /\\(?:x(\w{2})|u(\w{4})|U(\w{8})|(.))/g;
const TYPE = /^([<>|=])([a-zA-Z])(\d*)(?:\[(\w+)\])?$/;
/** A few characters can ask for any number of fields, as in `('a', '<f8', (99999, 99999))`. */
const MOST_FIELDS = 1e6;

function ensure(holds: unknown): asserts holds {
  if (!holds) throw new RangeError("Not an array of NumPy.");
}

/** Throws if the header is damaged. The data are not looked at. */
export function parseNpy(bytes: Uint8Array): NpyArray {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = bytes[6];
  ensure(String.fromCharCode(...bytes.subarray(0, 6)) === "\x93NUMPY" && version >= 1 && version <= 3);
  const [start, length] = version === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  ensure(start + length <= bytes.length);
  const header = bytes.subarray(start, start + length);
  const text =
    version === 3 ? new TextDecoder().decode(header) : Array.from(header, (code) => String.fromCharCode(code)).join("");
  const entries = parseLiteral(text);
  const [type, isFortran, shape] = ["descr", "fortran_order", "shape"].map((key) =>
    entries.find((_, index) => index % 2 === 1 && entries[index - 1] === key),
  );
  ensure(typeof isFortran === "boolean" && isShape(shape));
  const fields: Field[] = [];
  const itemSize = layOut(type, [], 0, fields);
  const data = new DataView(bytes.buffer, bytes.byteOffset + start + length, bytes.length - start - length);
  // Padding has no name.
  return { shape, isFortran, fields: fields.filter(({ keys }) => keys.at(-1) !== ""), itemSize, data };
}

const isShape = (value: unknown): value is number[] => Array.isArray(value) && value.every(Number.isSafeInteger);
export const countOf = (shape: readonly number[]) => shape.reduce((all, length) => all * length, 1);

/** Tuples are lists, and so is a dictionary, of its keys and values in turn. */
function parseLiteral(text: string): Literal[] {
  const open: Literal[][] = [[]];
  for (const [token] of text.matchAll(TOKEN)) {
    if ("([{".includes(token)) open.push([]);
    else {
      const value = ")]}".includes(token) ? (open.pop() as Literal[]) : scalarOf(token);
      ensure(open.length > 0);
      open[open.length - 1].push(value);
    }
  }
  ensure(open.length === 1 && Array.isArray(open[0][0]));
  return open[0][0];
}

function scalarOf(token: string): Literal {
  if (!/^['"]/.test(token)) return /^\d/.test(token) ? Number(token) : token === "True";
  return token
    .slice(1, -1)
    .replace(ESCAPE, (_, byte, short, long, plain) =>
      plain ? plain.replace(/[nrt]/, " ") : String.fromCodePoint(Number.parseInt(byte ?? short ?? long, 16)),
    );
}

/** Adds the fields of a type that starts at `offset`, and gives the offset of its end. */
function layOut(type: Literal | undefined, keys: readonly string[], offset: number, fields: Field[]): number {
  if (typeof type === "string") {
    const [, order, kind, count, tick] = TYPE.exec(type) ?? [];
    ensure(kind);
    const size = Number(count) * (kind === "U" ? 4 : 1);
    const field = { keys, offset, kind, size, isLittleEndian: order !== ">", tick };
    if (kind === "c") {
      const part = { ...field, kind: "f", size: size / 2 };
      fields.push(
        { ...part, keys: [...keys, "real"] },
        { ...part, keys: [...keys, "imag"], offset: offset + size / 2 },
      );
    } else fields.push(field);
    return offset + size;
  }
  ensure(Array.isArray(type));
  let end = offset;
  for (const entry of type) {
    ensure(Array.isArray(entry));
    const [titled, inner, shape = []] = entry;
    const name = String(Array.isArray(titled) ? titled[1] : titled);
    ensure(isShape(shape));
    for (let item = 0; item < countOf(shape); item++) {
      const before = fields.length;
      const place = shape.map((length, axis) => String(Math.floor(item / countOf(shape.slice(axis + 1))) % length));
      end = layOut(inner, [...keys, name, ...place], end, fields);
      ensure(fields.length <= MOST_FIELDS);
      if (fields.length === before) break;
    }
  }
  return end;
}
