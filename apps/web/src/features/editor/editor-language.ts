import type { Span } from "@typeloom/typeql";

export interface CompletionItem {
  readonly label: string;
  readonly kind: string;
  readonly detail?: string | undefined;
  readonly doc?: string | undefined;
  readonly insert?: string | undefined;
}

/** What the editor knows beyond syntax. `schemaLanguage` builds one from a schema. */
export interface EditorLanguage {
  /** Colours each label as the kind of type that it names. */
  kindOf?(label: string): "entity" | "relation" | "attribute" | undefined;
  /** Items come best first. */
  complete?(text: string, offset: number): { readonly span: Span; readonly items: readonly CompletionItem[] };
  hover?(
    text: string,
    offset: number,
  ): { readonly span: Span; readonly code: string; readonly doc?: string | undefined } | undefined;
  /** F12 or Mod-click. Returns a span to reveal in this text, or nothing after navigating elsewhere. */
  goToDefinition?(text: string, offset: number): Span | undefined;
  /** F2. */
  rename?(text: string, offset: number): void;
}
