import { type EditStep, LAYOUT_PATH, type ProjectTree } from "@typeloom/model";
import { filesOf, treeOf } from "@typeloom/workspace/draft-document";
import * as Y from "yjs";
import { type LayoutPatch, patchLayout } from "@/features/canvas/layout/layout-file.ts";

const GESTURE = "gesture";
const BOOKKEEPING = "bookkeeping";

/** A branch's draft in this browser: a Yjs map of path to text, seen as a project tree. */
export class DraftDocument {
  readonly doc = new Y.Doc();
  readonly files = filesOf(this.doc);
  /** One history for gestures and typing. It holds this person's changes only. */
  readonly history = new Y.UndoManager(this.files, { trackedOrigins: new Set([GESTURE]) });
  #tree: ProjectTree | undefined;

  constructor() {
    this.files.observeDeep(() => {
      this.#tree = undefined;
    });
  }

  /** The same object until the next change. */
  readonly tree = (): ProjectTree => {
    this.#tree ??= treeOf(this.doc);
    return this.#tree;
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.doc.on("update", listener);
    return () => this.doc.off("update", listener);
  };

  /** Makes everything that `change` does one step of the history. */
  undoable(change: () => void): void {
    this.history.stopCapturing();
    this.doc.transact(change, GESTURE);
    this.history.stopCapturing();
  }

  /** For changes that nobody asked for, which an undo should not stop at. */
  silently(change: () => void): void {
    this.doc.transact(change, BOOKKEEPING);
  }

  applySteps(steps: readonly EditStep[]): void {
    for (const { path, edits } of steps) {
      const file = this.#file(path);
      const ordered = edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
      for (const { span, text } of ordered.reverse()) {
        file.delete(span.start, span.end - span.start);
        file.insert(span.start, text);
      }
    }
  }

  writeFile(path: string, text: string): void {
    this.files.set(path, new Y.Text(text));
  }

  /** Replaces whole lines, so that two people who move one card never splice each other's digits. */
  patchLayout(patch: LayoutPatch): void {
    const before = this.files.get(LAYOUT_PATH)?.toString() ?? "";
    const lines = (text: string) => (text === "" ? [] : text.split(/(?<=\n)/));
    const [old, wanted] = [lines(before), lines(patchLayout(before, patch))];
    const remaining = new Set(old);
    const delta: ({ retain: number } | { delete: number } | { insert: string })[] = [];
    let next = 0;
    for (const line of wanted) {
      if (!remaining.has(line)) {
        delta.push({ insert: line });
        continue;
      }
      const kept = old.indexOf(line, next);
      for (const passed of old.slice(next, kept + 1)) remaining.delete(passed);
      delta.push({ delete: old.slice(next, kept).join("").length }, { retain: line.length });
      next = kept + 1;
    }
    this.#file(LAYOUT_PATH).applyDelta([...delta, { delete: old.slice(next).join("").length }]);
  }

  #file(path: string): Y.Text {
    return this.files.get(path) ?? this.files.set(path, new Y.Text());
  }
}
