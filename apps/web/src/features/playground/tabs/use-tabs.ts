import { useEffect, useMemo, useRef, useState } from "react";
import { toast } from "sonner";
import { closeTab, openTab, readTabSet, type Tab, type TabSet, updateTab } from "./tab-set.ts";

export interface TabActions {
  open(tab: Partial<Tab>): void;
  select(id: string): void;
  update(id: string, change: (tab: Tab) => Partial<Tab>): void;
  close(id: string): void;
}

/** Tabs kept in this browser. Two windows share them, and each has its own active one. */
export function useTabs(key: string): [TabSet, TabActions] {
  const [set, setSet] = useState(() => readTabSet(localStorage.getItem(key)));
  const latest = useRef(set);

  useEffect(() => {
    const follow = (event: StorageEvent) => {
      if (event.key !== key) return;
      latest.current = { ...readTabSet(event.newValue), activeId: latest.current.activeId };
      setSet(latest.current);
    };
    window.addEventListener("storage", follow);
    return () => window.removeEventListener("storage", follow);
  }, [key]);

  const actions = useMemo((): TabActions => {
    const commit = (next: TabSet) => {
      latest.current = next;
      setSet(next);
      try {
        localStorage.setItem(key, JSON.stringify(next));
      } catch {
        toast.warning("The browser has no room for these tabs, so they will not survive a reload.", { id: key });
      }
    };
    return {
      open: (tab) => commit(openTab(latest.current, { id: Math.random().toString(36).slice(2), given: [], ...tab })),
      select: (activeId) => commit({ ...latest.current, activeId }),
      update: (id, change) => commit(updateTab(latest.current, id, change)),
      close(id) {
        const closed = latest.current.tabs.find((tab) => tab.id === id);
        commit(closeTab(latest.current, id));
        const reopen = () => closed && commit(openTab(closeTab(latest.current, id), closed));
        if (closed?.text?.trim())
          toast("Closed a query that was not saved.", { action: { label: "Reopen", onClick: reopen } });
      },
    };
  }, [key]);

  return [set, actions];
}
