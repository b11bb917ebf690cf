import type { TableSpec } from "@plotwright/schema/internal";

/** A column's name as an expression must write it. */
const quoted = (name: string) => (/^[a-z_]\w*$/i.test(name) ? name : `\`${name}\``);

/** Some YAML, as a hint shows it. */
export const shown = (text: string) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);

/** The cure for rows that lack a value in some columns. */
export function withoutMissing(columns: readonly string[], { filter }: Pick<TableSpec, "filter">): string {
  const tests = [...new Set(columns)].map((name) => `not isMissing(${quoted(name)})`);
  const condition = [...tests, ...(filter === undefined ? [] : [`(${filter})`])].join(" and ");
  return `Fill the empty cells, or leave the rows out with ${shown(`filter: ${/[:#]/.test(condition) ? JSON.stringify(condition) : condition}`)}.`;
}
