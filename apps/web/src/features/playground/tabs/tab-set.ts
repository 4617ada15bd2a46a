import { givenInputs } from "@typeloom/workspace/data-client";
import { z } from "zod";

const tab = z.object({
  id: z.string(),
  /** The saved query that it shows. */
  path: z.string().optional(),
  /** Absent while a saved query is untouched, so that the tab follows what teammates save. */
  text: z.string().optional(),
  /** The saved text that the edit started from. */
  base: z.string().optional(),
  /** How its answers are shown. */
  view: z.string().optional(),
  given: givenInputs,
});

const tabSet = z.object({ version: z.literal(1), tabs: z.array(tab), activeId: z.string().optional() });

export type Tab = z.infer<typeof tab>;
export type TabSet = z.infer<typeof tabSet>;

export const NO_TABS: TabSet = { version: 1, tabs: [] };

export function readTabSet(stored: string | null): TabSet {
  try {
    return tabSet.parse(JSON.parse(stored ?? ""));
  } catch {
    return NO_TABS;
  }
}

/** Goes to the tab that already shows this saved query or this text, if there is one. */
export function openTab(set: TabSet, opening: Tab): TabSet {
  const same = set.tabs.find(({ path, text }) =>
    opening.path ? path === opening.path : !path && text && text === opening.text,
  );
  if (!same) return { ...set, tabs: [...set.tabs, opening], activeId: opening.id };
  const given = opening.given.length > 0 ? opening.given : same.given;
  return { ...updateTab(set, same.id, () => ({ given })), activeId: same.id };
}

export function updateTab(set: TabSet, id: string, change: (tab: Tab) => Partial<Tab>): TabSet {
  return { ...set, tabs: set.tabs.map((each) => (each.id === id ? { ...each, ...change(each) } : each)) };
}

export function closeTab(set: TabSet, id: string): TabSet {
  const index = set.tabs.findIndex((each) => each.id === id);
  const tabs = set.tabs.filter((each) => each.id !== id);
  return { ...set, tabs, activeId: set.activeId === id ? (tabs[index] ?? tabs.at(-1))?.id : set.activeId };
}

/** `queries/02-a-page-of-titles.tql` is "A page of titles". The number only orders the list. */
export function titleOf(path: string): string {
  const name = path
    .replace(/^queries\/|\.tql$/g, "")
    .replace(/^\d\d-(?=.)/, "")
    .replace(/[-_]/g, " ");
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function pathFor(title: string): string | undefined {
  const name = title
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join("-");
  return name && `queries/${name}.tql`;
}

/** A query on one line, without its comments. */
export function summaryOf(text: string): string {
  return text
    .slice(0, 2_000)
    .replace(/^\s*#.*$/gm, "")
    .replace(/\s+/g, " ")
    .trim()
    .slice(0, 160);
}
