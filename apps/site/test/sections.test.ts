import { expect, test } from "vitest";
import { readFixtures } from "../src/build/fixtures.ts";
import { SECTIONS } from "../src/build/sections.ts";

const fixtures = readFixtures();

test("each fixture is in one section of the gallery", () => {
  expect(Object.values(SECTIONS).join(" ").split(/\s+/).sort()).toEqual(fixtures.map(({ name }) => name).sort());
});

test("a recipe takes under 25 lines", () => {
  const recipes = fixtures.filter(({ name }) => SECTIONS.Recipes.split(/\s+/).includes(name));
  expect(recipes.filter(({ text }) => text.trimEnd().split("\n").length >= 25).map(({ name }) => name)).toEqual([]);
});
