import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, foldKeymap } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
  tooltips,
} from "@codemirror/view";
import { blocks } from "./blocks.ts";
import { commands } from "./commands.ts";
import { completion } from "./completion.ts";
import { highlighting } from "./highlighting.ts";
import { hover } from "./hover.ts";
import { theme } from "./theme.ts";

const languageData = {
  commentTokens: { line: "#" },
  closeBrackets: { brackets: ["(", "[", "{", '"'], before: ")]};," },
  wordChars: "$-",
};

/** Everything that no prop changes. */
export const setup: Extension = [
  // A carriage return stays in the text, so that offsets here are the compiler's offsets.
  EditorState.lineSeparator.of("\n"),
  EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, "\n")),
  EditorState.allowMultipleSelections.of(true),
  EditorState.languageData.of(() => [languageData]),
  lineNumbers(),
  blocks,
  highlighting,
  completion,
  hover,
  commands,
  drawSelection(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSelectionMatches({ minSelectionLength: 2 }),
  bracketMatching(),
  closeBrackets(),
  search({ top: true }),
  tooltips({ position: "fixed" }),
  keymap.of([
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...searchKeymap,
    ...foldKeymap,
    ...lintKeymap,
    { key: "Tab", run: acceptCompletion },
    indentWithTab,
  ]),
  theme,
];
