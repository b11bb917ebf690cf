import { likelyName, type Problem } from "@plotwright/diagnostics";

export interface Labels {
  alt?: string;
  caption?: string;
  each?: string;
}

const KEYS = ["alt", "caption", "each"] as const;
const EXAMPLE = 'Write it like `plot alt="A sine wave" caption="One period"`.';
/** Some parsers have already undone `\"`, so a quote closes a value only before the next key or the end. */
const ATTRIBUTE = /^([\w-]+)=(?:"(.*?)(?<!\\)"|'(.*?)(?<!\\)'|([^\s"']\S*))(?:\s+(?=[\w-]+=)|$)/;

/** Reads what follows the word `plot` on a fence's first line. */
export function readInfo(info = ""): { labels: Labels; problems: Problem[] } {
  const labels: Labels = {};
  const problems: Problem[] = [];
  for (let rest = info.trim(); rest !== ""; ) {
    const match = ATTRIBUTE.exec(rest);
    if (!match) {
      const message = `\`${rest}\` is not a name, \`=\` and a value in quotes.`;
      problems.push({ severity: "error", code: "bad-fence", message, hint: EXAMPLE });
      break;
    }
    const [whole, name, double, single, bare] = match;
    const key = KEYS.find((one) => one === name);
    if (key) labels[key] = (double ?? single ?? bare).replace(/\\(["'])/g, "$1");
    else {
      const likely = name === "title" ? "caption" : likelyName(name, KEYS);
      const message = `A \`plot\` fence takes \`alt\`, \`caption\` and \`each\`, not \`${name}\`.`;
      const hint = likely ? `Did you mean \`${likely}\`?` : "Put the figure's settings in the spec itself.";
      problems.push({ severity: "error", code: "bad-fence", message, hint });
    }
    rest = rest.slice(whole.length);
  }
  return { labels, problems };
}
