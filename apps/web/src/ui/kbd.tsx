"use client";

import { useSyncExternalStore } from "react";

const unchanging = () => () => {};

/** Shows `Mod` as the reader's own modifier key. */
export function Kbd({ children }: { children: string }) {
  const apple = useSyncExternalStore(
    unchanging,
    () => /Mac|iPhone|iPad/.test(navigator.userAgent),
    () => false,
  );
  return (
    <kbd className="rounded border bg-canvas px-1 font-sans text-[11px] leading-4 whitespace-nowrap text-subtle">
      {children.replace("Mod", apple ? "⌘" : "Ctrl")}
    </kbd>
  );
}
