/** What a spec tells of one of a panel's first axes, before any layer is read. */
export interface AxisSketch {
  /** What is put on it, as JSON: columns, expressions, lists and its label. */
  readonly names: readonly string[];
  /** The values of each layer, or undefined where they are not plain numbers that are known already. */
  readonly numbers: readonly (ArrayLike<number> | undefined)[];
  /** The keys that shared axes must agree on, as JSON. */
  readonly settings: readonly (string | undefined)[];
}

/** How a grid shares its panels' x axes, or their y axes. */
export interface Share {
  /** The same for all the panels that share one axis. */
  readonly key: string;
  /** The grid itself has `swap`, so its `shareX` and `shareY` speak of swapped axes. */
  readonly byName: boolean;
  /** The panels stand in one column for x, or in one row for y. */
  readonly inLine: boolean;
}

/** A panel among those that share one letter: its axis of that letter, and its other one. */
interface Sharer {
  readonly swap: boolean;
  readonly named: AxisSketch;
  readonly other: AxisSketch;
}

/** The least share of their joint range that two axes' numbers must have in common, to pass for one quantity. */
const LEAST_OVERLAP = 0.25;

/** The swapped panels that are to share their other axis, which runs the same way as the unswapped panels' `letter`. */
export function crosswiseAmong<Panel>(
  panels: readonly { readonly panel: Panel; readonly swap: boolean; readonly share?: Share }[],
  letter: "x" | "y",
  sketch: (panel: Panel, name: "x" | "y") => AxisSketch,
): Panel[] {
  return [...new Set(panels.map(({ share }) => share?.key))].flatMap((key) => {
    const members = panels.filter(({ share }) => share?.key === key);
    const [{ share, swap }] = members;
    if (!share || share.byName || members.every((one) => one.swap === swap)) return [];
    const all = members.map(({ panel, swap }) => ({
      swap,
      named: sketch(panel, letter),
      other: sketch(panel, letter === "x" ? "y" : "x"),
    }));
    return members.flatMap(({ panel }, index) => (sharesCrosswise(all[index], all, share.inLine) ? [panel] : []));
  });
}

function sharesCrosswise(panel: Sharer, all: readonly Sharer[], inLine: boolean): boolean {
  const unswapped = all.filter(({ swap }) => !swap);
  const repeats = (own: AxisSketch, key: "named" | "other") =>
    unswapped.some((one) => one[key].names.some((name) => own.names.includes(name)));
  // The same chart on its side. A count has no name, and is no reason to think so.
  const isTurnedCopy = repeats(panel.named, "named") || (panel.named.names.length > 0 && repeats(panel.other, "other"));
  const rivals = all.flatMap((one) => (one === panel ? [] : one.swap ? [one.named, one.other] : [one.named]));
  if (!panel.swap || isTurnedCopy || rivals.some((rival) => disagree(rival, panel.other))) return false;

  const theirs = unswapped.flatMap(({ named }) => named.numbers);
  const [crossed, named] = [panel.other, panel.named].map(({ numbers }) => overlapOf(numbers, theirs));
  // Short lists of numbers may be alike by chance.
  const names = panel.other.names.filter((name) => !(name.startsWith("[") && named > LEAST_OVERLAP));
  if (repeats({ ...panel.other, names }, "named")) return true;
  return inLine && crossed > LEAST_OVERLAP && (panel.named.names.length === 0 || crossed > 2 * named);
}

function disagree(a: AxisSketch, b: AxisSketch): boolean {
  return a.settings.some((own, index) => own !== undefined && own !== (b.settings[index] ?? own));
}

/** The share of their joint range that two sets of numbers have in common. NaN where either is unknown. */
function overlapOf(a: AxisSketch["numbers"], b: AxisSketch["numbers"]): number {
  const [[lowA, highA], [lowB, highB]] = [a, b].map(rangeOf);
  const common = Math.min(highA, highB) - Math.max(lowA, lowB);
  return Math.max(0, common) / (Math.max(highA, highB) - Math.min(lowA, lowB));
}

function rangeOf(lists: AxisSketch["numbers"]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const list of lists) {
    if (!list) return [Number.NaN, Number.NaN];
    for (let index = 0; index < list.length; index++) {
      if (list[index] < low) low = list[index];
      if (list[index] > high) high = list[index];
    }
  }
  return low <= high ? [low, high] : [Number.NaN, Number.NaN];
}
