import { request } from "node:http";
import { onTestFinished } from "vitest";
import { folderWith } from "../../../scripts/test/folders.ts";
import { startPreview } from "../src/index.ts";

export const SINE = "x: {range: [0, 10]}\nlayers: [{type: function, y: sin(x)}]\n";
export const reading = (path) => `data: ${path}\nlayers: [{type: line, x: t, y: v}]\n`;
export const SOON = { timeout: 20_000, interval: 25 };

/** A temporary folder whose `project` folder is the root, and a preview of `input` there. */
export async function served(files, input = "project", options = () => ({})) {
  const folder = folderWith({ "project/.git/HEAD": "", ...files });
  const preview = await startPreview(folder.at(input), { port: 0, config: false, ...options(folder) });
  onTestFinished(() => preview.close());
  const { port } = new URL(preview.url);

  /** Sends the path and the headers exactly as they are given. */
  const get = (path, headers = {}, method = "GET") =>
    new Promise((resolve, reject) => {
      request({ host: "127.0.0.1", port, path, headers, method }, async (response) => {
        const body = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, body });
      })
        .on("error", reject)
        .end();
    });
  const about = (name) => `spec=${encodeURIComponent(folder.at(`project/${name}`))}`;
  const state = async (name) => JSON.parse((await get(`/figure?${about(name)}`)).body);

  /** The events so far, in a list that grows. */
  const events = () => {
    const listings = [];
    request({ host: "127.0.0.1", port, path: "/events" }, (response) => {
      response.on("error", () => {});
      response.on("data", (chunk) => {
        for (const [, data] of String(chunk).matchAll(/^data: (.*)$/gm)) listings.push(JSON.parse(data));
      });
    })
      .on("error", () => {})
      .end();
    return listings;
  };
  return { ...folder, ...preview, port, get, about, state, events };
}
