// The standard library's types for WebAssembly come only with the whole DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

export interface FunctionTable {
  grow(count: number): number;
  set(index: number, value: unknown): void;
}

export function instantiate<Exports>(bytes: Uint8Array, imports: object): Exports {
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports as Exports;
}

export const I32 = 0x7f;
export const F32 = 0x7d;

/** A C function pointer to a callback that returns nothing. */
export function addCallback(
  table: FunctionTable,
  parameters: number[],
  callback: (...values: number[]) => void,
): number {
  // A table holds only wasm functions, so pass the callback through a module that re-exports its one import.
  const name = [1, 0x66];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = section(1, [0x60, parameters.length, ...parameters, 0]);
  const imports = section(2, [...name, ...name, 0, 0]);
  const exports = section(7, [...name, 0, 0]);
  const bytes = Uint8Array.from([...header, ...types, ...imports, ...exports]);
  const pointer = table.grow(1);
  table.set(pointer, instantiate<{ f: unknown }>(bytes, { f: { f: callback } }).f);
  return pointer;
}

function section(id: number, onlyEntry: number[]): number[] {
  return [id, onlyEntry.length + 1, 1, ...onlyEntry];
}
