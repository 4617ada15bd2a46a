import { type ListView, listView } from "@typeloom/workspace/data-client";
import { useMemo } from "react";
import { useUrlState } from "@/lib/use-url-state.ts";

const PLAIN = listView.parse({});

/** The search, filters, order and page of a list, kept in the address. */
export function useListView(): [ListView, (view: ListView | undefined) => void] {
  const [text, setText] = useUrlState("list");
  const view = useMemo(() => {
    try {
      return listView.parse(JSON.parse(text ?? "{}"));
    } catch {
      return PLAIN;
    }
  }, [text]);
  return [
    view,
    (next = PLAIN) => setText(JSON.stringify(next) === JSON.stringify(PLAIN) ? undefined : JSON.stringify(next)),
  ];
}
