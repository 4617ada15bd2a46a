import { keymap } from "@codemirror/view";
import { checkQuery, siteAt } from "@typeloom/model";
import { FileCode } from "lucide-react";
import { useEffect, useMemo, useRef } from "react";
import { yCollab, yUndoManagerKeymap } from "y-codemirror.next";
import type { Awareness } from "y-protocols/awareness";
import type * as Y from "yjs";
import { TypeqlEditor, type TypeqlEditorHandle } from "@/features/editor/typeql-editor.tsx";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { useBench, useWorkbench } from "../state/context.ts";
import { selectedSites } from "../state/selection.ts";
import { draftLanguage } from "./draft-language.ts";
import { askForFile, typeqlPaths } from "./file-actions.ts";
import { FileBar } from "./file-bar.tsx";

export function TextPane({ awareness }: { awareness: Awareness }) {
  const workbench = useWorkbench();
  const paths = typeqlPaths(useBench("tree"));
  const wanted = useBench("file");
  const path = paths.find((other) => other === wanted) ?? paths[0];
  const shared = path === undefined ? undefined : workbench.draft.files.get(path);
  if (path === undefined || !shared) {
    const action = !workbench.readOnly && <Button onClick={() => askForFile(workbench)}>New file</Button>;
    return <EmptyState icon={FileCode} title="No TypeQL files yet" className="flex-1" action={action} />;
  }
  // An import or an undo can put another text under the same path.
  return <FileEditor key={identityOf(shared)} path={path} shared={shared} awareness={awareness} />;
}

const identities = new WeakMap<Y.Text, number>();

function identityOf(text: Y.Text): number {
  const identity = identities.get(text) ?? Math.random();
  identities.set(text, identity);
  return identity;
}

function FileEditor({ path, shared, awareness }: { path: string; shared: Y.Text; awareness: Awareness }) {
  const workbench = useWorkbench();
  const editor = useRef<TypeqlEditorHandle>(null);
  const text = useBench("tree")[path] ?? "";
  const [schema, all] = [useBench("schema"), useBench("diagnostics")];
  const diagnostics = useMemo(
    () =>
      path.startsWith("queries/") ? checkQuery(schema, text).diagnostics : all.filter(({ file }) => file === path),
    [path, text, schema, all],
  );
  const language = useMemo(() => draftLanguage(workbench, path), [workbench, path]);
  const extensions = useMemo(
    () => [yCollab(shared, awareness, { undoManager: workbench.draft.history }), keymap.of(yUndoManagerKeymap)],
    [workbench, shared, awareness],
  );

  const target = useBench("textTarget");
  useEffect(() => {
    if (target?.file !== path) return;
    // The editor's view exists from the render after its first.
    const frame = requestAnimationFrame(() => {
      editor.current?.reveal(target.span, { focus: target.takeFocus });
      if (workbench.state.textTarget === target) workbench.set({ textTarget: undefined });
    });
    return () => cancelAnimationFrame(frame);
  }, [workbench, target, path]);

  function followCursor(offset: number): void {
    const { current, syntaxError, selection } = workbench.state;
    if (!editor.current?.view?.hasFocus || syntaxError) return;
    const site = siteAt(current, path, offset, selectedSites(selection, current));
    if (site && !selection.has(`${site.kind}:${site.label}`)) workbench.select(site, "text");
  }

  return (
    <section aria-label="TypeQL" className="flex min-h-0 flex-1 flex-col">
      <FileBar path={path} onFormat={() => editor.current?.format()} />
      <TypeqlEditor
        ref={editor}
        label={path}
        className="flex-1"
        defaultValue={text}
        extensions={extensions}
        history={false}
        readOnly={workbench.readOnly}
        diagnostics={diagnostics}
        language={language}
        onCursor={followCursor}
      />
    </section>
  );
}
