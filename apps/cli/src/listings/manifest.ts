import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { STANDARD_INPUT } from "../reporters/workspace.ts";
import { type Listing, posixRoute } from "./listing.ts";

/** It holds nothing that depends on the cache, the clock, the working folder or the place of the checkout. */
export function manifestListing(file: string): Listing {
  const folder = dirname(resolve(file));
  const route = (path: string) => posixRoute(folder, path);
  let separator = "";
  return {
    head: '{\n  "version": 1,\n  "figures": [',
    entry({ spec, each, figure, outputs }, inputs) {
      const entry = {
        spec: spec === STANDARD_INPUT ? spec : route(spec),
        each,
        title: figure?.title,
        description: figure?.description,
        width: figure?.width,
        height: figure?.height,
        outputs: outputs.map(({ path, format, size }) => ({ path: route(path), format, size })),
        inputs: [...new Set(inputs.filter((input) => existsSync(input)).map(route))].sort(),
      };
      const text = separator + `\n${JSON.stringify(entry, null, 2)}`.replaceAll("\n", "\n    ");
      separator = ",";
      return text;
    },
    tail: "\n  ]\n}\n",
  };
}
