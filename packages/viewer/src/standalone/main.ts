import type { Host } from "@plotwright/compiler";
import { recordedFiles } from "@plotwright/compiler/internal";
import { download, make } from "../dom.ts";
import { mount } from "../mount.ts";
import { type EmbeddedFigure, type Payload, unpack, unpackText } from "./payload.ts";

/** Brings the page's static figure to life. */
export async function start(payload: Payload): Promise<void> {
  const { source, options, ...recorded }: EmbeddedFigure = JSON.parse(await unpackText(payload.figure));
  const [files, assets] = await Promise.all([payload.files, payload.assets].map(unpackAll));
  const tables = new Map<string, ReturnType<NonNullable<Host["cachedTable"]>>>();
  const host: Host = {
    readAsset(name) {
      const bytes = assets.get(name);
      if (!bytes) throw new Error(`It needs the font \`${name}\`, which this page lacks.`);
      return bytes;
    },
    ...recordedFiles(recorded, ({ file }) => files.get(file), "Build the page again."),
    cachedTable(key, parse) {
      const name = `${key.file}\0${key.options}`;
      const table = tables.get(name) ?? parse();
      tables.set(name, table);
      return table;
    },
  };
  const main = document.querySelector("main") as HTMLElement;
  mount(main, { source, host, options });

  const credits = make("button", { type: "button" }, "Licences");
  credits.addEventListener("click", async () => download(new Blob([await unpack(payload.licences)]), "licences.txt"));
  main.after(make("footer", {}, credits));
}

async function unpackAll(entries: Payload["files"]): Promise<Map<string, Uint8Array>> {
  return new Map(await Promise.all(entries.map(async ([name, packed]) => [name, await unpack(packed)] as const)));
}
