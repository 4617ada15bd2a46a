import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { useDatabase } from "@/features/data/database-context.tsx";
import { useTRPC } from "@/trpc/client.ts";
import { NOT_LIVE } from "@/trpc/query-client.ts";
import type { AnswerTable } from "./answer-table.ts";

export type Captions = Readonly<Record<string, string>>;

const NONE: Captions = {};
const MOST = 500;

/**
 * Names for the first instances of an answer, by IID, or undefined while they load.
 * They are read apart, so the query runs exactly as written.
 */
export function useCaptions({ rows }: AnswerTable, committed: boolean): Captions | undefined {
  const instances = useMemo(() => {
    const found = rows.flat().flatMap((cell) => (cell.kind === "instance" ? [cell.instance] : []));
    return [...new Map(found.map(({ iid, type }) => [iid, { iid, type }])).values()].slice(0, MOST);
  }, [rows]);
  const options = { ...NOT_LIVE, retry: false, enabled: committed && instances.length > 0 };
  const query = useQuery(useTRPC().data.captions.queryOptions({ ...useDatabase().ids, instances }, options));
  return query.isLoading ? undefined : (query.data ?? NONE);
}
