import { expect, test } from "vitest";
import { fitPies } from "../src/families/round/pie-fit.ts";

function distanceToSegment([x, y], [x0, y0], [x1, y1]) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy)));
  return Math.hypot(x - x0 - along * dx, y - y0 - along * dy);
}

test("the leaders of three slivers keep apart, wherever those lie", () => {
  for (let degrees = 0; degrees < 360; degrees += 7) {
    const edges = [0, 0.04, 0.06, 0.061].map((edge) => edge + (degrees * Math.PI) / 180);
    const outside = { width: 50, height: 9 };
    const wedges = edges.slice(1).map((to, index) => ({ from: edges[index], to, pull: 0, rim: 1, outside }));
    const leaders = fitPies([wedges], 0, { width: 260, height: 170 }).spots[0].map(({ leader }) => leader);
    for (const own of leaders) {
      const others = leaders.filter((other) => other !== own);
      const distances = others.flatMap((other) =>
        [0, 1].map((at) => distanceToSegment(own[1], other[at], other[at + 1])),
      );
      expect(Math.min(...distances), `${degrees}°`).toBeGreaterThan(1.5);
    }
  }
});
