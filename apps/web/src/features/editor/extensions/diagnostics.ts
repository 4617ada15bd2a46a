import { type Action, setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Diagnostic, Fix } from "@typeloom/typeql";
import { element } from "./element.ts";

export function showDiagnostics(view: EditorView, diagnostics: readonly Diagnostic[]): void {
  const { doc, readOnly } = view.state;
  const quickFix = ({ title, edits }: Fix): Action => ({
    name: title.replaceAll("`", ""),
    apply() {
      // The edits describe the text that was checked. Fresh ones arrive with the next check.
      if (!view.state.doc.eq(doc)) return;
      view.dispatch({ changes: edits.map(({ span, text }) => ({ from: span.start, to: span.end, insert: text })) });
      view.focus();
    },
  });
  const marks = diagnostics.map(({ span, severity, message, fixes = [] }) => ({
    from: Math.min(span.start, doc.length),
    to: Math.min(span.end, doc.length),
    severity,
    message,
    renderMessage: () => withCode(message),
    actions: readOnly ? [] : fixes.map(quickFix),
  }));
  view.dispatch(setDiagnostics(view.state, marks));
}

function withCode(message: string): HTMLElement {
  const parts = message.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element("code", "", part) : part));
  return element("span", "", ...parts);
}
