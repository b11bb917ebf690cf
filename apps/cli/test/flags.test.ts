import { expect, test } from "vitest";
import { parseCommandLine } from "../src/command-line.ts";

const parse = (words) => parseCommandLine(words.split(" "));

test("batch flags become options, and absent ones leave room for the config", () => {
  const { options } = parse(
    "build --check --no-cache -j 3 --shard 2/4 --time-limit 0.5 --memory-limit 256 --no-config",
  );
  const shard = { index: 2, count: 4 };
  expect(options).toEqual({
    check: true,
    cache: false,
    jobs: 3,
    shard,
    timeLimit: 0.5,
    memoryLimit: 256,
    config: false,
  });
  expect(parse("build").options).toEqual({});
});

test.each([
  ...["0/2", "3/2", "1", "1/0", "1/2/3"].map((shard) => [`--shard ${shard}`, "invalid-option"]),
  ...["--jobs 1.5", "--jobs 0x2", "--time-limit 0", "--time-limit 9999999", "--memory-limit 1GB"].map((words) => [
    words,
    "invalid-option",
  ]),
  ["--reporter xml", "invalid-option"],
  ["--manifest -", "invalid-option"],
  ["--base main", "unknown-option"],
  ...[
    "--config c.yaml --no-config",
    "--check --watch",
    "--watch --depfile d",
    "--watch --reporter sarif",
    "- -o out --watch",
    "- -o out --shard 1/2",
    "-o - --check",
    "-o - --reporter json",
    "- --manifest m",
  ].map((words) => [words, "option-conflict"]),
])("`build %s` is refused", (words, code) => {
  expect(() => parse(`build ${words}`)).toThrow(expect.objectContaining({ code }));
});
