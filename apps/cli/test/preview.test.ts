import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { BIN, ENV, project, SINE } from "./project.ts";

test.each(["SIGINT", "SIGTERM"])("serves the working folder, and ends on %s with a page still open", async (signal) => {
  const { at } = project({ "a.plot.yaml": SINE });
  const args = [BIN, "preview", "--port", "0", "--theme", "dark"];
  const child = spawn(process.execPath, args, { cwd: at("."), env: ENV });
  onTestFinished(() => void child.kill("SIGKILL"));
  const url = String(await once(child.stdout, "data")).trim();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const { good } = await (await fetch(`${url}figure?spec=a.plot.yaml`)).json();
  expect(good).toMatchObject({ source: { text: SINE }, options: { theme: "dark" } });
  for (const path of ["preview.js", "font?name=Arimo-Regular.ttf", "events"]) {
    expect((await fetch(url + path)).status).toBe(200);
  }
  child.kill(signal);
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("refuses a port that is no number", () => {
  const { status, stderr } = project({ "a.plot.yaml": SINE }).run("preview --port http");
  expect(status).toBe(2);
  expect(stderr).toContain("The port must be a whole number");
});
