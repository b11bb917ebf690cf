import { symlinkSync } from "node:fs";
import { relative, sep } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { loadConfig } from "../src/config.ts";
import { findSpecs } from "../src/find-specs.ts";
import { inShard } from "../src/shard.ts";

const CONFIG = "plotwright.config.yaml";

test.each([
  "inputs: ..",
  "inputs: ../*/*",
  "inputs: ['*/../../*']",
  "inputs: ['{..,a}/*']",
  "inputs: link",
  "inputs: ['l*/*']",
  "output: ../out",
  "output: {folder: link/new}",
  "cache: ../cache",
  "cache: link",
])("a config can't leave its folder by `%s`", async (line) => {
  const { at } = folderWith({ [`in/${CONFIG}`]: `version: 1\n${line}`, "away/a.plot.yaml": "" });
  symlinkSync(at("away"), at("in/link"), "junction");
  await expect(loadConfig(at("in")).then((config) => findSpecs([], config))).rejects.toMatchObject({
    diagnostics: [{ code: "outside-root", line: 2 }],
  });
});

test.each(["cache: .", "output: .git/hooks", `output: ${CONFIG}`, "inputs: '!a'"])("`%s` is refused", async (line) => {
  await expect(loadConfig(folderWith({ [CONFIG]: line }).path)).rejects.toMatchObject({ code: "invalid-config" });
});

test("searches skip what is ignored, but not what they are pointed at", async () => {
  const specs = ["a", "x/drafts/b", "out/c", "d.old", "kept.old", "top/e", "x/top/f"];
  const { at, path } = folderWith({
    [`[p]/${CONFIG}`]: "ignore: [drafts/, '*.old.*', '!kept.*', ./top, out]\noutput: out\ninputs: ['**/*.yaml']",
    ...Object.fromEntries(specs.map((name) => [`[p]/${name}.plot.yaml`, ""])),
  });
  const config = await loadConfig(at("[p]"));
  const found = async (...inputs) =>
    (await findSpecs(inputs.map(at), config)).map((spec) =>
      relative(path, spec.path).replaceAll(sep, "/").slice(4, -10),
    );
  expect(await found()).toEqual(["a", "kept.old", "x/top/f"]);
  expect(await found("[p]")).toEqual(["a", "kept.old", "x/top/f"]);
  expect(await found("[p]/x/drafts", "[p]/d.old.plot.yaml")).toEqual(["d.old", "x/drafts/b"]);
});

test("shards are disjoint, complete and even, and stay put when specs are added or the project moves", () => {
  const names = Array.from({ length: 1000 }, (_, index) => `part ${index % 3}/é${index}.plot.yaml`);
  const split = (some, count, { at } = folderWith({ ".git": "" })) => {
    const specs = some.map((name) => ({ name, path: at(name), base: at(".") }));
    return Array.from({ length: count }, (_, i) => inShard(specs, { index: i + 1, count }).map(({ name }) => name));
  };
  for (const count of [1, 2, 3, 8]) {
    const shards = split(names, count);
    expect(shards.flat().sort()).toEqual(names.toSorted());
    const mean = names.length / count;
    for (const shard of shards) expect(Math.abs(shard.length - mean)).toBeLessThan(4 * Math.sqrt(mean));
    const fewer = new Set(names.slice(100));
    expect(split([...fewer], count)).toEqual(shards.map((shard) => shard.filter((name) => fewer.has(name))));
  }
});
