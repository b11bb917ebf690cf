const PREFIX = "#spec=";

/** The spec travels in the URL's fragment, which a browser never sends to a server. */
export function fragmentFor(spec: string): string {
  const bytes = Array.from(new TextEncoder().encode(spec), (byte) => String.fromCharCode(byte)).join("");
  return PREFIX + btoa(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undefined when the fragment holds no spec, or a damaged one. */
export function specIn(fragment: string): string | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    const bytes = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    return new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return undefined;
  }
}
