import { EditorView, keymap } from "@codemirror/view";
import { format, type Span } from "@typeloom/typeql";
import { whitespaceChanges } from "../text-changes.ts";
import { source } from "./highlighting.ts";
import { hostLanguage } from "./host.ts";

export function reveal(view: EditorView, span: Span): void {
  const { length } = view.state.doc;
  const [anchor, head] = [Math.min(span.end, length), Math.min(span.start, length)];
  view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(head, { y: "center" }) });
}

/** Leaves a text with syntax errors as it is. */
export function formatDocument(view: EditorView): boolean {
  if (view.state.readOnly) return false;
  const { text } = view.state.field(source);
  view.dispatch({ changes: whitespaceChanges(text, format(text).text), userEvent: "format" });
  return true;
}

function goToDefinition(view: EditorView, offset: number): boolean {
  const language = view.state.facet(hostLanguage);
  const span = language.goToDefinition?.(view.state.field(source).text, offset);
  if (span) reveal(view, span);
  return language.goToDefinition !== undefined;
}

function rename({ state }: EditorView): boolean {
  const language = state.facet(hostLanguage);
  if (state.readOnly || !language.rename) return false;
  language.rename(state.field(source).text, state.selection.main.head);
  return true;
}

export const commands = [
  keymap.of([
    { key: "Shift-Alt-f", run: formatDocument },
    { key: "F12", run: (view) => goToDefinition(view, view.state.selection.main.head) },
    { key: "F2", run: rename },
  ]),
  EditorView.clickAddsSelectionRange.of((event) => event.altKey),
  EditorView.domEventHandlers({
    mousedown(event, view) {
      const offset = event.metaKey || event.ctrlKey ? view.posAtCoords(event) : null;
      return offset !== null && goToDefinition(view, offset);
    },
  }),
];
