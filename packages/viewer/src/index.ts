/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
export { mount, type Viewer, type ViewerSettings } from "./mount.ts";
export type { Figure } from "./session.ts";
