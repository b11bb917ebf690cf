import { join } from "node:path";
import plotwright from "@plotwright/vite";
import { build, createLogger } from "vite";
import { expect, test } from "vitest";
import { project, SINE, WARNED, WRONG } from "../../markdown-it/test/support.ts";

async function bundle(files, options = {}, ssr = true) {
  const root = project(files);
  const warnings = [];
  const { output } = await build({
    root,
    base: "/site/",
    configFile: false,
    customLogger: { ...createLogger("silent"), warn: (text) => warnings.push(text) },
    logLevel: "warn",
    plugins: [plotwright(options)],
    build: { write: false, ssr, ssrEmitAssets: true, rollupOptions: { input: join(root, "main.js") } },
  });
  return { output, warnings, run: () => import(`data:text/javascript;base64,${btoa(ascii(output[0].code))}`) };
}
const ascii = (code) => Buffer.from(code).toString("latin1");

test("a YAML or JSON spec is imported as a figure; `?raw` is still its text", async () => {
  const main = `export { default as a } from "./a b.plot.yaml"; export { default as b } from "./b.plot.json";
    export { default as raw } from "./a b.plot.yaml?raw";`;
  const json = '{"layers": [{"type": "function", "y": "sin(x)"}]}';
  const { run } = await bundle({ "main.js": main, "a b.plot.yaml": SINE, "b.plot.json": json }, { dark: true });
  const { a, b, raw } = await run();
  expect(a).toMatchObject({ width: 576, height: 384, alt: expect.stringContaining("Line chart") });
  expect([a.svg, a.darkSvg]).toEqual([expect.stringMatching(/^<svg/), expect.stringMatching(/^<svg/)]);
  expect(a.darkSvg).not.toBe(a.svg);
  expect(b).toEqual(a);
  expect(raw).toBe(SINE);
});

test.each([true, false])("`?url` gives an asset under the base (server-side: %s)", async (ssr) => {
  const main = 'import a from "./a.plot.yaml?url"; import b from "./a.plot.yaml?dark&url"; globalThis.urls = [a, b];';
  const { output } = await bundle({ "main.js": main, "a.plot.yaml": SINE }, {}, ssr);
  const assets = output.filter(({ type }) => type === "asset");
  expect(assets).toHaveLength(2);
  for (const { fileName, source } of assets) {
    expect(String(source)).toMatch(/^<svg/);
    expect(output[0].code).toContain(`/site/${fileName}`);
  }
});

test("an error fails the build at its place, and a warning is shown", async () => {
  const main = { "main.js": 'export { default } from "./a.plot.yaml";' };
  await expect(bundle({ ...main, "a.plot.yaml": WRONG })).rejects.toThrow("a.plot.yaml:1:30: error");
  expect((await bundle({ ...main, "a.plot.yaml": WARNED })).warnings.join()).toMatch(/a\.plot\.yaml:\d:\d+: warning/);
});

test("an import chooses one figure of `each`", async () => {
  const { run } = await bundle({
    "main.js": `export { default as one } from "./a.plot.yaml?each=1";
      export { default as two } from "./a.plot.yaml?each=2";
      export { default as url } from "./a.plot.yaml?each=2&url";`,
    "a.plot.yaml": 'data: "d{n}.csv"\noutput: {each: n}\ntitle: Run {n}\nlayers: [{type: points, x: a, y: b}]',
    "d1.csv": "a,b\n1,2\n",
    "d2.csv": "a,b\n3,4\n",
  });
  const { one, two, url } = await run();
  expect(one.svg).toContain("<title>Run 1<");
  expect(two.svg).toContain("<title>Run 2<");
  expect(url).toMatch(/\.svg$/);
});
