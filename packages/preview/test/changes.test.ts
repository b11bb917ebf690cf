import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { reading, SINE, SOON, served } from "./served.ts";

test("follows data and `extends` beyond the served folder, and a file that was missing", async () => {
  const { at, state, get, about } = await served(
    { "project/figures/a.plot.yaml": "extends: ../shared/base.yaml\n", "project/shared/base.yaml": reading("a.csv") },
    "project/figures",
  );
  const name = "figures/a.plot.yaml";
  expect((await state(name)).diagnostics[0].code).toBe("file-not-found");
  const content = async () => {
    const files = (await state(name)).good?.files ?? [];
    const answers = await Promise.all(files.map(({ hash }) => get(`/file?${about(name)}&hash=${hash}`)));
    return answers.map(({ body }) => body).join();
  };
  for (const [file, text] of [
    ["a.csv", "t,v\n1,2\n2,3\n"],
    ["a.csv", "t,v\n1,2\n2,9\n"],
    ["base.yaml", `title: New\n${reading("a.csv")}`],
  ]) {
    writeFileSync(at(`project/shared/${file}`), text);
    await expect.poll(content, SOON).toContain(text);
  }
});

test("lists specs as they come and go, from an empty folder on, and leaves the others' revisions alone", async () => {
  const { at, events } = await served({});
  const listings = events();
  const names = () => listings.at(-1)?.specs.map(({ name }) => basename(name));
  await expect.poll(() => listings[0]?.diagnostics[0].code, SOON).toBe("no-specs");
  writeFileSync(at("project/a.plot.yaml"), SINE);
  await expect.poll(names, SOON).toEqual(["a.plot.yaml"]);
  const [first] = listings.at(-1).specs;
  mkdirSync(at("project/deep"));
  writeFileSync(at("project/deep/b.plot.yaml"), SINE);
  await expect.poll(names, SOON).toEqual(["a.plot.yaml", "b.plot.yaml"]);
  expect(listings.at(-1)).toMatchObject({ specs: [first, {}], diagnostics: [] });
  rmSync(at("project/a.plot.yaml"));
  await expect.poll(names, SOON).toEqual(["b.plot.yaml"]);
});

test("keeps the last good figure through an error", async () => {
  const { at, state } = await served({ "project/a.plot.yaml": SINE });
  const { good } = await state("a.plot.yaml");
  writeFileSync(at("project/a.plot.yaml"), `titel: Oops\n${SINE}`);
  await expect
    .poll(() => state("a.plot.yaml"), SOON)
    .toMatchObject({ good, diagnostics: [{ line: 1, sourceLine: "titel: Oops" }] });
});

test("applies the config as it changes, and the last good one while it is faulty", async () => {
  const config = "project/plotwright.config.yaml";
  const { at, state, events } = await served(
    { [config]: "theme: dark\nignore: [b.plot.yaml]\n", "project/a.plot.yaml": SINE, "project/b.plot.yaml": SINE },
    "project",
    (folder) => ({ config: folder.at(config) }),
  );
  const listings = events();
  const theme = async () => (await state("a.plot.yaml")).good.options.defaults.theme;
  expect(await theme()).toBe("dark");
  writeFileSync(at(config), "them: dark\n");
  await expect.poll(() => listings.at(-1)?.diagnostics[0]?.sourceLine, SOON).toBe("them: dark");
  expect(listings.at(-1).specs).toHaveLength(1);
  expect(await theme()).toBe("dark");
  writeFileSync(at(config), "theme: default\n");
  await expect.poll(theme, SOON).toBe("default");
  expect(listings.at(-1).specs).toHaveLength(2);
});
