import { readdirSync, readFileSync } from "node:fs";
import { parseAst } from "vitest/node";
import { settingsIn } from "./follow.ts";

const PACKAGES = ["schema", "data", "table", "layers", "layout", "compiler"];
/** These describe keys for the manual, and report nothing. */
const DESCRIPTIONS = /^schema\/src\/(spec|generated)\//;
/** Stands for what a template fills in. */
const BLANK = "__";

function textOf(node) {
  if (node.type === "Literal" && typeof node.value === "string") return node.value;
  if (node.type === "CallExpression" && node.callee.name === "shown") return `\`${textOf(node.arguments[0])}\``;
  if (node.type !== "TemplateLiteral") return BLANK;
  return node.quasis.map(({ value }, at) => (at > 0 ? textOf(node.expressions[at - 1]) : "") + value.cooked).join("");
}

function* textsIn(node) {
  if (typeof node !== "object" || node === null) return;
  const text = textOf(node);
  if (settingsIn(text.replace(/\$\d/g, BLANK)).length > 0) yield text.replace(/\$\d/g, BLANK);
  else for (const child of Object.values(node)) yield* textsIn(child);
}

/** Every string in the source that shows a key with a value, and a pattern for the hints that are made of it. */
export function stringsWithSettings() {
  const root = new URL("../../../", import.meta.url);
  return PACKAGES.flatMap((name) =>
    readdirSync(new URL(`${name}/src`, root), { recursive: true }).map((path) => `${name}/src/${path}`),
  )
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts") && !DESCRIPTIONS.test(file))
    .flatMap((file) => {
      const source = readFileSync(new URL(file, root), "utf8");
      if (!/`[\w.${}]+: /.test(source)) return [];
      return Array.from(textsIn(parseAst(source, { lang: "ts" })), (text) => ({
        file,
        text,
        pattern: new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/(__)+/g, ".*")),
      }));
    });
}
