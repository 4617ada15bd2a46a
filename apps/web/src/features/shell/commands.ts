import { type ReactNode, useEffect, useSyncExternalStore } from "react";

export interface Command {
  readonly group: string;
  /** Unique within its group. */
  readonly title: string;
  readonly icon?: ReactNode;
  /** Only shown: the page binds the key itself. */
  readonly shortcut?: string;
  run(): void;
}

const NONE: readonly (readonly Command[])[] = [];
const listeners = new Set<() => void>();
let offered = NONE;

function update(next: typeof offered): void {
  offered = next;
  for (const notify of listeners) notify();
}

function subscribe(notify: () => void) {
  listeners.add(notify);
  return () => void listeners.delete(notify);
}

/** Offers commands in the palette while the component is mounted. Memoise the list. */
export function useCommands(commands: readonly Command[]): void {
  useEffect(() => {
    update([...offered, commands]);
    return () => update(offered.filter((list) => list !== commands));
  }, [commands]);
}

export function useOfferedCommands(): Command[] {
  return useSyncExternalStore(
    subscribe,
    () => offered,
    () => NONE,
  ).flat();
}
