/// <reference lib="dom" />
import type { Diagnostic } from "@plotwright/diagnostics";
import { mount } from "@plotwright/viewer";
import { createEditor, SPEC_FILE } from "./editor.ts";
import { createHost } from "./host.ts";
import type { Manifest } from "./manifest.ts";
import type { Schema } from "./schema-walk.ts";
import { fragmentFor, specIn } from "./share.ts";

const PAUSE_MS = 250;

interface Page {
  readonly base: string;
  readonly editor: HTMLElement;
  readonly figure: HTMLElement;
  isDark(): boolean;
  onDiagnostics(diagnostics: Diagnostic[]): void;
  onNotice(notice: string): void;
}

async function fetchJson<Value>(url: string): Promise<Value> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`\`${url}\` could not be loaded.`);
  return (await response.json()) as Value;
}

/** Keeps the editor, the figure and the page's address in step. */
export async function startSession(page: Page) {
  const [{ data, examples }, schema] = await Promise.all([
    fetchJson<Manifest>(`${page.base}files/manifest.json`),
    fetchJson<Schema>(`${page.base}schemas/plot.schema.json`),
  ]);
  const host = await createHost(`${page.base}files/`, data);
  let viewer: ReturnType<typeof mount> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const editor = createEditor(page.editor, linkedSpec() ?? examples[0].text, schema, () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      page.onNotice("");
      address();
      void draw();
    }, PAUSE_MS);
  });

  function linkedSpec(): string | undefined {
    const text = specIn(location.hash);
    if (text === undefined && location.hash.startsWith("#spec=")) page.onNotice("The spec in this link is damaged.");
    return text;
  }

  function address(): string {
    history.replaceState(history.state, "", fragmentFor(editor.text()));
    return location.href;
  }

  async function draw(): Promise<void> {
    const text = editor.text();
    const options = { defaults: { theme: page.isDark() ? "dark" : undefined } };
    const figure = { source: { file: SPEC_FILE, text }, host, options };
    try {
      viewer ??= mount(page.figure, figure, { editable: true });
      const diagnostics = await viewer.update(figure);
      if (text !== editor.text()) return;
      editor.underline(diagnostics);
      page.onDiagnostics(diagnostics);
    } catch (error) {
      page.onNotice(`The figure could not be drawn. ${(error as Error).message}`);
    }
  }

  /** Starts afresh: the last figure's zoom and sliders mean nothing to another spec. */
  function open(text: string): void {
    viewer?.destroy();
    viewer = undefined;
    editor.replace(text);
  }

  function followLink(): void {
    const text = linkedSpec();
    if (text !== undefined && text !== editor.text()) open(text);
  }

  function stop(): void {
    clearTimeout(timer);
    removeEventListener("hashchange", followLink);
    viewer?.destroy();
    editor.destroy();
  }

  addEventListener("hashchange", followLink);
  void draw();
  return { examples, open, draw, address, goTo: editor.goTo, stop };
}

export type Session = Awaited<ReturnType<typeof startSession>>;
