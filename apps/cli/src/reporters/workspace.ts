import { realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";

/** The folder that a code host takes paths from. Links are followed, as they are in the working folder's name. */
export function workspaceFolder(): string {
  try {
    return realpathSync(process.env.GITHUB_WORKSPACE || ".");
  } catch {
    return process.cwd();
  }
}

/** With `/` on every system. Undefined for a file outside the workspace. */
export function pathInWorkspace(workspace: string, file: string): string | undefined {
  const route = relative(workspace, resolve(file));
  const parts = route.split(sep);
  return parts[0] === ".." || isAbsolute(route) ? undefined : parts.join("/");
}

export const STANDARD_INPUT = "<stdin>";
