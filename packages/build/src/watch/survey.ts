import { dirname, join, resolve } from "node:path";
import { CONFIG_NAME, loadConfig } from "../config.ts";
import { UsageError } from "../errors.ts";
import { type FileSearch, searchAgain } from "../file-search.ts";
import { findSpecs } from "../find-specs.ts";
import { statOf } from "../paths.ts";
import type { Search } from "./path-watcher.ts";

/** Every place in which a config would count, whether or not one is there. */
export function configPlaces(choice: string | false | undefined): string[] {
  if (choice !== undefined) return choice === false ? [] : [resolve(choice), resolve(choice, CONFIG_NAME)];
  const places: string[] = [];
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    places.push(join(folder, CONFIG_NAME));
    if (folder === dirname(folder) || statOf(join(folder, ".git"))) return places;
  }
}

/** The search for specs, under the config as it is now. It bears faults in silence: the build reports them. */
export async function specSearch(
  inputs: readonly string[],
  choice: string | false | undefined,
  markdown = false,
): Promise<Search> {
  const config = await loadConfig(choice).catch(passOver);
  const own = inputs.length === 0 && config;
  const places = own ? own.inputs.map((input) => resolve(own.folder, input)) : inputs.map((input) => resolve(input));
  // One by one, since an input with no specs must not hide a change in the others.
  const searches = own
    ? own.inputs.map((input) => () => findSpecs([], { ...own, inputs: [input] }, markdown))
    : inputs.map((input) => () => findSpecs([input], config, markdown));
  return {
    folders: places.map(fixedPart),
    async list() {
      const found = await Promise.all(searches.map((search) => search().catch(passOver)));
      return found.flatMap((specs) => specs?.flatMap(({ path }) => path ?? []) ?? []);
    },
  };
}

/** A search that also finds the files that come to match the patterns of data sources. */
export function withPatterns(search: Search, patterns: readonly FileSearch[]): Search {
  const distinct = [...new Map(patterns.map((one) => [`${one.base}\0${one.pattern}`, one])).values()];
  return {
    ...search,
    near: distinct.flatMap(({ folders }) => folders),
    list: async () => [...(await search.list()), ...distinct.flatMap(searchAgain)],
  };
}

/** The part of a path that lies before any glob. */
function fixedPart(path: string): string {
  return /[*?[{]/.test(path) && !statOf(path) ? fixedPart(dirname(path)) : path;
}

function passOver(error: unknown): undefined {
  if (!(error instanceof UsageError)) throw error;
}
