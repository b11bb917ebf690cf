import { expect, test } from "vitest";
import { makeCase, readCorpus } from "../fuzz/cases.js";
import { judge } from "../fuzz/judge.js";
import { ROOT } from "../workspaces.js";

const SEED = 1;

test("mutated fixtures give a figure or a diagnostic", async () => {
  const corpus = readCorpus(ROOT);
  const verdicts = [];
  for (let index = 0; index < 100; index++) {
    verdicts.push({ repeat: `--seed ${SEED} --case ${index}`, ...(await judge(makeCase(corpus, SEED, index))) });
  }
  const those = (wanted) => verdicts.filter(({ outcome }) => outcome === wanted);
  expect(those("fault")).toEqual([]);
  // A fuzzer that never got past validation would prove little.
  expect(those("figure").length).toBeGreaterThan(20);
  expect(those("refused").length).toBeGreaterThan(20);
});
