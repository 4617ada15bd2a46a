import { type ProjectTree, planGestures, type SchemaChecker, schemaFiles } from "@typeloom/model";
import type { Diagnostic, Span } from "@typeloom/typeql";
import type { EditorLanguage } from "@/features/editor/editor-language.ts";

// A function is TypeQL only within a `define`, which its editor does not show.
const OPENING = "define\n";
const PATH = "function";

function inEditor({ start, end }: Span): Span {
  return { start: Math.max(0, start - OPENING.length), end: Math.max(0, end - OPENING.length) };
}

/** The problems that `text` would have in place of the function `label`, with spans in `text`. */
export function checkFunctionText(
  checker: SchemaChecker,
  tree: ProjectTree,
  label: string | undefined,
  text: string,
): Diagnostic[] {
  const plan = planGestures(tree, label === undefined ? [] : [{ kind: "delete", site: { kind: "function", label } }]);
  const files = [...schemaFiles(plan.kind === "planned" ? plan.tree : tree), { path: PATH, text: OPENING + text }];
  return checker
    .check(files)
    .diagnostics.filter(({ file }) => file === PATH)
    .map(({ span, fixes = [], ...diagnostic }) => ({
      ...diagnostic,
      span: inEditor(span),
      fixes: fixes.map(({ title, edits }) => ({
        title,
        edits: edits.map((edit) => ({ ...edit, span: inEditor(edit.span) })),
      })),
    }));
}

export function withinDefine({ kindOf, complete, hover }: EditorLanguage): EditorLanguage {
  function shifted<Found extends { span: Span } | undefined>(ask: (text: string, offset: number) => Found) {
    return (text: string, offset: number): Found => {
      const found = ask(OPENING + text, offset + OPENING.length);
      return found && { ...found, span: inEditor(found.span) };
    };
  }
  return { kindOf, complete: complete && shifted(complete), hover: hover && shifted(hover) };
}
