import { useCallback, useMemo } from "react";
import { DEFAULT_FILTER, type Filter, filterSchema } from "@/features/canvas/graph/filter.ts";
import { useUrlState } from "@/lib/use-url-state.ts";

/** The canvas's filter, kept in the URL so that a link shows what its sender saw. */
export function useFilter(): [Filter, (filter: Filter) => void] {
  const [encoded, setEncoded] = useUrlState("view");
  const filter = useMemo(() => decode(encoded), [encoded]);
  return [filter, useCallback((next) => setEncoded(encodeFilter(next) || undefined), [setEncoded])];
}

/** Only what differs from the default, as in `focus:book;depth:2`. Equal filters have equal text. */
export function encodeFilter(filter: Filter): string {
  const keys = ["kinds", "focus", "depth", "allInherited", "name"] as const;
  const differing = keys.filter((key) => String(filter[key]) !== String(DEFAULT_FILTER[key]));
  return differing.map((key) => `${key}:${encodeURIComponent(String(filter[key]))}`).join(";");
}

function decode(encoded = ""): Filter {
  const given = new URLSearchParams(encoded.replaceAll(";", "&").replaceAll(":", "="));
  const parsed = filterSchema.safeParse({
    kinds: given.get("kinds")?.split(",").filter(Boolean) ?? DEFAULT_FILTER.kinds,
    name: given.get("name") ?? "",
    focus: given.get("focus") ?? undefined,
    depth: Number(given.get("depth") ?? DEFAULT_FILTER.depth),
    allInherited: given.has("allInherited"),
  });
  return parsed.data ?? DEFAULT_FILTER;
}
