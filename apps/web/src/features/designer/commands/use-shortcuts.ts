import { useEffect, useEffectEvent } from "react";
import type { Command } from "@/features/shell/commands.ts";

const KEY_NAMES: Readonly<Record<string, string>> = { DELETE: "Del", BACKSPACE: "Del" };
const TEXT_FIELDS = "input:not([type=checkbox]), textarea, [contenteditable=true]";

/** Runs commands by their shortcuts, except where the keys belong to a field, a menu or a dialog. */
export function useShortcuts(commands: readonly Command[], onEscape: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { target, key = "", ctrlKey, metaKey, shiftKey, altKey } = event;
    if (
      event.defaultPrevented ||
      altKey ||
      !(target instanceof Element) ||
      target.closest("[role=dialog], [role=menu]")
    )
      return;
    const hasMod = ctrlKey || metaKey;
    const pressed = [
      hasMod && "Mod",
      shiftKey && key !== "/" && "Shift",
      KEY_NAMES[key.toUpperCase()] ?? key.toUpperCase(),
    ]
      .filter(Boolean)
      .join(" ");
    // An empty field has nothing of its own to undo or to cancel.
    const isIdle = (hasMod || key === "Escape") && target instanceof HTMLInputElement && target.value === "";
    if (pressed !== "Mod S" && !isIdle && target.closest(hasMod ? TEXT_FIELDS : `${TEXT_FIELDS}, select`)) return;
    const run = key === "Escape" ? onEscape : commands.find(({ shortcut }) => shortcut === pressed)?.run;
    if (run) event.preventDefault();
    run?.();
  });
  useEffect(() => {
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);
}
