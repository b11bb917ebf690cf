import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../../scripts/workspaces.js";
import { project } from "./project.ts";

const FIXTURES = join(ROOT, "fixtures");

test("every fixture builds with no warning, to the same bytes in any time zone, locale and folder", () => {
  const [first, second] = [
    { TZ: "UTC", LC_ALL: "C" },
    { TZ: "Asia/Kathmandu", LC_ALL: "de_DE.UTF-8" },
  ].map((env) => {
    const folder = project();
    const args = ["build", FIXTURES, "--root", ROOT, "-o", "out", "-f", "svg,pdf,eps,png", "--dpi", "50"];
    const { status, stderr } = folder.run(args, { env });
    expect(status, stderr).toBe(0);
    // These two come of asking for EPS and for so few pixels.
    expect(stderr.match(/warning\[(?!flattened-to-raster|journal-dpi).*/g)).toBeNull();
    return new Map(readdirSync(folder.at("out")).map((name) => [name, readFileSync(folder.at(`out/${name}`))]));
  });
  expect(first.size).toBe(4 * readdirSync(FIXTURES).filter((name) => name.includes(".plot.")).length);
  expect([...first].filter(([name, bytes]) => !bytes.equals(second.get(name))).map(([name]) => name)).toEqual([]);
}, 400_000);

test("the README's picture is what its spec gives", async () => {
  const { stdout } = project().run(["build", join(FIXTURES, "damped.plot.yaml"), "-o", "-"]);
  expect(readFileSync(join(ROOT, "README.md"), "utf8")).toContain(
    readFileSync(join(FIXTURES, "damped.plot.yaml"), "utf8"),
  );
  await expect(stdout).toMatchFileSnapshot(join(ROOT, "docs/images/damped.svg"));
});
