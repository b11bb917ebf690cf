import type { Host } from "@plotwright/compiler";
import { recordedFiles } from "@plotwright/compiler/internal";
import type { GoodFigure } from "../protocol.ts";
import { address, fetchOk } from "./connection.ts";

/** A browser refuses thousands at once. */
const REQUESTS_AT_ONCE = 8;

const assets = new Map<string, Uint8Array>();
let lastFiles = new Map<string, Uint8Array>();

/** Gives the compiler in the page the files that it read on the server. Only those that changed are fetched. */
export async function hostFor(spec: string, { files, searches }: GoodFigure): Promise<Host> {
  const load = async (hash: string) =>
    lastFiles.get(hash) ?? new Uint8Array(await (await fetchOk(address("/file", { spec, hash }))).arrayBuffer());
  const hashes = [...new Set(files.map(({ hash }) => hash))];
  const contents = new Map<string, Uint8Array>();
  const loadAll = async () => {
    for (let hash = hashes.pop(); hash; hash = hashes.pop()) contents.set(hash, await load(hash));
  };
  await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, loadAll));
  lastFiles = contents;
  const tables = new Map<string, ReturnType<NonNullable<Host["cachedTable"]>>>();
  return {
    readAsset,
    ...recordedFiles({ reads: files, searches }, ({ hash }) => contents.get(hash), "Save the spec again."),
    cachedTable({ file, options }, parse) {
      const key = `${file}\0${options}`;
      const table = tables.get(key) ?? parse();
      tables.set(key, table);
      return table;
    },
  };
}

/** The compiler asks for fonts without waiting, and any zoom may need a new one, so this request has to block. */
function readAsset(name: string): Uint8Array {
  const known = assets.get(name);
  if (known) return known;
  const request = new XMLHttpRequest();
  request.open("GET", address("/font", { name }), false);
  // A blocking request gives only text. In this encoding the low byte of each character is the byte sent.
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  if (request.status !== 200) throw new Error(`The server has no asset \`${name}\`.`);
  const text = request.responseText;
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  assets.set(name, bytes);
  return bytes;
}
