import { describe, expect, test } from "vitest";
import { run } from "../support.ts";
import { DATA_CASES } from "./data-cases.ts";
import { FIGURE_CASES } from "./figure-cases.ts";
import { FIT_CASES } from "./fit-cases.ts";
import { settingsIn, withSetting } from "./follow.ts";
import { LAYER_CASES } from "./layer-cases.ts";
import { stringsWithSettings } from "./scan.ts";
import { SPELLING_CASES } from "./spelling-cases.ts";
import { UNFOLLOWED } from "./unfollowed.ts";

// A case is the code of a diagnostic, a spec that raises it, a place for each setting of its hint, and any files.
const CASES = [...SPELLING_CASES, ...DATA_CASES, ...LAYER_CASES, ...FIGURE_CASES, ...FIT_CASES].map(
  ([code, spec, places, files]) => {
    let found: ReturnType<typeof run>;
    const diagnose = async () => {
      found ??= run(spec, files);
      return (await found).diagnostics;
    };
    const hintOf = async () => (await diagnose()).find((one) => one.code === code)?.hint ?? "";
    return { code, spec, places, files, diagnose, hintOf };
  },
);

const brief = (diagnostics) => diagnostics.map(({ code, message, hint }) => `${code}: ${message} ${hint}`);

describe("following a hint leaves a figure with nothing to report", () => {
  test.each(CASES.map((one) => [one.code, one.spec.replaceAll("\n", "; "), one]))("%s: %s", async (code, _, one) => {
    const hint = await one.hintOf();
    const settings = settingsIn(hint);
    expect(settings, `${code} among: ${brief(await one.diagnose())}`).toHaveLength(one.places.length);

    const cured = [];
    for (const [index, place] of one.places.entries()) {
      const edit = typeof place === "string" ? { at: place } : place;
      const [, axis] = /the ([xyzr]\d?) axis `/.exec(hint) ?? [];
      if (axis && settings[index].startsWith("scale")) expect(edit.at).toBe(axis);
      cured.push(withSetting(edit.isAlso ? cured.pop() : one.spec, settings[index], edit));
    }
    expect(cured).not.toEqual([]);
    for (const spec of cured) {
      const { diagnostics, scene } = await run(spec, one.files);
      expect(brief(diagnostics), `${hint}\n${spec}`).toEqual([]);
      expect(scene).toBeDefined();
    }
  });
});

test("every hint in the source that shows a key with a value has a case", async () => {
  const hints = await Promise.all(CASES.map(({ hintOf }) => hintOf()));
  const strings = stringsWithSettings();
  const wanted = strings.filter(({ text }) => !UNFOLLOWED.some((part) => text.includes(part)));
  // The same words in two places need two cases.
  const lacking = wanted.filter(
    ({ text, pattern }) =>
      hints.filter((hint) => pattern.test(hint)).length < wanted.filter((other) => other.text === text).length,
  );
  expect(lacking.map(({ file, text }) => `${file}: ${text}`)).toEqual([]);
  expect(UNFOLLOWED.filter((part) => !strings.some(({ text }) => text.includes(part)))).toEqual([]);
});
