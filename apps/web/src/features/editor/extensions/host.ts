import { Facet } from "@codemirror/state";
import type { EditorLanguage } from "../editor-language.ts";

/** The language that the page gave the editor. It changes whenever the schema does. */
export const hostLanguage = Facet.define<EditorLanguage, EditorLanguage>({ combine: ([first]) => first ?? {} });
