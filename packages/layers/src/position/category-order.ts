import { METHODS, mergeOrders, sortedValues } from "@plotwright/stats/internal";
import type { Names } from "@plotwright/table/internal";
import { Categories, comparisonOf, numbersIn } from "@plotwright/table/internal";
import type { Series } from "../series/model.ts";
import type { Ordering } from "../series/sort.ts";
import type { Values } from "../series/values.ts";

/** What one channel of one layer, in one panel, says of the order of its categories. */
export interface Proposal extends Pick<Names, "words" | "numbers" | "named"> {
  /** The codes that it has, as they come in its rows. */
  readonly codes: readonly number[];
  /** The same for each of its series. */
  readonly chains: readonly (readonly number[])[];
  /** For a layer with a `sort`. Its facets have the same `layer`, and are ranked together. */
  readonly ranking?: Ranking;
}

interface Ranking {
  readonly layer: object;
  /** The values that each code is ranked by. */
  readonly samples: ReadonlyMap<number, readonly number[]>;
  score(sorted: Float64Array): number;
  compare(a: number, b: number): number;
}

/** The codes of some names, in the order in which they first come. */
function distinct(values: Float64Array): number[] {
  const [codes, isSeen]: [number[], boolean[]] = [[], []];
  for (let row = 0; row < values.length; row++) {
    const code = values[row];
    if (Number.isNaN(code) || isSeen[code]) continue;
    isSeen[code] = true;
    codes.push(code);
  }
  return codes;
}

export function proposalOf(
  key: string,
  all: readonly Series[],
  whole: Series,
  ordering: Ordering | undefined,
  layer: object,
): Proposal {
  const { words = [], named, numbers = named ? undefined : numbersIn(words) } = all[0].channels[key] as Values;
  const chains = all.map(({ channels }) => distinct((channels[key] as Values).values));
  const isWhole = whole.channels[key]?.words === words;
  const codes = isWhole ? distinct((whole.channels[key] as Values).values) : [...words.keys()];
  if (named) codes.sort((a, b) => a - b);
  const proposal = { words, named, numbers, codes, chains: named ? [codes] : chains };
  const by = ordering && all[0].channels[ordering.key];
  if (!by) return proposal;
  const samples = new Map(codes.map((code) => [code, [] as number[]]));
  for (const { channels, count } of all) {
    const [places, ranks] = [channels[key] as Values, channels[ordering.key] as Values];
    for (let row = 0; row < count; row++) samples.get(places.values[row])?.push(ranks.values[row]);
  }
  const score = by.words ? METHODS.min : METHODS[ordering.rank];
  return { ...proposal, ranking: { layer, samples, score, compare: comparisonOf(by, ordering.descending) } };
}

/** Each column of a wide channel has a dictionary of its own, so here they get one between them. */
export function withOneDictionary(all: Series[], key: string): Series[] {
  const channels = all.map((one) => one.channels[key] as Values);
  if (channels.every(({ words }) => words === channels[0].words)) return all;
  const common = new Categories();
  return all.map((one, index) => {
    const { words = [], values } = channels[index];
    const recoded = values.map((code) => (Number.isNaN(code) ? code : common.add(words[code])));
    const channel = { ...channels[index], values: recoded, words: common.names, named: undefined, numbers: undefined };
    return { ...one, channels: { ...one.channels, [key]: channel } };
  });
}

/**
 * One order for all that some layers propose, after the categories that are `fixed` already. A `sort` holds first. The
 * rest take the order that agrees with every series, or where there is none, that in which they first come.
 */
export function settleOrder(proposals: readonly Proposal[], fixed: readonly Categories[]) {
  const all = new Categories();
  const given = fixed.map((some) => some.names.map((name, place) => all.add(name, some.numberAt(place))));
  const idOf = ({ words, numbers }: Proposal, code: number) => all.add(words[code], numbers?.[code]);
  const sorted = new Map<object, number[]>();
  const firsts = proposals.flatMap((proposal) => {
    const layer = proposal.ranking?.layer;
    if (!layer) return proposal.codes.map((code) => idOf(proposal, code));
    const isFacet = (one: Proposal) => one.ranking?.layer === layer;
    if (!sorted.has(layer)) sorted.set(layer, ranked(proposals.filter(isFacet), idOf));
    return sorted.get(layer) ?? [];
  });
  const chains = proposals.flatMap((one) =>
    one.ranking ? [] : one.chains.map((chain) => chain.map((code) => idOf(one, code))),
  );
  // No one facet need have all the months, so their whole scale orders those that any has.
  for (const { named, words, ranking } of proposals)
    if (named === "rank" && !ranking) chains.push(words.flatMap((word) => all.find(word) ?? []));
  let items = [...new Set([...given.flat(), ...firsts])];
  const { numbers } = all;
  // Lone names that happen to be numbers, such as the labels of layers, say nothing of an order by size.
  if (numbers && proposals.some(({ named, codes }) => named || codes.length > 1) && sorted.size === 0)
    items =
      mergeOrders(
        items.toSorted((a, b) => numbers[a] - numbers[b]),
        [...given, ...chains],
      ) ?? items;
  const firm = [...given, ...sorted.values()];
  const order = mergeOrders(items, [...firm, ...chains]) ??
    mergeOrders(items, firm) ?? [...new Set([...firm.flat(), ...items])];
  return { all, order, sorted, idOf };
}

function ranked(facets: readonly Proposal[], idOf: (proposal: Proposal, code: number) => number): number[] {
  const pooled = new Map<number, (readonly number[])[]>();
  for (const proposal of facets) {
    for (const [code, sample] of proposal.ranking?.samples ?? []) {
      const id = idOf(proposal, code);
      pooled.set(id, [...(pooled.get(id) ?? []), sample]);
    }
  }
  const { score, compare } = facets[0].ranking as Ranking;
  const scores = [...pooled].map(([id, samples]) => ({ id, score: score(sortedValues(samples.flat())) }));
  return scores.sort((a, b) => compare(a.score, b.score)).map(({ id }) => id);
}
