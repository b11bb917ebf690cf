import { expect, test, vi } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { createHost } from "../src/host.ts";
import { renderFigure } from "../src/one-figure.ts";
import { Roots } from "../src/root.ts";

test("specs held in memory share the cache, and tell what they read", async () => {
  const { at, write } = folderWith({ ".git/HEAD": "" });
  const source = { file: at("page.md"), text: "title: Growth\ndata: d.csv\nlayers: [{type: line, x: t, y: v}]\n" };
  const render = () => renderFigure(source, { cache: true });
  const inputs = [source.file, expect.stringMatching(/d\.csv$/)];
  expect(await render()).toMatchObject({ bytes: undefined, inputs });
  write("d.csv", "t,v\n1,2\n2,4\n");
  const first = await render();
  expect(first).toMatchObject({ cached: false, inputs, figure: { width: 432, title: "Growth" } });
  expect(await render()).toEqual({ ...first, cached: true });
  write("d.csv", "t,v\n1,2\n2,5\n");
  expect((await render()).cached).toBe(false);
});

test("a shared data file is parsed once, until it changes", async () => {
  const { at, path, write } = folderWith({ "d.csv": "1" });
  const parse = vi.fn(async () => ({}));
  const use = () => {
    const host = createHost(path, new Roots(path));
    return host.cachedTable({ ...host.readFile("d.csv", at("a.plot.yaml")), options: "" }, parse);
  };
  expect(await use()).toBe(await use());
  write("d.csv", "2");
  await use();
  expect(parse).toHaveBeenCalledTimes(2);
});
