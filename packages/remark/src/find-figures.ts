import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Embed, isSpecLink } from "@plotwright/build/markdown";
import type { Nodes, Parents, Root } from "mdast";
import type { VFile } from "vfile";

interface Spot {
  readonly embed: Embed;
  /** What the figure replaces: a fence, an image, or a paragraph that holds only the image. */
  readonly node: Nodes;
  readonly parent: Parents;
  readonly isBlock: boolean;
  /** What to add to the tree's line numbers to get the file's. */
  readonly shift: number;
}

export function findFigures(tree: Root, page: VFile): Spot[] {
  const file = resolve(page.cwd, page.path ?? "page.md");
  const all = descendants(tree);
  const definitions = all.flatMap(({ node }) => (node.type === "definition" ? [node] : []));
  const alone = new Set<Nodes>();

  return all.flatMap(({ node, parent }): Spot[] => {
    if (alone.has(node)) return [];
    const figure = node.type === "paragraph" && node.children.length === 1 ? node.children[0] : node;
    const { line = 1, column = 1 } = figure.position?.start ?? {};
    if (figure.type === "code" && figure.lang === "plot") {
      const shift = strippedLines(file, page);
      const text = `${figure.value}\n`.replace(/\r\n?/g, "\n");
      const embed = { file, text, line: line + shift + 1, column, info: figure.meta ?? "" };
      return [{ embed, node, parent, isBlock: true, shift }];
    }
    if (figure.type !== "image" && figure.type !== "imageReference") return [];
    const target = figure.type === "image" ? figure : definitions.find((one) => one.identifier === figure.identifier);
    if (!target || !isSpecLink(target.url)) return [];
    alone.add(figure);
    const shift = strippedLines(file, page);
    const labels = { alt: figure.alt ?? "", title: target.title ?? undefined };
    const embed = { file, link: target.url, line: line + shift, column, ...labels };
    return [{ embed, node, parent, isBlock: figure !== node, shift }];
  });
}

function descendants(parent: Parents): { node: Nodes; parent: Parents }[] {
  return parent.children.flatMap((node) => [{ node, parent }, ...("children" in node ? descendants(node) : [])]);
}

/** Some hosts take the front matter off before remark sees the page. */
function strippedLines(file: string, page: VFile): number {
  const trimmed = (text: string) => text.replace(/\r\n?/g, "\n").trimEnd();
  try {
    const [whole, seen] = [trimmed(readFileSync(file, "utf8")), trimmed(String(page))];
    return seen && whole.endsWith(seen) ? whole.slice(0, -seen.length).split("\n").length - 1 : 0;
  } catch {
    return 0;
  }
}
