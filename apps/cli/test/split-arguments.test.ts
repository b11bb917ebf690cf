import { parseArgs } from "node:util";
import { expect, test } from "vitest";
import { FLAGS } from "../src/commands.ts";
import { splitArguments } from "../src/split-arguments.ts";

const options = Object.fromEntries(
  Object.entries(FLAGS).map(([name, { short, value }]) => [
    name,
    { type: value ? "string" : "boolean", ...(short && { short }) },
  ]),
);
const ARGUMENTS = `build a.yaml - -- -o -oout -o=x -h -hv -hox -hvo -z -f --output --output=a=b --output= --strict
  --strict=1 --nothing --nothing=2 --constructor --set k=-3 -3 ---x`.split(/\s+/);

test("arguments are split as Node's own parser splits them", () => {
  let seed = 1;
  const pick = () => {
    seed = (seed * 48271) % 2147483647;
    return ARGUMENTS[seed % (ARGUMENTS.length + 1)] ?? "";
  };
  for (let trial = 0; trial < 2000; trial++) {
    const args = Array.from({ length: 1 + (trial % 5) }, pick);
    const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
    const flags = tokens
      .filter(({ kind }) => kind === "option")
      .map(({ name, rawName, value, inlineValue }) => ({
        name,
        typed: rawName,
        value,
        inline: inlineValue || undefined,
      }));
    expect(splitArguments(args), args.join(" ")).toEqual({ flags, words: positionals });
  }
});
