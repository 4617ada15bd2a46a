import { complete, findDefinition, hover, type Schema, type SchemaSymbol, symbolAt } from "@typeloom/model";
import type { Span } from "@typeloom/typeql";
import type { EditorLanguage } from "./editor-language.ts";

export interface LanguageHooks {
  /** The path of the text in the editor, when that is one of the schema's files. */
  readonly file?: string;
  /** Shows a definition that is in another file. */
  openDefinition?(definition: { file: string; span: Span; symbol: SchemaSymbol | undefined }): void;
  rename?(symbol: SchemaSymbol): void;
}

export function schemaLanguage(schema: Schema, hooks: LanguageHooks = {}): EditorLanguage {
  return {
    kindOf: (label) => schema.types.get(label)?.kind,
    complete: (text, offset) => complete(schema, text, offset),
    hover: (text, offset) => hover(schema, text, offset),
    goToDefinition(text, offset) {
      const { file, span } = findDefinition(schema, text, offset) ?? {};
      if (!span || file === undefined || file === hooks.file) return span;
      hooks.openDefinition?.({ file, span, symbol: symbolAt(schema, text, offset)?.symbol });
      return undefined;
    },
    rename(text, offset) {
      const found = symbolAt(schema, text, offset);
      if (found) hooks.rename?.(found.symbol);
    },
  };
}
