import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { emitSvg } from "../src/index.ts";
import { HOSTILE, label, sampler, sceneOf } from "./sampler.ts";

const xmllint = (input, ...flags) => execFileSync("xmllint", [...flags, "-"], { input, encoding: "utf8" });

test("the sampler is well-formed", () => {
  expect(xmllint(emitSvg(sampler), "--xpath", "count(//*[@aria-label])").trim()).toBe("8");
});

test.each([
  [HOSTILE, HOSTILE],
  ["\"q\" 'r' &amp; ]]> $& 温度 😀\ta\r\nb", "\"q\" 'r' &amp; ]]> $& 温度 😀\ta\r\nb"],
  ["\0 \x1b \ud800 \udc00 \uffff", "� � � � �"],
])("an XML parser reads %j back as text", (text, expected) => {
  const group = { kind: "group", name: text, children: [{ ...label("a", 0, 9), text }] };
  const svg = emitSvg({ ...sceneOf(group), title: text, description: text });
  for (const place of ["/*/*[name()='title']", "/*/*[name()='desc']", "//@data-name", "//@aria-label"]) {
    expect(xmllint(svg, "--xpath", `string(${place})`).replace(/\n$/, "")).toBe(expected);
  }
});
