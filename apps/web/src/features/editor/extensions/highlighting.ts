import { RangeSetBuilder, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from "@codemirror/view";

import { tokenClass } from "../highlight.ts";
import { tokensWithin } from "../tokens-within.ts";
import { hostLanguage } from "./host.ts";

/** The document as a string. */
export const source = StateField.define({
  create: (state) => ({ text: state.doc.toString() }),
  update: (known, transaction) => (transaction.docChanged ? { text: transaction.newDoc.toString() } : known),
});

function decorate({ state, viewport }: EditorView): DecorationSet {
  const { text } = state.field(source);
  const marks = new RangeSetBuilder<Decoration>();
  const lines = { start: state.doc.lineAt(viewport.from).from, end: state.doc.lineAt(viewport.to).to };
  for (const token of tokensWithin(text, lines)) {
    const { start, end } = token.span;
    marks.add(start, end, Decoration.mark({ class: tokenClass(token, text, state.facet(hostLanguage)) }));
  }
  return marks.finish();
}

export const highlighting = [
  source,
  ViewPlugin.define(
    (view) => ({
      decorations: decorate(view),
      update({ docChanged, viewportChanged, state, startState }) {
        const newLanguage = state.facet(hostLanguage) !== startState.facet(hostLanguage);
        if (docChanged || viewportChanged || newLanguage) this.decorations = decorate(view);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  ),
];
