/// <reference lib="dom" />
import type { Host } from "@plotwright/compiler";
import type { Manifest } from "./manifest.ts";

const COMMON_FONTS = ["Arimo-Regular.digest", "Arimo-Bold.digest", "Arimo-Italic.digest"];

/** The compiler reads synchronously, and only it knows which of many large fonts a label needs. */
function fetchNow(url: string): Uint8Array {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  // A synchronous request can't ask for an ArrayBuffer; this charset keeps each byte in a character's low half.
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  if (request.status !== 200) throw new Error(`\`${url}\` could not be loaded.`);
  const text = request.responseText;
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

/** A host that reads the site's own fonts and sample data from `folder`, and nothing else. */
export async function createHost(folder: string, data: Manifest["data"]): Promise<Host> {
  const loaded = new Map<string, Uint8Array>();
  await Promise.all(
    COMMON_FONTS.map(async (name) => {
      const response = await fetch(`${folder}fonts/${name}`);
      if (response.ok) loaded.set(`fonts/${name}`, new Uint8Array(await response.arrayBuffer()));
    }),
  );

  function read(path: string): Uint8Array {
    const bytes = loaded.get(path) ?? fetchNow(folder + path);
    loaded.set(path, bytes);
    return bytes;
  }

  return {
    readAsset: (name) => read(`fonts/${name}`),
    readFile(written) {
      const file = written.replace(/^\.\//, "");
      if (Object.hasOwn(data, file)) return { file, bytes: read(data[file]) };
      const samples = Object.keys(data).flatMap((name) => (name.includes("/") ? [] : `\`${name}\``));
      const message = `The playground has no file \`${written}\`.`;
      const hint = `Write the data in the spec, as \`rows\` or \`columns\`, or use one of ${samples.join(", ")}.`;
      return { problem: { severity: "error", code: "file-not-found", message, hint } };
    },
  };
}
