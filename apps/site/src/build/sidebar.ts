import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "./folders.ts";

/** The order of reading. A name that ends in a slash stands for a folder's pages. */
const SECTIONS: Record<string, string> = {
  Start: "tutorial spec coming-from",
  "Formulas and data": "expressions units data sources steps series positions data-files data-formats",
  Figures: "layers axes ticks polar 3d panels legends annotations",
  "Layer types": "layers/",
  Appearance: "colors hatching text maths themes house-style journals",
  Publishing: "formats interactive markdown doc-sites",
  Building: "cli preview config ci cache reporters reviewing",
  Reference: "reference diagnostics limits performance packages architecture",
};

/** Lists every page under `docs`: one that no section names goes under "More". */
export function sidebarOf(docs: string) {
  const pages = filesIn(docs).flatMap((file) => (file.endsWith(".md") ? file.slice(0, -3) : []));
  const named = (name: string) => pages.filter((page) => (name.endsWith("/") ? page.startsWith(name) : page === name));
  const sections = Object.entries(SECTIONS).map(([text, names]) => ({ text, pages: names.split(" ").flatMap(named) }));
  sections.push({ text: "More", pages: pages.filter((page) => !sections.some((one) => one.pages.includes(page))) });

  const item = (page: string) => {
    const heading = /^# (.+)/m.exec(readFileSync(join(docs, `${page}.md`), "utf8"))?.[1] ?? page;
    return { text: heading.replaceAll("`", ""), link: `/docs/${page}` };
  };
  return sections
    .filter((section) => section.pages.length > 0)
    .map(({ text, pages }) => ({ text, collapsed: pages.length > 12, items: pages.map(item) }));
}
