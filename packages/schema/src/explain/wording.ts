import { shown } from "../yaml/quoting.ts";

export function joined(parts: readonly string[], conjunction = "or"): string {
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} ${conjunction} ${parts.at(-1)}`;
}

export function listed(names: readonly (string | number | boolean)[], conjunction = "or"): string {
  return joined(
    names.map((name) => shown(String(name))),
    conjunction,
  );
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function didYouMean(name: string): string {
  return `Did you mean ${shown(name)}?`;
}
