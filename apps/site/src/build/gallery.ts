import { existsSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import type { Fixture } from "./fixtures.ts";
import { FIXTURES, ROOT, STAGED, urlPath } from "./folders.ts";
import { SECTIONS } from "./sections.ts";

const figureOf = ({ file }: Fixture) => `![](${urlPath(join(STAGED, "gallery"), join(FIXTURES, file))})`;
const frontMatter = (values: object) => `---\n${stringify({ aside: false, sidebar: false, ...values })}---`;
const box = (name: string, ...blocks: string[]) => [`<div class="${name}">`, ...blocks, "</div>"].join("\n\n");

/** The text of an index of pictures and of a page for each fixture, by file name. */
export function galleryPages(all: readonly Fixture[]): Map<string, string> {
  const sections = Object.entries(SECTIONS).map(([title, names]) => ({
    title,
    members: names.split(/\s+/).flatMap((name) => all.find((one) => one.name === name) ?? []),
  }));
  const fixtures = sections.flatMap(({ members }) => members);
  const stray = all.find((one) => !fixtures.includes(one));
  if (stray) throw new Error(`The fixture ${stray.name} is in no section of the gallery. Add it to sections.ts.`);
  const pages = fixtures.map((fixture, at) => [
    `${fixture.name}.md`,
    page(fixture, fixtures[at - 1], fixtures[at + 1]),
  ]);
  return new Map([["index.md", index(sections, fixtures.length)], ...(pages as [string, string][])]);
}

function index(sections: readonly { title: string; members: Fixture[] }[], count: number): string {
  const card = (one: Fixture) => box("card", figureOf(one), `[${one.title}](${one.name}.md) *${one.types.join(", ")}*`);
  return [
    frontMatter({ pageClass: "wide", search: false, prev: false, next: false }),
    "# Gallery",
    `${count} figures, as the compiler draws them. Choose one to see it beside its spec.`,
    sections.map(({ title }) => `[${title}](#${title.toLowerCase().replaceAll(" ", "-")})`).join(" · "),
    ...sections.flatMap(({ title, members }) => [`## ${title}`, box("cards", ...members.map(card))]),
  ].join("\n\n");
}

function page(fixture: Fixture, before?: Fixture, after?: Fixture): string {
  const step = (to?: Fixture) => (to ? { text: to.title, link: `/gallery/${to.name}` } : false);
  const typeLink = (type: string) =>
    existsSync(join(ROOT, "docs/layers", `${type}.md`)) ? `[\`${type}\`](../docs/layers/${type}.md)` : `\`${type}\``;
  const spec = `\`\`\`\`${fixture.file.endsWith(".json") ? "json" : "yaml"}\n${fixture.text.trimEnd()}\n\`\`\`\``;
  return [
    frontMatter({ pageClass: "wide", prev: step(before), next: step(after) }),
    `# ${fixture.title}`,
    `[Gallery](index.md) · \`${fixture.file}\` · Layers: ${fixture.types.map(typeLink).join(", ")}`,
    box("beside", box("picture", figureOf(fixture)), box("source", spec)),
  ].join("\n\n");
}
