export { type CopyOptions, copyMarkdown } from "./copy-tree.ts";
export { type Embed, isSpecLink } from "./embed.ts";
export { formatDiagnostics } from "./format-diagnostics.ts";
export { type Embedded, type EmbedOptions, renderEmbedded } from "./render-embedded.ts";
