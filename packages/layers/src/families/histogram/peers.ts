import type { LayerContext } from "../../model/layer.ts";

interface Peer {
  /** Each panel has its own cycle of styles. */
  readonly panel: LayerContext["styles"];
  readonly bins: string | undefined;
  readonly samples: readonly Float64Array[];
}

/** Makes a histogram known to the others on its axis. Ask the result only once all layers are resolved. */
export function joinPeers(samples: readonly Float64Array[], bins: unknown, context: LayerContext) {
  const own: Peer = { panel: context.styles, bins: JSON.stringify(bins), samples };
  const peers = context.peers<Peer>("histograms", context.axes.x);
  peers.push(own);
  const sharesEdges = (peer: Peer) =>
    peer === own || (peer.bins === own.bins && (context.isFacet || (bins === undefined && peer.panel === own.panel)));
  return {
    /** Counts can be compared only on common edges: those of facets, and of a panel's layers that leave `bins` out. */
    samples: () => peers.filter(sharesEdges).flatMap((peer) => peer.samples),
    overlap: () => peers.some((peer) => peer !== own && peer.panel === own.panel),
  };
}
