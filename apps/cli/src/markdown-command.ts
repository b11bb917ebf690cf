import { UsageError } from "@plotwright/build";
import { copyMarkdown } from "@plotwright/build/markdown";
import type { CommandLine } from "./model.ts";
import { reportRun } from "./reporters/index.ts";

export function markdown(line: CommandLine): Promise<number> {
  const { inputs, options, given } = line;
  const { output, formats = [], dpi, quality, theme, root, strict, cache, config } = options;
  if (!inputs[0] || output === undefined) {
    const message = "`markdown` needs a folder to read and a folder to write.";
    throw new UsageError("invalid-option", message, "Write, for example, `plotwright markdown docs -o out`.");
  }
  if (formats.length > 1) {
    throw new UsageError("invalid-option", "An image link has only one format.", `Write \`-f ${formats[0]}\`.`);
  }
  if (given.config && given["no-config"]) {
    throw new UsageError("option-conflict", "`--config` cannot be used with `--no-config`.", "Leave one of them out.");
  }
  const settings = {
    output,
    format: formats[0],
    dark: "dark" in given,
    dpi,
    quality,
    theme,
    root,
    strict,
    cache,
    config,
  };
  return reportRun(() => copyMarkdown(inputs[0], settings), line);
}
