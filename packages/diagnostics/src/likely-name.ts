/** The candidate that `name` is most likely a slip for, or undefined when none is close. */
export function likelyName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = fold(name);
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.floor((typed.length + 1) / 3)) + 0.5;
  for (const candidate of candidates) {
    const known = fold(candidate);
    if (candidate === name || Math.abs(known.length - typed.length) > 3) continue;
    // Of equally near names, people rarely get the first letter wrong.
    const distance = editDistance(typed, known) + (typed[0] === known[0] ? 0 : 0.25);
    if (distance < bestDistance) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

/** Counts a swap of neighbours as one edit, since it is the commonest typing slip. */
function editDistance(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
      }
    }
    twoAbove = above;
    above = row;
  }
  return above[b.length];
}
