import { EditorView } from "@codemirror/view";

const tint = (colour: string, percent: number) => `color-mix(in srgb, var(--${colour}) ${percent}%, transparent)`;
const squiggle = (colour: string) => ({
  backgroundImage: "none",
  textDecoration: `underline wavy var(--${colour}) 1px`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "3px",
});
const control = {
  margin: "0 4px 0 0",
  padding: "2px 8px",
  border: "1px solid var(--line-strong)",
  borderRadius: "6px",
  background: "var(--surface)",
  color: "var(--fg)",
  font: "12px/18px var(--font-sans)",
};

const text = {
  "&": { height: "100%", color: "var(--fg)", backgroundColor: "var(--surface)", fontSize: "12.5px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-mono)", lineHeight: "20px" },
  ".cm-content": { padding: "12px 0", outline: "none" },
  ".cm-line": { padding: "0 16px 0 4px" },
  ".cm-cursor": { borderLeft: "2px solid var(--accent)" },
  ".cm-placeholder": { color: "var(--subtle)" },
  ".cm-activeLine, .cm-activeLineGutter": { backgroundColor: "transparent" },
  "&.cm-focused .cm-activeLine": { backgroundColor: tint("fg", 3) },
  "&.cm-focused .cm-activeLineGutter": { color: "var(--fg)" },
  ".cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
    background: tint("accent", 20),
  },
  ".cm-selectionMatch": { backgroundColor: tint("accent", 10) },
  ".cm-searchMatch": { backgroundColor: tint("warning", 22) },
  "&.cm-focused .cm-matchingBracket": { backgroundColor: tint("fg", 12) },
  "&.cm-focused .cm-nonmatchingBracket": { backgroundColor: "transparent" },
  ".cm-lintRange-error": squiggle("danger"),
  ".cm-lintRange-warning": squiggle("warning"),
};

const gutters = {
  ".cm-gutters": { border: "none", backgroundColor: "var(--surface)", color: "var(--subtle)", fontSize: "11px" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "36px", padding: "0 2px 0 8px" },
  ".cm-foldGutter .cm-gutterElement": { display: "grid", width: "16px", placeItems: "center", cursor: "pointer" },
  ".cm-foldGutter .tql-fold": {
    width: "5px",
    height: "5px",
    padding: "0",
    border: "solid currentColor",
    borderWidth: "0 1.5px 1.5px 0",
    rotate: "45deg",
    opacity: "0",
  },
  ".cm-gutters:hover .tql-fold": { opacity: "1" },
  ".cm-foldGutter .tql-fold-closed": { rotate: "-45deg", opacity: "1" },
  ".cm-foldPlaceholder": { padding: "0 5px", border: "none", background: "var(--hover)", color: "var(--muted)" },
};

const tooltips = {
  ".cm-tooltip": {
    maxWidth: "34rem",
    border: "1px solid var(--line)",
    borderRadius: "8px",
    backgroundColor: "var(--raised)",
    boxShadow: "var(--shadow-float)",
    font: "13px/20px var(--font-sans)",
  },
  ".cm-tooltip-section:not(:first-child)": { borderTop: "1px solid var(--line)" },
  ".cm-diagnostic, .tql-hover, .cm-tooltip.cm-completionInfo": { margin: "0", padding: "8px 12px", border: "none" },
  ".cm-diagnosticText": { display: "block" },
  ".cm-diagnosticText code": { fontSize: "12px", fontWeight: "500" },
  ".cm-diagnosticAction": { ...control, marginTop: "6px", color: "var(--accent)" },
  ".tql-hover": { maxHeight: "18rem", overflow: "auto" },
  ".tql-hover pre": { font: "12px/18px var(--font-mono)", whiteSpace: "pre-wrap" },
  ".tql-hover p": { marginTop: "6px", color: "var(--muted)" },
};

const completions = {
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { maxHeight: "15rem", padding: "4px", font: "12px var(--font-mono)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": {
    display: "flex",
    alignItems: "center",
    padding: "0 8px",
    borderRadius: "5px",
    lineHeight: "26px",
  },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--hover)", color: "var(--fg)" },
  ".cm-completionMatchedText": { color: "var(--accent)", textDecoration: "none" },
  ".cm-completionDetail": { marginLeft: "auto", paddingLeft: "24px", color: "var(--subtle)", fontStyle: "normal" },
  ".cm-completionIcon": { flex: "none", width: "7px", height: "7px", marginRight: "8px", padding: "0", opacity: "1" },
  "li .cm-completionIcon::after": { content: "none" },
  ".cm-completionIcon-entity": { border: "1.5px solid var(--entity)", borderRadius: "2px" },
  ".cm-completionIcon-attribute": { border: "1.5px solid var(--attribute)", borderRadius: "50%" },
  ".cm-completionIcon-relation, .cm-completionIcon-role": {
    border: "1.5px solid var(--relation)",
    rotate: "45deg",
    scale: "0.85",
  },
};

const panels = {
  ".cm-panels": {
    zIndex: "10",
    backgroundColor: "var(--canvas)",
    color: "var(--muted)",
    fontFamily: "var(--font-sans)",
  },
  ".cm-panels-top": { borderBottom: "1px solid var(--line)" },
  ".cm-panel.cm-search": { padding: "6px 10px" },
  ".cm-panel.cm-search label": { display: "inline-flex", alignItems: "center", fontSize: "12px" },
  ".cm-textfield, .cm-button": control,
};

/** Every colour is a variable of the app's theme, so light and dark need no reconfiguring. */
export const theme = EditorView.theme({ ...text, ...gutters, ...tooltips, ...completions, ...panels });
