import { readFileSync } from "node:fs";
import { join } from "node:path";
import { specIn } from "../playground/share.ts";
import { filesIn } from "./folders.ts";

const ORIGIN = "https://site.invalid";

function valuesOf(html: string, attribute: string): string[] {
  const tags = html.match(/<[a-z][^<>]*>/g) ?? [];
  const pattern = new RegExp(`\\s(?:${attribute})="([^"]*)"`, "g");
  return tags.flatMap((tag) => [...tag.matchAll(pattern)].map(([, value]) => value.replaceAll("&amp;", "&")));
}

/** Each link, image or anchor of a built site that leads nowhere in it. VitePress checks only links to pages. */
export function deadLinks(folder: string, base = "/"): string[] {
  const files = new Set(filesIn(folder));
  const pages = [...files].filter((file) => file.endsWith(".html"));
  const html = new Map(pages.map((page) => [page, readFileSync(join(folder, page), "utf8")]));
  const ids = new Map([...html].map(([page, text]) => [page, new Set(valuesOf(text, "id"))]));

  function isDead(link: string, page: string): boolean {
    const { origin, pathname, hash } = new URL(link, ORIGIN + base + page);
    if (origin !== ORIGIN) return false;
    const file = decodeURIComponent(pathname.replace(/\/$/, "/index.html").slice(base.length));
    if (!pathname.startsWith(base) || !files.has(file)) return true;
    if (file === "playground.html" && specIn(hash) !== undefined) return false;
    return hash !== "" && ids.get(file)?.has(decodeURIComponent(hash.slice(1))) === false;
  }

  return [...html].flatMap(([page, text]) =>
    [...new Set(valuesOf(text, "href|src"))].filter((link) => isDead(link, page)).map((link) => `${page}: ${link}`),
  );
}
