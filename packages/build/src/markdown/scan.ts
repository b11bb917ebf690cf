import type { fromMarkdown as parse } from "mdast-util-from-markdown";
import { FigureError } from "../errors.ts";
import { type Embed, isSpecLink } from "./embed.ts";

type Root = ReturnType<typeof parse>;
type Nodes = Root["children"][number];
type Parents = Root | Extract<Nodes, { children: unknown }>;

/** A figure in a page. `start` and `end` are offsets into the page's text. */
export interface Spot {
  readonly embed: Embed;
  readonly start: number;
  readonly end: number;
  /** Another block of the same list item or quote ends on the line above. */
  readonly touchesPrevious: boolean;
  readonly endsListItem: boolean;
}

const FRONT_MATTER =
  /^(?:---[ \t]*\r?\n(?!\s*\n)(?:.*\r?\n)*?(?:---|\.\.\.)|\+\+\+[ \t]*\r?\n(?:.*\r?\n)*?\+\+\+)[ \t]*(?=[\r\n]|$)/;
const MAY_HOLD_FIGURE = /(?:```|~~~)[ \t]*plot|\.plot\./i;
/** MDX has none of these, so its fences may be indented, or follow a tag at once. */
const NOT_IN_MDX = ["autolink", "codeIndented", "htmlFlow", "htmlText"];

/** The figures of a page, in order. Throws a `FigureError` if it has some and is not UTF-8. */
export async function scan(file: string, bytes: Buffer): Promise<{ text: string; spots: Spot[] }> {
  const text = bytes.toString();
  const isUtf16 = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff);
  const spots = await spotsIn(file, isUtf16 ? text.slice(2).replaceAll("\0", "") : text);
  if (spots.length > 0 && !Buffer.from(text).equals(bytes)) {
    throw new FigureError("invalid-encoding", "The page has figures, and is not UTF-8 text.", "Save it as UTF-8.");
  }
  return { text, spots };
}

async function spotsIn(file: string, text: string): Promise<Spot[]> {
  if (!MAY_HOLD_FIGURE.test(text)) return [];
  const { fromMarkdown } = await import("mdast-util-from-markdown");
  const skipped = text.startsWith("\uFEFF") ? 1 : 0;
  const body = text.slice(skipped).replace(FRONT_MATTER, (matter) => matter.replace(/[^\r\n]/g, " "));
  const tree = fromMarkdown(body, { extensions: /\.mdx$/i.test(file) ? [{ disable: { null: NOT_IN_MDX } }] : [] });
  const all = descendants(tree);
  const definitions = all.flatMap(({ node }) => (node.type === "definition" ? [node] : []));

  const embedOf = (node: Nodes, line: number, column: number): Embed | undefined => {
    if (node.type === "code" && node.lang === "plot") {
      return { file, text: `${node.value}\n`.replace(/\r\n?/g, "\n"), line: line + 1, column, info: node.meta ?? "" };
    }
    if (node.type !== "image" && node.type !== "imageReference") return undefined;
    const target = node.type === "image" ? node : definitions.find(({ identifier }) => identifier === node.identifier);
    if (!target || !isSpecLink(target.url)) return undefined;
    return { file, link: target.url, line, column, alt: node.alt ?? "", title: target.title ?? undefined };
  };
  return all.flatMap(({ node, parent, index }) => {
    if (!node.position || !(node.type === "code" || node.type.startsWith("image"))) return [];
    const { line, column, offset: start = 0 } = node.position.start;
    const embed = embedOf(node, line, [...body.slice(start - column + 1, start)].length + 1);
    if (!embed) return [];
    // A fence that is never closed runs on through the end of its last line.
    const end = start + body.slice(start, node.position.end.offset).replace(/[\r\n][\s>]*$/, "").length;
    const touchesPrevious = parent.children[index - 1]?.position?.end.line === line - 1;
    const endsListItem = parent.type === "listItem" && index === parent.children.length - 1;
    return [{ embed, start: start + skipped, end: end + skipped, touchesPrevious, endsListItem }];
  });
}

function descendants(parent: Parents): { node: Nodes; parent: Parents; index: number }[] {
  return parent.children.flatMap((node, index) => [
    { node, parent, index },
    ...("children" in node ? descendants(node) : []),
  ]);
}
