import { readFileSync } from "node:fs";
import { readBundledAsset } from "@plotwright/text/node";
import type { Figures } from "./figures.ts";

interface Answer {
  readonly type: string;
  readonly body: string | Uint8Array;
}

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Plotwright preview</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/preview.css">
<script type="module" src="/preview.js"></script>
<body><noscript>The preview needs JavaScript.</noscript></body>
</html>
`;
const PAGE_ASSET = /^\/(preview(?:-\w+)?\.(js|css))$/;
const BYTES = "application/octet-stream";

/** A request names a spec or a hash, to be looked up; no part of it is used as a path outside our own assets. */
export async function answer({ pathname, searchParams }: URL, figures: Figures): Promise<Answer | undefined> {
  const parameter = (name: string) => searchParams.get(name) ?? "";
  const as = (type: string, body: Answer["body"] | undefined) => (body === undefined ? undefined : { type, body });
  switch (pathname) {
    case "/":
      return as("text/html; charset=utf-8", PAGE);
    case "/figure":
      return as("application/json", JSON.stringify(await figures.state(parameter("spec"))));
    case "/picture":
      return as("image/svg+xml", figures.picture(parameter("spec")));
    case "/file":
      return as(BYTES, figures.file(parameter("spec"), parameter("hash")));
    case "/font":
      return as(BYTES, ifThere(readBundledAsset, parameter("name")));
  }
  const [, name, extension] = PAGE_ASSET.exec(pathname) ?? [];
  if (!name) return undefined;
  return as(`text/${extension === "js" ? "javascript" : "css"}; charset=utf-8`, ifThere(readPageAsset, name));
}

const readPageAsset = (name: string) => readFileSync(new URL(`../assets/${name}`, import.meta.url));

function ifThere(read: (name: string) => Uint8Array, name: string): Uint8Array | undefined {
  try {
    return read(name);
  } catch {
    return undefined;
  }
}
