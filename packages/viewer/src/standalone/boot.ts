// The only plain script in a page. It unpacks the others, which the page's policy knows by their hashes.
import { type Payload, unpackText } from "./payload.ts";

type Module = { exports: unknown };
type Chunk = (module: Module, require: (name: string) => unknown) => void;

const chunks = new Map<string, Chunk>();
const modules = new Map<string, Module>();

function load(name: string): unknown {
  let module = modules.get(name);
  if (!module) {
    const chunk = chunks.get(name);
    if (!chunk) throw new Error("This page lacks the code for it.");
    module = { exports: {} };
    modules.set(name, module);
    chunk(module, load);
  }
  return module.exports;
}

async function boot(): Promise<void> {
  const payload: Payload = JSON.parse(document.getElementById("payload")?.textContent ?? "");
  Object.assign(window, { plotwrightChunk: (name: string, chunk: Chunk) => chunks.set(name, chunk) });
  for (const text of await Promise.all(payload.scripts.map(unpackText))) {
    document.head.appendChild(Object.assign(document.createElement("script"), { text })).remove();
  }
  await (load("./main.js") as { start(payload: Payload): Promise<void> }).start(payload);
}

boot();
