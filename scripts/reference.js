// Writes docs/reference.md from the JSON Schema, so that every key is described in one place.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ROOT } from "./workspaces.js";

/** Kinds of value that docs/spec.md explains, so the tables only name them. */
const KINDS = { color: "colour", size: "length", string: "plain text", interval: "[from, to]", cell: "value" };
for (const name of ["length", "number", "expression", "channel"]) KINDS[name] = name;

export function referencePage(schema) {
  const titles = new Map([[schema, "Figure"]]);
  const words = (name) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const link = (title) => `[${title}](#${title.toLowerCase().replaceAll(" ", "-")})`;

  function forms(rule, name) {
    const reference = rule.$ref?.split("/").pop();
    if (reference)
      return reference in KINDS ? [KINDS[reference]] : forms(schema.definitions[reference], words(reference));
    if (rule === schema.definitions.step) {
      // Each kind gets its section, but every layer need not list them all.
      for (const form of rule.anyOf) forms(form, name);
      return ["[step](steps.md#the-steps)"];
    }
    if (rule.allOf) return rule.allOf.flatMap((part) => forms(part.then ?? part, name));
    if (rule.anyOf) return rule.anyOf.flatMap((form) => forms(form, name));
    if (rule.enum) return rule.enum.map((value) => `\`${value}\``);
    if (rule.items) return [`a list of (${[rule.items].flat().map((item) => describe(item, name))})`];
    if (rule.properties) {
      if (!titles.has(rule)) titles.set(rule, name);
      return [link(titles.get(rule))];
    }
    if (rule.additionalProperties) return [`names with (${describe(rule.additionalProperties, name)})`];
    return [rule.type ?? "value"].flat();
  }
  const describe = (rule, name) => [...new Set(forms(rule, name))].join(", ");

  const sections = [];
  // Describing a mapping finds those inside it, and a Map visits entries added meanwhile.
  for (const [rule, title] of titles) {
    const rows = Object.entries(rule.properties).map(([key, value]) => {
      const cells = [
        `\`${key}\`${rule.required?.includes(key) ? " (required)" : ""}`,
        describe(value, rule === schema ? words(key) : `${title} ${words(key)}`),
        value.description,
      ];
      return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
    });
    const heading = title[0].toUpperCase() + title.slice(1);
    sections.push(`## ${heading}\n\n| Key | Value | Meaning |\n|---|---|---|\n${rows.join("\n")}\n`);
  }
  const intro = "Every key of a spec. `npm run generate` writes this page from the schema.";
  return `# Reference\n\n${intro} [Specs](spec.md) explains the kinds of value.\n\n${sections.join("\n")}`;
}

export const readSchema = () => JSON.parse(readFileSync(join(ROOT, "schemas/plot.schema.json"), "utf8"));

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(join(ROOT, "docs/reference.md"), referencePage(readSchema()));
}
