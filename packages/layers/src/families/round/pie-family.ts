import type { LayerContext } from "../../model/layer.ts";
import { decimalsFor } from "./percent.ts";
import type { Pie, PieFamily } from "./pie-plan.ts";

interface Member {
  readonly shares: number[][];
  piesTo(decimals: number): Pie[];
  /** Kept by the first member, for them all. */
  common?: { readonly pies: Pie[][]; readonly fits: PieFamily["fits"] };
}

/** The facets of one layer have pies of one size and precision. Ask the result only once all layers are resolved. */
export function joinFamily(own: Member, spec: { readonly decimals?: number }, context: LayerContext): () => PieFamily {
  const members = context.isFacet ? context.peers<Member>("pies", spec) : [];
  const index = members.push(own) - 1;
  const gather = () => {
    const decimals = spec.decimals ?? decimalsFor(members.flatMap(({ shares }) => shares));
    return { pies: members.map((member) => member.piesTo(decimals)), fits: new Map() };
  };
  return () => {
    members[0].common ??= gather();
    const { pies, fits } = members[0].common;
    return { own: pies[index], all: pies.flat(), fits };
  };
}
