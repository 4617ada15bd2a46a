import { findDefinition, type SchemaSymbol, type Site, symbolAt } from "@typeloom/model";
import type { EditorLanguage } from "@/features/editor/editor-language.ts";
import { schemaLanguage } from "@/features/editor/schema-language.ts";
import { askToRename } from "../state/actions.ts";
import type { Workbench } from "../state/workbench.ts";

/** The language service over the whole draft. It reads the schema when asked, so the editor is configured once. */
export function draftLanguage(workbench: Workbench, path: string): EditorLanguage {
  const now = () => schemaLanguage(workbench.state.schema);
  return {
    kindOf: (label) => workbench.state.schema.types.get(label)?.kind,
    complete: (text, offset) => now().complete?.(text, offset) ?? { span: { start: offset, end: offset }, items: [] },
    hover: (text, offset) => now().hover?.(text, offset),
    goToDefinition(text, offset) {
      const found = findDefinition(workbench.state.current, text, offset);
      if (!found?.file || found.file === path) return found?.span;
      workbench.openText(found.file, found.span);
      return undefined;
    },
    rename(text, offset) {
      const found = symbolAt(workbench.state.current, text, offset);
      if (found) askToRename(workbench, siteOf(found.symbol));
    },
  };
}

function siteOf({ kind, name }: SchemaSymbol): Site {
  if (kind !== "role") return { kind, label: name };
  const [label = "", role = ""] = name.split(":");
  return { kind: "type", label, capability: { kind: "relates", label: role } };
}
