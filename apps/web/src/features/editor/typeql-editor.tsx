"use client";

import { historyKeymap, history as undoHistory } from "@codemirror/commands";
import { Annotation, Compartment, EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap, placeholder as showPlaceholder } from "@codemirror/view";
import type { Diagnostic, Span } from "@typeloom/typeql";
import { type Ref, useEffect, useEffectEvent, useImperativeHandle, useLayoutEffect, useRef, useState } from "react";
import { cn } from "@/ui/cn.ts";
import type { EditorLanguage } from "./editor-language.ts";
import { formatDocument, reveal } from "./extensions/commands.ts";
import { showDiagnostics } from "./extensions/diagnostics.ts";
import { source } from "./extensions/highlighting.ts";
import { hostLanguage } from "./extensions/host.ts";
import { setup } from "./extensions/setup.ts";
import { smallestChange } from "./text-changes.ts";
import "./syntax.css";

export interface TypeqlEditorHandle {
  readonly view: EditorView | undefined;
  reveal(span: Span, options?: { focus?: boolean }): void;
  format(): void;
  focus(): void;
}

export interface TypeqlEditorProps {
  /** The accessible name. */
  label: string;
  /** A new value is applied as one small edit, so the cursor and the undo history survive. */
  value?: string;
  /** For an editor whose text is kept elsewhere, such as by a Yjs binding among `extensions`. */
  defaultValue?: string;
  onChange?(text: string): void;
  onCursor?(offset: number): void;
  /** Mod-Enter. */
  onRun?(): void;
  diagnostics?: readonly Diagnostic[];
  language?: EditorLanguage | undefined;
  /** Memoise these: a new value reconfigures the editor. */
  extensions?: Extension;
  /** Turn off when `extensions` bring their own undo. */
  history?: boolean;
  readOnly?: boolean;
  placeholder?: string;
  autoFocus?: boolean;
  className?: string;
  ref?: Ref<TypeqlEditorHandle>;
}

const NONE: readonly never[] = [];
const fromProps = Annotation.define<true>();
const settings = new Compartment();
const extras = new Compartment();

/** Fills the height of its parent. */
export function TypeqlEditor(props: TypeqlEditorProps) {
  const { label, value, language, placeholder, readOnly = false, diagnostics = NONE, extensions = NONE } = props;
  const parent = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const latest = useRef(props);
  useLayoutEffect(() => {
    latest.current = props;
  });

  const createView = useEffectEvent((element: HTMLElement) => {
    const run = () => {
      latest.current.onRun?.();
      return latest.current.onRun !== undefined;
    };
    const report = EditorView.updateListener.of(({ state, docChanged, selectionSet, transactions }) => {
      if (transactions.some((transaction) => transaction.annotation(fromProps))) return;
      if (docChanged) latest.current.onChange?.(state.field(source).text);
      if (selectionSet) latest.current.onCursor?.(state.selection.main.head);
    });
    const created = new EditorView({
      parent: element,
      doc: value ?? props.defaultValue ?? "",
      extensions: [
        Prec.highest(keymap.of([{ key: "Mod-Enter", run }])),
        extras.of(extensions),
        settings.of([]),
        props.history === false ? [] : [undoHistory(), keymap.of(historyKeymap)],
        setup,
        report,
      ],
    });
    if (props.autoFocus) created.focus();
    return created;
  });

  useLayoutEffect(() => {
    if (!parent.current) return;
    const created = createView(parent.current);
    setView(created);
    return () => created.destroy();
  }, []);

  useLayoutEffect(() => {
    const effects = settings.reconfigure([
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorState.readOnly.of(readOnly),
      language ? hostLanguage.of(language) : [],
      placeholder ? showPlaceholder(placeholder) : [],
    ]);
    view?.dispatch({ effects });
  }, [view, label, readOnly, language, placeholder]);

  useLayoutEffect(() => view?.dispatch({ effects: extras.reconfigure(extensions) }), [view, extensions]);

  useLayoutEffect(() => {
    const shown = view?.state.field(source).text;
    if (shown === undefined || value === undefined || shown === value) return;
    view?.dispatch({ changes: smallestChange(shown, value), annotations: fromProps.of(true) });
  }, [view, value]);

  useEffect(() => view && showDiagnostics(view, diagnostics), [view, diagnostics]);

  useImperativeHandle(
    props.ref,
    () => ({
      view,
      reveal(span, { focus = true } = {}) {
        if (view) reveal(view, span);
        if (focus) view?.focus();
      },
      format: () => void (view && formatDocument(view)),
      focus: () => view?.focus(),
    }),
    [view],
  );

  return <div ref={parent} className={cn("h-full min-h-0 overflow-hidden", props.className)} />;
}
