import { expect, test } from "vitest";
import { run } from "./support.ts";

const panel = (x, y, more = {}) => ({
  x: { label: x, range: [0, 60] },
  y: { label: y, range: [-1, 2.5] },
  layers: [{ type: "function", y: "sin(x)" }],
  ...more,
});

test("one panel is told by its chart, axes and series", async () => {
  const layers = ["sin", "cos"].map((name) => ({ type: "function", y: `${name}(x)`, label: name }));
  const { scene } = await run(panel("Time", "Mass", { layers }));
  expect(scene.title).toBe("Line chart of Mass against Time");
  expect(scene.description).toBe(
    "Line chart of Mass on an axis from −1 to 2.5 against Time on an axis from 0 to 60. Series: sin and cos.",
  );
});

test("each panel keeps its own title and labels", async () => {
  const { scene } = await run({ title: "Both", panels: [panel("A", "B", { title: "One" }), panel("C", "D")] });
  expect(scene.title).toBe("Both");
  expect(scene.description).toMatch(/^Both\. Figure of 2 panels\. Panel 1, One: .* B .* A .* Panel 2: .* D .* C /);
});

test("a crowded figure gets a short description", async () => {
  const panels = Array.from({ length: 6 }, () => panel("long ".repeat(30), "y"));
  const { scene } = await run({ width: "400 mm", height: "300 mm", panels });
  expect(scene.description).toContain("Figure of 6 panels");
  expect(scene.description.length).toBeLessThanOrEqual(700);
});

test("horizontal bars keep each label with its own axis", async () => {
  const layers = [{ type: "bar", x: "kind", y: "share" }];
  const spec = { swap: true, data: "d.csv", x: { label: "Kind" }, y: { label: "Share", range: [0, 9] }, layers };
  const { scene, diagnostics } = await run(spec, { "d.csv": "kind,share\na,1\nb,2\n" });
  expect(diagnostics).toEqual([]);
  expect(scene.description).toMatch(/^Bar chart of Share on an axis from 0 to 9 against Kind \((a and b|b and a)\)\.$/);
});
