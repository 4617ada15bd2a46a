import { createContext, use, useSyncExternalStore } from "react";
import type { Workbench, WorkbenchState } from "./workbench.ts";

export const WorkbenchContext = createContext<Workbench | undefined>(undefined);

export function useWorkbench(): Workbench {
  const workbench = use(WorkbenchContext);
  if (!workbench) throw new Error("This component belongs inside the designer.");
  return workbench;
}

/** One part of the workbench's state. The component renders again when that part changes. */
export function useBench<Key extends keyof WorkbenchState>(key: Key): WorkbenchState[Key] {
  const workbench = useWorkbench();
  return useSyncExternalStore(workbench.subscribe, () => workbench.state[key]);
}
