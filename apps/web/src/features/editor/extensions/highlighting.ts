import { RangeSetBuilder, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from "@codemirror/view";
import { tokenize } from "@typeloom/typeql";
import { tokenClass } from "../highlight.ts";
import { hostLanguage } from "./host.ts";

function scan(doc: Text) {
  const text = doc.toString();
  return { text, tokens: tokenize(text) };
}

/** The document as a string, with its tokens. */
export const source = StateField.define({
  create: (state) => scan(state.doc),
  update: (scanned, transaction) => (transaction.docChanged ? scan(transaction.newDoc) : scanned),
});

function decorate({ state, viewport }: EditorView): DecorationSet {
  const { text, tokens } = state.field(source);
  const marks = new RangeSetBuilder<Decoration>();
  for (const token of tokens) {
    const { start, end } = token.span;
    if (start > viewport.to) break;
    if (end <= viewport.from || end === start) continue;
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
