import { symlinkSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { startPreview } from "../src/index.ts";
import { reading, SINE, served } from "./served.ts";

const ONE = { "project/a.plot.yaml": SINE };
const SECRET = "t,v\n1,31337\n2,31337\n";

test("answers only to loopback names, and never to another site", async () => {
  const { get, port, url, about } = await served(ONE);
  expect(url).toBe(`http://127.0.0.1:${port}/`);
  for (const host of [`localhost:${port}`, `127.0.0.1:${port}`, "localhost:1"]) {
    expect((await get("/", { host, origin: `http://${host}` })).status).toBe(200);
  }
  const foreign = [
    ...["other.test", "localhost.other.test", "127.0.0.1.other.test", "a@localhost"].map((host) => ({ host })),
    ...["http://other.test", "null", "http://127.0.0.1:1"].map((origin) => ({ origin })),
    { "sec-fetch-site": "same-site", "sec-fetch-dest": "image" },
    { "sec-fetch-site": "cross-site", "sec-fetch-dest": "iframe" },
  ];
  for (const path of ["/", "/events", `/figure?${about("a.plot.yaml")}`]) {
    for (const headers of foreign) expect((await get(path, headers)).status, JSON.stringify(headers)).toBe(403);
  }
  const linked = await get("/", { "sec-fetch-site": "cross-site", "sec-fetch-dest": "document" });
  expect(linked.status).toBe(200);
  expect(linked.headers["content-security-policy"]).toContain("frame-ancestors 'none'");
});

test("is read-only", async () => {
  const { get } = await served(ONE);
  for (const method of ["POST", "PUT", "DELETE", "OPTIONS"]) expect((await get("/", {}, method)).status).toBe(405);
  expect(await get("/events", {}, "HEAD")).toMatchObject({ status: 200, body: "" });
});

test("serves what a spec read, and no other file", async () => {
  const { get, about, state } = await served({
    ...ONE,
    "project/b.plot.yaml": reading("b.csv"),
    "project/b.csv": "t,v\n1,2\n2,3\n",
    "project/unread.csv": SECRET,
  });
  const [{ hash }] = (await state("b.plot.yaml")).good.files;
  expect((await get(`/file?${about("b.plot.yaml")}&hash=${hash}`)).body).toBe("t,v\n1,2\n2,3\n");
  expect((await get(`/picture?${about("b.plot.yaml")}`)).body).toContain("<svg");
  for (const path of ["/preview.js", "/preview.css", "/font?name=Arimo-Regular.ttf"]) {
    expect((await get(path)).status, path).toBe(200);
  }
  for (const path of [
    "/unread.csv",
    "/../package.json",
    "/%2e%2e/package.json",
    "/preview.js/../../package.json",
    "/font?name=../package.json",
    "/font?name=%00",
    "//",
    "/%",
    "/figure?spec=__proto__",
    `/figure?${about("unread.csv")}`,
    `/picture?${about("unread.csv")}`,
    `/file?${about("a.plot.yaml")}&hash=${hash}`,
    `/file?${about("b.plot.yaml")}&hash=unread.csv`,
  ]) {
    expect((await get(path)).status, path).toBe(404);
  }
});

test("shows nothing from outside the root, by a path or by a link", async () => {
  const { at, state, events } = await served({
    "secret.csv": SECRET,
    "project/path.plot.yaml": reading("../secret.csv"),
    "project/link.plot.yaml": reading("link.csv"),
    "project/extends.plot.yaml": "extends: ../secret.csv\n",
  });
  const listings = events();
  symlinkSync(at("secret.csv"), at("project/link.csv"));
  symlinkSync(at("secret.csv"), at("project/posing.plot.yaml"));
  await expect.poll(() => listings.at(-1)?.specs.length, { timeout: 20_000 }).toBe(4);
  for (const name of ["path", "link", "extends", "posing"]) {
    const found = await state(`${name}.plot.yaml`);
    expect(found).toEqual({ diagnostics: [expect.objectContaining({ code: "outside-root" })] });
    expect(JSON.stringify(found)).not.toContain("31337");
  }
});

test("a file's preview knows no other spec", async () => {
  const { get, about } = await served({ ...ONE, "project/b.plot.yaml": SINE }, "project/a.plot.yaml");
  expect((await get(`/figure?${about("b.plot.yaml")}`)).status).toBe(404);
});

test("moves off a default port that is taken, but not off one that was asked for", async () => {
  const { at, port, url } = await served(ONE, "project", () => ({ port: undefined }));
  const second = await startPreview(at("project"), { config: false });
  onTestFinished(() => second.close());
  expect(second.url).not.toBe(url);
  const start = (input, options) => startPreview(input, { port: 0, config: false, ...options });
  await expect(start(at("project"), { port: Number(port) })).rejects.toThrow(`Port ${port} is in use.`);
  await expect(start(at("project"), { port: 65536 })).rejects.toThrow("0 to 65535");
  await expect(start(at("project"), { theme: "nope" })).rejects.toThrow("nope");
  await expect(start(at("project"), { config: at("none.yaml") })).rejects.toThrow("There is no config");
  await expect(start(at("projekt"))).rejects.toThrow("There is no file or folder");
  await expect(start("-")).rejects.toThrow("standard input");
});
