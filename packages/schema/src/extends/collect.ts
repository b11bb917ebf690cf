import type { Limits, Problem, SourceFile } from "@plotwright/diagnostics";
import { pastFixedLimit, pastLimit } from "@plotwright/diagnostics/internal";
import { documentProblem } from "../explain/document.ts";
import { FIGURE } from "../generated/rules.ts";
import { normalise } from "../normalise.ts";
import { entryOf, error, type MapNode, type Node, type ScalarNode } from "../tree.ts";
import { expandWarnings } from "../warnings.ts";
import { parseTree } from "../yaml/parse-tree.ts";
import type { SpecFiles } from "./files.ts";

/** Reads `path` as written in the file `from`. One file must always get the same name. */
export type ReadBase = (path: string, from: string) => SourceFile | { problem: Problem };

/** Keeps the walk inside the call stack, however far the limit is raised. */
const DEEPEST = 500;

/**
 * The trees of a spec and of all that it extends, from the bottom up. A file that is reached twice stays where it was
 * first met, so it never undoes a file built on it. Undefined when one can't be read.
 */
export function collectTrees(
  spec: SourceFile,
  files: SpecFiles,
  readBase: ReadBase,
  limits: Limits,
): MapNode[] | undefined {
  const trees: MapNode[] = [];
  let isOverfull = false;

  function visit(file: SourceFile, above: readonly string[]): boolean {
    const tree = readTree(file, files, limits);
    if (!tree) return false;
    const chain = [...above, file.file];
    const paths = above.length > 0 || entryOf(tree, "extends") ? basesOf(tree, files) : [];
    const followed = paths?.map((path) => !isOverfull && follow(path, chain));
    trees.push(tree);
    return followed?.every(Boolean) ?? false;
  }

  function follow(path: ScalarNode, chain: readonly string[]): boolean {
    const refuse = (problem: Problem) => {
      files.report({ ...problem, span: { start: path.start, end: path.end } });
      return false;
    };
    const base = readBase(path.written, chain[chain.length - 1]);
    if ("problem" in base) return refuse(base.problem);
    const route = [...chain, base.file].map((name) => `\`${name}\``).join(" → ");
    if (chain.includes(base.file)) {
      const hint = "Remove one link, or move what the files share into a file of its own.";
      return refuse(error("extends-cycle", path, `A file extends itself: ${route}.`, hint));
    }
    if (files.names.includes(base.file)) return true;
    const { extendsDepth, extendsFiles } = limits;
    const cure = "Join some of the files";
    if (chain.length > extendsDepth)
      return refuse(
        pastLimit("extendsDepth", extendsDepth, `\`extends\` goes more than ${extendsDepth} deep: ${route}`, cure),
      );
    isOverfull = files.names.length > extendsFiles;
    if (isOverfull)
      return refuse(
        pastLimit("extendsFiles", extendsFiles, `\`extends\` reads over ${extendsFiles} files: ${route}`, cure),
      );
    if (chain.length > DEEPEST)
      return refuse(pastFixedLimit("extends-too-deep", `\`extends\` goes more than ${DEEPEST} deep`, cure));
    return visit(base, chain);
  }

  return visit(spec, []) ? trees : undefined;
}

function readTree(file: SourceFile, files: SpecFiles, limits: Limits): MapNode | undefined {
  const { specSize } = limits;
  const size = (files.text.length + file.text.length) / 1e6;
  if (size > specSize) {
    const fact = `The spec${files.names.length > 0 ? ", with what it extends," : ""} is ${Math.ceil(size * 10) / 10} MB`;
    // Without its text, which may be one long line for the diagnostic to quote.
    files.add({ ...file, text: "" }).source.report(pastLimit("specSize", specSize, fact, "Move its data to a file"));
    return undefined;
  }
  const { source, place } = files.add(file);
  const before = files.diagnostics.length;
  const tree = parseTree(source, "spec", limits);
  if (!tree) return undefined;
  const problem = documentProblem(tree, source);
  if (problem) {
    if (problem.code === "unsupported-version") files.diagnostics.length = before;
    source.report(problem);
    return undefined;
  }
  const placed = place(tree);
  return placed.kind === "map" ? expandWarnings(placed) : undefined;
}

/** Checks the keys that speak of the file itself, which are never inherited. Undefined if `extends` is at fault. */
function basesOf(tree: MapNode, source: SpecFiles): ScalarNode[] | undefined {
  const entries = tree.entries.filter(({ name }) => isAboutFile(name));
  const head = normalise({ ...tree, entries }, { ...FIGURE, atLeastOne: [] }, { source, valid: false });
  if (!entryOf(tree, "extends")) return [];
  const paths: Node | undefined = head?.kind === "map" ? entryOf(head, "extends")?.value : undefined;
  return paths?.kind === "list" ? paths.items.filter((item) => item.kind === "scalar") : undefined;
}

export function isAboutFile(name: string): boolean {
  return name === "extends" || name === "version" || name === "$schema";
}
