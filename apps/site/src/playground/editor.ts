/// <reference lib="dom" />
import { autocompletion, type CompletionSource, closeBrackets, startCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Diagnostic } from "@plotwright/diagnostics";
import { suggest } from "./complete.ts";
import type { Schema } from "./schema-walk.ts";

export const SPEC_FILE = "playground.plot.yaml";

const colors = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--vp-c-brand-1)" },
  { tag: tags.string, color: "var(--vp-c-green-1)" },
  { tag: [tags.comment, tags.punctuation], color: "var(--vp-c-text-2)" },
]);

/** A sentence with its `code` marked, as nodes: it may quote the user's text. */
function prose(text: string, className = ""): HTMLElement {
  const element = Object.assign(document.createElement("div"), { className });
  const code = (textContent: string) => Object.assign(document.createElement("code"), { textContent });
  element.append(...text.split("`").map((part, index) => (index % 2 ? code(part) : part)));
  return element;
}

function completionFrom(schema: Schema): CompletionSource {
  return (context) => {
    if (!context.explicit && !context.matchBefore(/[\w-]+|: /)) return null;
    const { from, suggestions } = suggest(schema, context.state.doc.toString(), context.pos);
    const options = suggestions.map(({ kind, label, apply, description }) => ({
      label,
      apply,
      type: kind,
      info: description ? () => prose(description) : undefined,
    }));
    return { from, options, validFor: /^[\w-]*$/ };
  };
}

/** The compiler counts columns in code points, and the editor in UTF-16 units. */
function rangeOf(doc: Text, { file, line, column, endColumn }: Diagnostic): { from: number; to: number } {
  if (file !== SPEC_FILE) return { from: 0, to: 0 };
  const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  const offset = (at: number) => from + [...text].slice(0, at - 1).join("").length;
  return { from: offset(column), to: offset(Math.max(column, endColumn)) };
}

export function createEditor(parent: HTMLElement, doc: string, schema: Schema, onChange: () => void) {
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      lintGutter(),
      lineNumbers(),
      history(),
      yaml(),
      syntaxHighlighting(colors),
      bracketMatching(),
      closeBrackets(),
      autocompletion({
        override: [completionFrom(schema)],
        icons: false,
        activateOnCompletion: ({ type }) => type === "key",
      }),
      keymap.of([{ key: "Alt-/", run: startCompletion }, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The spec" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });

  return {
    text: () => view.state.doc.toString(),
    replace: (insert: string) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    underline(diagnostics: readonly Diagnostic[]): void {
      const marks = diagnostics.map((one) => ({
        ...rangeOf(view.state.doc, one),
        severity: one.severity,
        message: `${one.message} ${one.hint}`,
        renderMessage() {
          const element = prose(one.message);
          element.append(prose(one.hint, "hint"));
          return element;
        },
      }));
      view.dispatch(setDiagnostics(view.state, marks));
    },
    goTo(diagnostic: Diagnostic): void {
      const { from, to } = rangeOf(view.state.doc, diagnostic);
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
