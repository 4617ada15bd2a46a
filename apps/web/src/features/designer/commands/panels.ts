/** The element ids of the places that a shortcut can send the focus to. */
export const PANELS = { search: "designer-search", inspector: "designer-inspector" };

export function focusPanel(panel: keyof typeof PANELS): void {
  document.getElementById(PANELS[panel])?.focus();
}
